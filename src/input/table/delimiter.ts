/** Finds a text's delimiter and splits it into a Table. */
import Papa from "papaparse";
import { PathpackError } from "../../error.js";
import { MAX_NAMED_COUNT } from "../../limits.js";
import { checkCount } from "../../problem/instance.js";
import type { Progress } from "../decode.js";
import { MAX_TITLE_ROWS, Table } from "./cells.js";
import { usualEnds } from "./usual-names.js";

const SAMPLE_LENGTH = 65536;

export function parseTable(text: string, file: string | undefined, progress?: Progress): Table {
  let lineCount = 0;
  for (let end = text.indexOf("\n"); end >= 0; end = text.indexOf("\n", end + 1)) {
    if (text[end + 1] !== "\n") lineCount++;
  }
  checkCount(lineCount - MAX_TITLE_ROWS, "rows", { file }, MAX_NAMED_COUNT);

  // Excel reads, and some exports write, a first line that names the delimiter.
  const [declaration = "", declared] = /^"?sep=([,;|\t])"?(?=\n)/i.exec(text) ?? [];
  const delimiter = declared ?? detectDelimiter(text);
  const table = new Table(tidy(text.slice(declaration.length), delimiter), delimiter, file);
  const faultyLine = fill(table, progress);
  if (faultyLine === undefined) return table;
  const cause =
    'a quoted cell in this row is not closed, or text follows its closing quote; write a quote inside it as ""';
  throw new PathpackError("BAD_TABLE", cause, { file, line: faultyLine });
}

/** Adds rows up to the first with bad quotes, and returns that one's line. */
function fill(table: Table, progress?: Progress): number | undefined {
  const { text } = table;
  let offset = 0;
  let line = 1;
  let lineEnd = text.indexOf("\n");
  let faultyLine: number | undefined;
  Papa.parse<string[]>(text, {
    delimiter: table.delimiter,
    newline: "\n",
    // The fast mode holds a copy of every line at once.
    fastMode: false,
    step: ({ data, errors, meta }, parser): void => {
      if (errors.length > 0) {
        faultyLine = line;
        parser.abort();
        return;
      }
      table.add(data, offset, line);
      offset = meta.cursor;
      for (; lineEnd >= 0 && lineEnd < meta.cursor; lineEnd = text.indexOf("\n", lineEnd + 1)) line++;
      if (line % 16384 === 0) progress?.(meta.cursor / text.length);
    },
  });
  return faultyLine;
}

/** Removes the blanks that people type and CSV does not allow. Quoted cells and line ends stay as they are. */
function tidy(text: string, delimiter: string): string {
  // The parser allows blanks after a closing quote only before a delimiter or a line end.
  const ended = /"[^\S\n]+$/.test(text.slice(-200)) ? text.trimEnd() : text;
  if (delimiter === " ") {
    if (!/ {2}|^ |[^\S\n ]/m.test(ended)) return ended;
    const blanks = /(?<!\S)("[^"]*")+|[^\S\n]+/g;
    return ended.replace(blanks, (found: string, quoted: string | undefined, offset: number): string => {
      if (quoted) return found;
      return offset === 0 || ended[offset - 1] === "\n" ? "" : " ";
    });
  }
  if (!ended.includes('"') || !/[ \xa0]"/.test(ended)) return ended;
  return ended.replace(new RegExp(`(^|[${delimiter}\\n])[ \\xa0]*((?:"[^"]*")+)`, "g"), "$1$2");
}

/** The parser's own guess knows neither titles nor spaces, and takes decimal commas for delimiters. */
function detectDelimiter(text: string): string {
  // What stands in quotes separates nothing, whatever the delimiter. Plain words stay, for a header to be known by.
  const sample = text
    .slice(0, SAMPLE_LENGTH)
    .replace(/(?<![^\s,;])("[^"]*")+/g, (cell: string): string => cell.replace(/\W/g, "") || "_");
  const rowsBy = (delimiter: string): string[][] => {
    const table = new Table(tidy(sample, delimiter), delimiter);
    fill(table);
    return table.lines.map((_, row) => table.row(row));
  };
  const spaced = rowsBy(" ");
  const hasDecimalCommas = (cells: string[]): boolean =>
    cells.length >= 3 &&
    cells.every((cell, index) => !cell.includes(",") || (index >= 2 && /^[+-]?[\d.]+,\d+$/.test(cell)));

  // Of equals the first wins. Commas come last, because they also stand in numbers, names and titles.
  let best: { delimiter: string; splitRows: number } | undefined;
  for (const delimiter of ["\t", ";", ","]) {
    const rows = rowsBy(delimiter);
    const splitRows = rows.filter(({ length }) => length > 1).length;
    const titleRows = splitRows > 1 ? rows.findIndex(({ length }) => length > 1) : 0;
    if (splitRows === 0 || 2 * splitRows < rows.length - titleRows) continue;
    if (rows.slice(0, MAX_TITLE_ROWS).some((cells) => usualEnds(cells).length > 0)) return delimiter;
    if (!best || splitRows > best.splitRows) best = { delimiter, splitRows };
  }
  if (!best) return " ";
  const isSpaced = best.delimiter === "," && spaced.filter(hasDecimalCommas).length >= best.splitRows;
  return isSpaced ? " " : best.delimiter;
}
