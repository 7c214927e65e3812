import { whatIf } from "../core/what-if.js";
import type { Solved } from "./solve.js";
import { addDecimals } from "./units.js";

/** The what-if figures in the user's own weights, each by path. */
export interface Figures {
  chosen: Uint8Array;
  totalWith: Float64Array;
  totalWithout: Float64Array;
  breakEven: Float64Array;
}

export function explainSolved({ instance, forest, scale, packing }: Solved): Figures {
  const { weights } = instance;
  const { rest, without } = whatIf(forest, instance.ends, scale.weights, packing);
  const chosen = new Uint8Array(weights.length);
  for (const path of packing.chosen) chosen[path] = 1;
  const [totalWith, totalWithout, breakEven] = [rest, without, new Float64Array(weights.length)];
  for (let path = 0; path < weights.length; path++) {
    breakEven[path] = scale.value(without[path] - rest[path]);
    totalWithout[path] = scale.value(without[path]);
    // The unit is made for the weights that can be chosen, so a negative one need not fit it.
    totalWith[path] =
      weights[path] < 0
        ? addDecimals(scale.value(rest[path]), weights[path])
        : scale.value(rest[path] + scale.weights[path]);
  }
  return { chosen, totalWith, totalWithout, breakEven };
}
