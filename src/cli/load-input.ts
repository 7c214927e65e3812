import { parseContest } from "../input/contest.js";
import { DECIMAL_MARKS } from "../input/table/numbers.js";
import { MAX_NAMED_BYTES } from "../limits.js";
import type { Instance } from "../problem/instance.js";
import { roundingNotes, type Solved, solveInstance } from "../problem/solve.js";
import { type Call, oneOf, usageError, wholeNumber } from "./call.js";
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

  const options = {
    treeColumns: call.options["tree-columns"]?.split(",").map((name) => name.trim()),
    pathColumns: call.options["path-columns"]?.split(",").map((name) => name.trim()),
    rootMarker: call.options["root-marker"],
    decimal: oneOf(call, "decimal", DECIMAL_MARKS),
    encoding: call.options.encoding,
    treeNumber: wholeNumber(call, "tree-number", 1, MAX_NAMED_BYTES),
    onNote: note,
  };
  const { parseNamed } = await import("../input/named-files.js");
  const progressOf = (activity: string) => (fraction: number) => showProgress(activity, fraction);
  return parseNamed(
    await readSource(tree, MAX_NAMED_BYTES),
    await readSource(paths, MAX_NAMED_BYTES),
    options,
    progressOf,
  );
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
