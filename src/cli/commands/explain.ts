import { writeTable } from "../../output/aligned-table.js";
import { writeCsv } from "../../output/csv.js";
import { writeJson } from "../../output/json.js";
import { pathSheet, type Sheet, type Write } from "../../output/sheet.js";
import { narrate } from "../../output/story.js";
import { explainSolved } from "../../problem/explain.js";
import { totalOf } from "../../problem/solve.js";
import { tellStory } from "../../problem/story.js";
import { type Call, oneOf, usageError, wholeNumber } from "../call.js";
import { print } from "../io/files.js";
import { showProgress } from "../io/status.js";
import { loadSolved } from "../load-input.js";

export async function run(call: Call): Promise<void> {
  const format = oneOf(call, "format", ["table", "json", "csv"]) ?? "table";
  const solved = await loadSolved(call);
  const { instance } = solved;
  const pathCount = instance.weights.length;
  if (pathCount === 0 && call.options.path)
    throw usageError("--path has nothing to choose from: the input has no paths");
  const number = wholeNumber(call, "path", 1, pathCount);

  showProgress("explaining");
  const figures = explainSolved(solved);
  const columns = Object.entries(figures).map(([name, cells]) => ({ name, cells }));
  const paths = number === undefined ? undefined : [number - 1];
  const lists: Record<string, Sheet> = { paths: pathSheet(instance, paths, columns) };

  if (number !== undefined && format !== "csv") {
    const story = tellStory(solved, number - 1, figures.breakEven[number - 1]);
    if (format === "table") return print((write) => write(narrate(solved, figures, number - 1, story)));
    lists.collisions = pathSheet(instance, [...story.collisions.keys()]);
    lists.dropped = pathSheet(instance, story.dropped);
    lists.added = pathSheet(instance, story.added);
  }
  await print((write: Write): void | Promise<void> => {
    if (format === "table") return writeTable(write, totalOf(solved), lists.paths);
    return format === "csv" ? writeCsv(write, lists.paths) : writeJson(write, totalOf(solved), lists);
  });
}
