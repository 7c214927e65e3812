import { parseStudy } from "../../input/study-files.js";
import { writeCandidates, writePairs } from "../../output/pairs.js";
import { FORMATS } from "../../output/solution.js";
import { listCandidates } from "../../pairs/candidates.js";
import { choosePairing } from "../../pairs/choose.js";
import { describeAgreement } from "../../pairs/describe.js";
import type { Study } from "../../pairs/types.js";
import { DISJOINTNESS } from "../../problem/rules.js";
import { picturePairs } from "../../report/pair-picture.js";
import { show } from "../../text.js";
import { type Call, listOf, oneOf, required, usageError } from "../call.js";
import { print } from "../io/files.js";
import { note } from "../io/status.js";
import { loadText, namedOptionsOf, progressOf } from "../load-input.js";
import { pictureFile } from "../picture-file.js";

export async function run(call: Call): Promise<void> {
  const { output } = call.options;
  const format = oneOf(call, "format", FORMATS);
  if ("candidates" in call.options) {
    if (output !== undefined || (format ?? "csv") !== "csv")
      throw usageError("--candidates prints CSV, so it takes no --output or other --format");
    const study = await loadStudy(call);
    const candidates = listCandidates(study, note);
    return print((write) => writeCandidates(write, study, candidates));
  }
  const save = output === undefined ? undefined : pictureFile(output);
  const study = await loadStudy(call);
  const pairing = choosePairing(study, note, progressOf("pairing"));
  save?.(picturePairs(study, pairing));
  // These two formats have no place for it.
  if (pairing.agreeing && (format === "csv" || format === "total")) note(describeAgreement(study, pairing).join(" "));
  await print((write) => writePairs(write, study, pairing, format ?? "table"));
}

async function loadStudy(call: Call): Promise<Study> {
  const { traits, difference, within, "name-column": nameColumn, "max-distance": distance } = call.options;
  if (distance !== undefined && !/^(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(distance)) {
    throw usageError(`--max-distance must be a number from 0 up, not ${show(distance)}`);
  }
  const options = {
    ...namedOptionsOf(call),
    contrast: listOf(call, "contrast"),
    difference,
    within,
    nameColumn,
    maxDistance: distance === undefined ? undefined : Number(distance),
    disjoint: oneOf(call, "disjoint", DISJOINTNESS),
  };
  const tree = await loadText(required(call, "tree"), "tree", options);
  return parseStudy(
    tree,
    traits === undefined ? undefined : await loadText(traits, "traits", options),
    options,
    progressOf,
  ).study;
}
