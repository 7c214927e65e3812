/** Finds a text's delimiter and cuts it into a Table. */
import { PathpackError } from "../../error.js";
import type { Progress } from "../decode.js";
import type { Table } from "./cells.js";
import { cut, MAX_TITLE_ROWS } from "./cut.js";

const SAMPLE_LENGTH = 65536;

/** Whether a row holds column names that the caller knows. */
type IsHeader = (cells: string[]) => boolean;

export function parseTable(text: string, file: string | undefined, isHeader: IsHeader, progress?: Progress): Table {
  // Excel reads, and some exports write, a first line that names the delimiter.
  const [declaration = "", declared] = /^"?sep=([,;|\t])"?(?=\n)/i.exec(text) ?? [];
  const delimiter = declared ?? findDelimiter(text, isHeader);
  const { table, faultyLine } = cut(text, delimiter, { file, offset: declaration.length, progress });
  if (faultyLine === undefined) return table;
  const cause =
    'a quoted cell in this row is not closed, or text follows its closing quote; write a quote inside it as ""';
  throw new PathpackError("BAD_TABLE", cause, { file, line: faultyLine });
}

/** The delimiter that splits most rows and uncovers a header, or else the one that splits the most, or else blanks. */
function findDelimiter(text: string, isHeader: IsHeader): string {
  // What stands in quotes separates nothing, whatever the delimiter. Plain words stay, for a header to be known by.
  const sample = text
    .slice(0, SAMPLE_LENGTH)
    .replace(/(?<![^\s,;])("[^"]*")+/g, (cell: string): string => cell.replace(/[^\p{L}\d_.]/gu, "") || "_");
  const rowsBy = (delimiter: string): string[][] => {
    const { table } = cut(sample, delimiter);
    return Array.from({ length: table.rowCount }, (_, row) => row)
      .filter((row) => !table.looksLikeComment(row))
      .map((row) => table.row(row));
  };

  // Of equals the first wins. Commas come late, because they also stand in numbers, names and titles.
  let best: { delimiter: string; splitRows: number } | undefined;
  for (const delimiter of ["\t", ";", ",", "|"].filter((candidate) => sample.includes(candidate))) {
    const rows = rowsBy(delimiter);
    const splitRows = rows.filter(({ length }) => length > 1).length;
    const titleRows = splitRows > 1 ? rows.findIndex(({ length }) => length > 1) : 0;
    if (splitRows === 0 || 2 * splitRows < rows.length - titleRows) continue;
    if (rows.slice(0, MAX_TITLE_ROWS).some((cells) => cells.length > 1 && isHeader(cells))) return delimiter;
    // Bars are more common inside the names of sequences than between cells.
    if (delimiter !== "|" && (!best || splitRows > best.splitRows)) best = { delimiter, splitRows };
  }
  if (!best) return " ";
  const isSpaced = best.delimiter === "," && rowsBy(" ").filter(hasOnlyDecimalCommas).length >= best.splitRows;
  return isSpaced ? " " : best.delimiter;
}

/** Whether the commas of a row, split at blanks, all stand in numbers behind its first two cells. */
function hasOnlyDecimalCommas(cells: string[]): boolean {
  const isFine = (cell: string, index: number): boolean =>
    !cell.includes(",") || (index >= 2 && /^[+-]?[\d.]+,\d+$/.test(cell));
  return cells.length >= 3 && cells.every(isFine);
}
