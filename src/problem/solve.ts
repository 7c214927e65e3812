import { type Forest, orderForest } from "../core/forest.js";
import { type Packing, pack } from "../core/pack.js";
import { PathpackError } from "../error.js";
import { counted, grouped } from "../text.js";
import type { Instance } from "./instance.js";
import { findStructureFault } from "./structure.js";
import type { IndexedSolution, Total } from "./types.js";
import { hasWholeWeights, placesThatFit, type Scale, scaleWeights, UNIT_MARGIN, wholeScale } from "./units.js";

/** An instance with the core's results, which are in positions and units. */
export interface Solved {
  instance: Instance;
  forest: Forest;
  scale: Scale;
  packing: Packing;
}

export function solveInstance(instance: Instance): Solved {
  const { vertexCount, edges, ends } = instance;
  const forest = orderForest(vertexCount, edges, vertexCount > 0 ? [0] : []);
  if (!forest) throw findStructureFault(instance);
  const scale = chooseScale(instance, forest);
  const packing = pack(forest, ends, scale.weights);
  if (packing.tops.includes(vertexCount)) throw findStructureFault(instance);
  if (!(packing.total <= Number.MAX_SAFE_INTEGER && Number.isFinite(scale.value(packing.total)))) {
    throw totalTooLarge(instance, packing.chosen);
  }
  return { instance, forest, scale, packing };
}

function chooseScale(instance: Instance, forest: Forest): Scale {
  if (hasWholeWeights(instance)) return wholeScale(instance);
  const ceiling = instance.weights.reduce((sum, weight) => sum + Math.max(weight, 0), 0);
  const cautious = scaleWeights(instance, placesThatFit(ceiling));
  if (cautious.errorBound === 0) return cautious;
  // Only the optimum has to fit. A run in plain floating point tells its size.
  const estimate = pack(forest, instance.ends, instance.weights).total;
  return scaleWeights(instance, placesThatFit(estimate * (1 + UNIT_MARGIN / 2)));
}

function totalTooLarge({ weights, naming }: Instance, chosen: Int32Array): PathpackError {
  const limit = Number.MAX_SAFE_INTEGER;
  let sum = 0;
  const path = chosen.find((candidate) => {
    sum += weights[candidate];
    return sum > limit;
  });
  const cause = `the total is too large: with this path it passes ${grouped(limit)} (2^53 − 1), the limit of exact integers`;
  return new PathpackError("TOTAL_TOO_LARGE", cause, naming.placeOfPath(path ?? chosen[chosen.length - 1]));
}

export function totalOf({ scale, packing }: Solved): Total {
  const total = scale.value(packing.total);
  return scale.errorBound > 0 ? { total, errorBound: scale.errorBound } : { total };
}

/** The solution in the user's own vertices and weights. */
export function solutionOf(solved: Solved): IndexedSolution {
  const { forest, scale, packing } = solved;
  const prices = new Float64Array(forest.vertexCount);
  for (let vertex = 0; vertex < prices.length; vertex++) {
    const price = packing.prices[forest.position[vertex]];
    if (price > 0) prices[vertex] = scale.value(price);
  }
  const { total, errorBound } = totalOf(solved);
  const { chosen } = packing;
  return errorBound ? { total, errorBound, chosen, prices } : { total, chosen, prices };
}

/** What to tell a user whose weights had to be rounded. */
export function roundingNotes({ instance, scale }: Solved): string[] {
  if (scale.errorBound === 0) return [];
  const rounding = `the weights have more digits than add up exactly, so they are rounded to multiples of ${scale.value(1)}`;
  const lost = instance.weights.reduce(
    (count, weight, path) => count + Number(weight > 0 && scale.weights[path] === 0),
    0,
  );
  return [
    `${rounding}; the total is within ${scale.errorBound} of the exact optimum`,
    ...(lost > 0 ? [`that rounds ${counted(lost, "positive weight")} to zero, and such a path is never chosen`] : []),
  ];
}
