import { drawRows, type Recipe } from "./shapes.js";

/** Writes a recipe's problem in the contest format, line by line. It needs at least one path. */
export function writeRecipe(write: (text: string) => void, recipe: Recipe): void {
  write(`${recipe.vertexCount}\n`);
  drawRows(recipe, {
    edge: (_index, from, to) => write(`${from + 1} ${to + 1}\n`),
    path(index: number, from: number, to: number, weight: number): void {
      if (index === 0) write(`${recipe.pathCount}\n`);
      write(`${from + 1} ${to + 1} ${weight}\n`);
    },
  });
}
