import { describeAgreement } from "../pairs/describe.js";
import { valueColumns } from "../pairs/options.js";
import type { Pairing, PairList, Study } from "../pairs/types.js";
import { writeTable } from "./aligned-table.js";
import { writeCsv } from "./csv.js";
import { writeJson } from "./json.js";
import { type Column, namesOf, numbersFrom, type Sheet, type Write } from "./sheet.js";
import type { Format } from "./solution.js";

function ownColumns({ naming }: Study, { ends, weights, distances }: PairList): Column[] {
  return [
    { name: "from", cells: namesOf(naming, ends, 0, 2) },
    { name: "to", cells: namesOf(naming, ends, 1, 2) },
    { name: "weight", cells: weights },
    { name: "distance", cells: distances },
  ];
}

function pairSheet(study: Study, pairs: PairList): Sheet {
  // A file's column is all numbers or all text.
  const otherColumns = valueColumns(study, pairs.ends).map(({ name, cells }) => ({
    name,
    title: name,
    cells: typeof cells[0] === "number" ? Float64Array.from(cells as number[]) : (cells as string[]),
  }));
  return { columns: ownColumns(study, pairs), otherColumns };
}

export async function writePairs(write: Write, study: Study, pairing: Pairing, format: Format): Promise<void> {
  const { total, errorBound, agreeing, weights } = pairing;
  if (format === "total") return write(`${total}\n`);
  const sheet = pairSheet(study, pairing);
  if (format === "csv") return writeCsv(write, sheet);
  if (format === "json") return writeJson(write, { total, errorBound, agreeing }, { pairs: sheet });
  const columns = [{ name: "pair", cells: numbersFrom(1, weights.length) }, ...sheet.columns, ...sheet.otherColumns];
  await writeTable(write, pairing, { columns, otherColumns: [] });
  if (agreeing) write(`\n${describeAgreement(study, pairing).join("\n")}\n`);
}

/** As a table that `--paths` reads. */
export function writeCandidates(write: Write, study: Study, candidates: PairList): void {
  writeCsv(write, { columns: ownColumns(study, candidates), otherColumns: [] });
}
