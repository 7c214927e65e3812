import { asDoubles } from "./arrays.js";
import type { Forest } from "./forest.js";
import { priceRun, topOf, VERTEX_SIZE } from "./prices.js";
import { addPath, amount, movePath, openRuns, PATH_SIZE, runCount } from "./runs.js";
import { borrowScratch } from "./scratch.js";

/** A best choice of paths, with its proof. */
export interface Packing {
  total: number;
  /** Path numbers, ascending. */
  chosen: Int32Array;
  /** By position. */
  prices: Float64Array;
  /** By path: the position of its top. A path between two trees has the extra root, and voids the packing. */
  tops: Int32Array;
}

/**
 * Chooses vertex-disjoint paths of maximum total weight. Exact for integer weights while the total is at most
 * 2^53 − 1. O((N + M) log N) time at worst, O(N + M) memory.
 */
export function pack(forest: Forest, ends: Int32Array, weights: Float64Array): Packing {
  const { vertexCount, position, parent } = forest;
  const pathCount = weights.length;

  // The workspace holds the unsorted paths, then the sweep's vertex records, then the setters.
  const workspaceEnd = Math.max(PATH_SIZE * pathCount, VERTEX_SIZE * (vertexCount + 1));
  const pathsEnd = workspaceEnd + PATH_SIZE * pathCount;
  const workspace = borrowScratch(pathsEnd + runCount(vertexCount) + 2);
  const paths = workspace.subarray(workspaceEnd, pathsEnd);
  const bounds = workspace.subarray(pathsEnd);
  const workspaceDoubles = asDoubles(workspace);

  // Sort the paths into runs.
  for (let path = 0; path < pathCount; path++) {
    const from = position[ends[2 * path]];
    addPath(workspace, workspaceDoubles, bounds, path, from, position[ends[2 * path + 1]], weights[path]);
  }
  openRuns(bounds, vertexCount);
  const slots = new Int32Array(pathCount);
  for (let path = 0; path < pathCount; path++) slots[path] = movePath(workspace, bounds, paths, path);

  // Price the vertices from the leaves up.
  workspace.fill(0, 0, workspaceEnd);
  const gains = asDoubles(paths);
  let total = 0;
  for (let run = 0; run < runCount(vertexCount); run++) {
    total += priceRun(run, vertexCount, parent, bounds, workspace, workspaceDoubles, paths, gains);
  }

  // Note the path that set each price. Of equals, the first in the input wins.
  const prices = new Float64Array(vertexCount + 1);
  const setters = workspace;
  const tops = slots;
  for (let path = 0; path < pathCount; path++) {
    const gain = gains[amount(slots[path])];
    const top = topOf(paths, slots[path]);
    tops[path] = top;
    if (gain > prices[top]) {
      prices[top] = gain;
      setters[top] = path;
    }
  }
  return { total, chosen: select(forest, ends, prices, setters), prices, tops };
}

/** From the roots down, takes the setter of each priced vertex that no path taken so far runs through. */
function select(forest: Forest, ends: Int32Array, prices: Float64Array, setters: Int32Array): Int32Array {
  const { vertexCount, position, parent } = forest;
  const used = new Uint8Array(vertexCount);
  const chosen: number[] = [];
  for (let top = vertexCount - 1; top >= 0; top--) {
    if (prices[top] === 0 || used[top]) continue;
    const path = setters[top];
    chosen.push(path);
    for (let end = 2 * path; end < 2 * path + 2; end++) {
      for (let here = position[ends[end]]; here < top; here = parent[here]) used[here] = 1;
    }
  }
  return new Int32Array(chosen).sort();
}
