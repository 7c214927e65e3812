/** The contest format, for problems with at least one path. */
import type { IndexedProblem } from "../problem/types.js";
import { drawRows, type Recipe, type RowSink } from "./shapes.js";

/** Writes the first line, and gives the sink that writes the others. */
function startRows(write: (text: string) => void, vertexCount: number, pathCount: number): RowSink {
  write(`${vertexCount}\n`);
  return {
    edge: (_index, from, to) => write(`${from + 1} ${to + 1}\n`),
    path(index: number, from: number, to: number, weight: number): void {
      if (index === 0) write(`${pathCount}\n`);
      write(`${from + 1} ${to + 1} ${weight}\n`);
    },
  };
}

/** Writes a recipe's problem line by line. */
export function writeRecipe(write: (text: string) => void, recipe: Recipe): void {
  drawRows(recipe, startRows(write, recipe.vertexCount, recipe.pathCount));
}

export function problemText({ vertexCount, edges, ends, weights }: IndexedProblem): string {
  const lines: string[] = [];
  const rows = startRows((line) => lines.push(line), vertexCount, weights.length);
  for (let edge = 0; 2 * edge < edges.length; edge++) rows.edge(edge, edges[2 * edge], edges[2 * edge + 1]);
  for (let path = 0; path < weights.length; path++) rows.path(path, ends[2 * path], ends[2 * path + 1], weights[path]);
  return lines.join("");
}
