import { type Solved, solutionOf } from "../problem/solve.js";
import { checkClaim } from "../verify/check.js";

/** Puts our own solution through the proof checker before a file says that it passed. */
export function prove(solved: Solved): void {
  const { naming } = solved.instance;
  const { total, errorBound, chosen, prices } = solutionOf(solved);
  function* claimedPrices(): Generator<[unknown, number]> {
    for (let vertex = 0; vertex < prices.length; vertex++)
      if (prices[vertex] !== 0) yield [naming.nameOf(vertex), prices[vertex]];
  }
  function* claimedPaths(): Generator<{ path: number }> {
    for (const path of chosen) yield { path: path + naming.firstPath };
  }
  const verdict = checkClaim(solved.instance, { total, errorBound, chosen: claimedPaths(), prices: claimedPrices() });
  if (!verdict.ok) throw new Error(`the solution failed its own proof: ${verdict.reason}`);
}
