/** A judge's set of inputs: for every subtask the smallest case, traps, small random trees and the hard shapes. */
import { type Limits, SUBTASKS } from "./limits.js";
import { LENGTHS, type Lengths, type Recipe, SHAPES, type Shape } from "./shapes.js";
import { validate } from "./validate.js";
import { writeRecipe } from "./write.js";

export interface SuiteCase {
  name: string;
  subtask: number;
  /** Made on demand, because the large inputs together take tens of megabytes. */
  input(): string;
}

/** Each goes into every subtask whose limits it meets. A slash stands for a line end. */
const HANDMADE = {
  smallest: "2/1 2/1/1 2 1",
  "shared-end": "3/1 2/2 3/2/1 2 1/2 3 1",
  // Whichever vertex is the root, two of the three paths have the centre as their top.
  "shared-top": "7/1 2/1 3/1 4/1 5/1 6/1 7/3/2 3 1/4 5 1/6 7 1",
  "blocker-first-and-last": "4/1 2/2 3/3 4/4/2 3 1/1 2 1/3 4 1/3 2 1",
  "heavy-blocker": "4/1 2/2 3/3 4/3/2 3 3/1 2 2/3 4 2",
  "light-and-deep": "4/1 2/2 3/3 4/3/1 2 1/1 4 5/3 4 1",
};

const SMALL_SIZE = 40;

/** The largest input that some limits allow. */
export function recipeWithin(limits: Limits, shape: Shape, lengths: Lengths, seed: number): Recipe {
  const { maxVertices, maxPaths, maxWeight, isLine } = limits;
  return { shape, lengths, vertexCount: maxVertices, pathCount: maxPaths, maxWeight, seed, ordered: isLine };
}

function textOf(recipe: Recipe): string {
  const lines: string[] = [];
  writeRecipe((line) => lines.push(line), recipe);
  return lines.join("");
}

export function suiteCases(seed: number): SuiteCase[] {
  return SUBTASKS.flatMap((limits, index): SuiteCase[] => {
    const subtask = index + 1;
    const cases: [name: string, input: () => string][] = [];
    for (const [name, rows] of Object.entries(HANDMADE)) {
      const text = `${rows.replaceAll("/", "\n")}\n`;
      if (validate(new TextEncoder().encode(text), subtask).ok) cases.push([name, () => text]);
    }
    const add = (name: string, within: Limits, shape: Shape, lengths: Lengths): void => {
      const recipe = recipeWithin(within, shape, lengths, 1000 * seed + 100 * subtask + cases.length);
      cases.push([`${name}-${shape}-${lengths}`, () => textOf(recipe)]);
    };
    const small = { ...limits, maxVertices: SMALL_SIZE, maxPaths: Math.min(SMALL_SIZE, limits.maxPaths) };
    for (const lengths of LENGTHS) add("small", small, limits.isLine ? "line" : "random", lengths);
    if (limits.isLine) for (const lengths of LENGTHS) add("max", limits, "line", lengths);
    // A few short paths in a large tree would never meet.
    else for (const shape of SHAPES) add("max", limits, shape, limits.maxPaths < limits.maxVertices ? "long" : "mixed");

    return cases.map(([name, input], order) => ({
      name: `subtask${subtask}-${`${order + 1}`.padStart(2, "0")}-${name}`,
      subtask,
      input,
    }));
  });
}
