import { type Attempt, attempt, type Program } from "./attempt.js";
import { POINTS } from "./limits.js";
import type { SuiteCase } from "./suite.js";

/** A failed attempt, with the case of the suite that it comes from. */
export interface Failure extends Attempt {
  name: string;
  subtask: number;
}

export interface SubtaskScore {
  subtask: number;
  points: number;
  verdict: Attempt["verdict"];
  /** The time of the slowest case that was run. */
  seconds: number;
  failure?: Failure;
}

/** Runs a subtask's cases in their order. It is all or nothing, so the first failure ends it. */
export async function scoreSubtask(program: Program, cases: SuiteCase[], subtask: number): Promise<SubtaskScore> {
  let seconds = 0;
  for (const { name, input } of cases.filter((each) => each.subtask === subtask)) {
    const tried = await attempt(program, input());
    const { verdict } = tried;
    seconds = Math.max(seconds, tried.run.seconds);
    if (verdict !== "accepted") return { subtask, points: 0, verdict, seconds, failure: { ...tried, name, subtask } };
  }
  return { subtask, points: POINTS[subtask - 1], verdict: "accepted", seconds };
}
