import { parseContest } from "../input/contest.js";
import type { Decoded, Role } from "../input/named-files.js";
import type { NamedOptions, ProgressOf } from "../input/named-options.js";
import { DECIMAL_MARKS } from "../input/table/numbers.js";
import { MAX_NAMED_BYTES } from "../limits.js";
import type { Instance } from "../problem/instance.js";
import { roundingNotes, type Solved, solveInstance } from "../problem/solve.js";
import { type Call, listOf, oneOf, usageError, wholeNumber } from "./call.js";
import { fastSolve } from "./fast/fast-solve.js";
import { NAMED_OPTIONS } from "./input-options.js";
import { readSource } from "./io/files.js";
import { note, showProgress } from "./io/status.js";

/** Reads a command's INPUT. */
export async function loadInstance(call: Call): Promise<Instance> {
  const source = await readContestSource(call);
  return source ? parseContest(source) : loadNamed(call);
}

/** Undefined when the call names its own files instead. */
function readContestSource(call: Call): ReturnType<typeof readSource> | undefined {
  if ("tree" in call.options || "paths" in call.options) return undefined;
  const stray = Object.keys(NAMED_OPTIONS).find((option) => option in call.options);
  if (stray) throw usageError(`--${stray} goes with --tree FILE --paths FILE`);
  return readSource(call.file ?? "-");
}

async function loadNamed(call: Call): Promise<Instance> {
  const { tree, paths } = call.options;
  if (tree === undefined || paths === undefined) throw usageError("--tree FILE and --paths FILE go together");
  if (call.file !== undefined) throw usageError("give either a contest-format file or --tree and --paths, not both");

  const options = namedOptionsOf(call);
  const { parseNamed } = await import("../input/named-files.js");
  return parseNamed(
    await loadText(tree, "tree", options),
    await loadText(paths, "paths", options),
    options,
    progressOf,
  );
}

export const progressOf: ProgressOf = (activity) => (fraction) => showProgress(activity, fraction);

export async function loadText(file: string, role: Role, options: NamedOptions): Promise<Decoded> {
  const { readText } = await import("../input/named-files.js");
  return readText(await readSource(file, MAX_NAMED_BYTES), role, options);
}

export function namedOptionsOf(call: Call): NamedOptions {
  return {
    treeColumns: listOf(call, "tree-columns"),
    pathColumns: listOf(call, "path-columns"),
    rootMarker: call.options["root-marker"],
    decimal: oneOf(call, "decimal", DECIMAL_MARKS),
    encoding: call.options.encoding,
    treeNumber: wholeNumber(call, "tree-number", 1, MAX_NAMED_BYTES),
    onNote: note,
  };
}

/** Reads and solves INPUT, and says so if weights had to be rounded. */
export async function loadSolved(call: Call): Promise<Solved> {
  const source = await readContestSource(call);
  if (source) return fastSolve(source.data, source.file) ?? solveInstance(parseContest(source));
  const instance = await loadNamed(call);
  showProgress("solving");
  const solved = solveInstance(instance);
  roundingNotes(solved).forEach(note);
  return solved;
}
