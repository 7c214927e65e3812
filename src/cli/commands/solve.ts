import { writeTable } from "../../output/aligned-table.js";
import { writeCsv } from "../../output/csv.js";
import { writeJson } from "../../output/json.js";
import { pathSheet, priceSheet, type Write } from "../../output/sheet.js";
import { solutionOf, totalOf } from "../../problem/solve.js";
import { type Call, oneOf } from "../call.js";
import { print } from "../io/files.js";
import { loadSolved } from "../load-input.js";

export async function run(call: Call): Promise<void> {
  const format = oneOf(call, "format", ["total", "table", "json", "csv"]) ?? (call.options.tree ? "table" : "total");
  const solved = await loadSolved(call);
  const total = totalOf(solved);
  const chosen = pathSheet(solved.instance, solved.packing.chosen);
  await print((write: Write): void | Promise<void> => {
    if (format === "total") return write(`${total.total}\n`);
    if (format === "table") return writeTable(write, total, chosen);
    if (format === "csv") return writeCsv(write, chosen);
    return writeJson(write, total, { chosen, prices: priceSheet(solved.instance, solutionOf(solved).prices) });
  });
}
