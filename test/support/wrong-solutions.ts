// The usual mistakes, each as a function from a problem to its answer.
import { plainProgram, rootedRoutes } from "./oracles.js";
import { fromContestText } from "./problems.js";

const greedy = (order) => (problem) => {
  const used = new Set();
  let total = 0;
  for (const { route, weight } of rootedRoutes(problem).paths.sort(order)) {
    if (route.some((vertex) => used.has(vertex))) continue;
    for (const vertex of route) used.add(vertex);
    total += weight;
  }
  return total;
};

/** The exact optimum when two paths may share one vertex, if it is excused in both. */
const lenient = (isExcused) => (problem) => {
  const clash = (one, other) => {
    const shared = one.route.filter((vertex) => other.route.includes(vertex));
    return shared.length > 1 || shared.some((vertex) => !isExcused(one, vertex) || !isExcused(other, vertex));
  };
  const best = ([first, ...rest]) =>
    first ? Math.max(best(rest), first.weight + best(rest.filter((path) => !clash(first, path)))) : 0;
  return best(rootedRoutes(problem).paths);
};

export const WRONG_SOLUTIONS = {
  "greedy by weight": greedy((one, other) => other.weight - one.weight),
  "greedy by deepest top": greedy((one, other) => other.depth - one.depth),
  "sharing an end": lenient(({ from, to }, vertex) => vertex === from || vertex === to),
  "sharing a top": lenient(({ top }, vertex) => vertex === top),
  "ignoring weights": (problem) =>
    plainProgram({ ...problem, paths: problem.paths.map((path) => ({ ...path, weight: 1 })) }),
};

/** A solution in the place of a process. It crashes by throwing. */
export const asProgram = (solution) => async (input) => {
  const run = { ending: "finished", status: 0, output: "", errors: "", seconds: 0 };
  try {
    return { ...run, output: `${solution(fromContestText(input))}` };
  } catch {
    return { ...run, ending: "crashed", status: 1 };
  }
};
