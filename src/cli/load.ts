import { parseContest } from "../input/contest.js";
import type { Instance } from "../problem/instance.js";
import { type Solved, solveInstance } from "../problem/solve.js";
import { readSource } from "./files.js";
import { note, showProgress } from "./status.js";
import type { Call } from "./usage.js";

/** Reads a command's INPUT. */
export async function loadInstance(call: Call): Promise<Instance> {
  return parseContest(readSource(call.file ?? "-"));
}

/** Reads and solves INPUT, and says so if weights had to be rounded. */
export async function loadSolved(call: Call): Promise<Solved> {
  const instance = await loadInstance(call);
  showProgress("solving");
  const solved = solveInstance(instance);
  const { errorBound, value } = solved.scale;
  if (errorBound > 0) {
    const rounding = `the weights have more digits than add up exactly, so they are rounded to multiples of ${value(1)}`;
    note(`${rounding}; the total is within ${errorBound} of the exact optimum`);
  }
  return solved;
}
