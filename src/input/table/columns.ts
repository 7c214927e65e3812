/** Decides which columns of a table hold the ends and the weight. */
import { atPlace, PathpackError } from "../../error.js";
import { counted, show } from "../../text.js";
import type { Table } from "./cells.js";
import { columnNamed, findHeading, type Heading, isColumnNumber, type Request } from "./header.js";
import { isNumeric } from "./numbers.js";
import { lower, usualEnds, usualWeights } from "./usual-names.js";

interface Layout {
  heading: Heading;
  /** The rows that hold data. */
  rows: Int32Array;
  /** A name for every column, no two alike. */
  names: string[];
  /** The two ends, and then the weight if there is one. */
  columns: number[];
}

export function findLayout(table: Table, request: Request): Layout {
  const { choice, kind } = request;
  if (choice && choice.length !== 2 && (kind === "tree" || choice.length !== 3)) {
    throw new PathpackError("BAD_ARGUMENT", `${remedy(kind)} has ${counted(choice.length, "entry", "entries")} here`);
  }
  if (table.rowCount === 0)
    throw new PathpackError("EMPTY_INPUT", `the ${kind} file is empty`, { file: table.file, line: 1 });

  const heading = findHeading(table, request);
  const { header, firstRow } = heading;
  const isRepeat = (row: number): boolean => table.cell(row, 0) === header?.[0] && `${table.row(row)}` === `${header}`;
  const kept = new Int32Array(table.rowCount);
  let rowCount = 0;
  for (let row = firstRow; row < table.rowCount; row++) if (!(heading.isUsual && isRepeat(row))) kept[rowCount++] = row;
  const rows = kept.subarray(0, rowCount);

  let width = header ? header.findLastIndex(Boolean) + 1 : 2;
  for (const row of rows) {
    width = Math.max(width, table.width(row));
    if (!header || width <= header.length) continue;
    const cause = `this row has ${width} cells and the header ${header.length}; put quotes around a cell that holds ${show(table.delimiter)}`;
    throw new PathpackError("BAD_TABLE", cause, table.place(row));
  }
  const names = new Set<string>();
  for (let column = 0; column < width; column++) {
    let name = header?.[column] || `column ${column + 1}`;
    while (names.has(name)) name += ` (${column + 1})`;
    names.add(name);
  }
  return { heading, rows, names: [...names], columns: pickColumns(table, request, heading, width) };
}

function pickColumns(
  table: Table,
  { kind, choice, note }: Request,
  { header, titleCount, firstRow }: Heading,
  width: number,
): number[] {
  const refuse = (cause: string): PathpackError => {
    const found = (header ?? table.row(firstRow)).map((cell, column) => `${column + 1} ${show(cell)}`);
    const list = found.length > 40 ? `${found.slice(0, 40).join(", ")}, …` : found.join(", ");
    const advice = `Choose by name or number with ${remedy(kind)}`;
    return new PathpackError(
      "UNCLEAR_COLUMNS",
      `${cause}. The columns are ${list}. ${advice}`,
      table.place(titleCount),
    );
  };
  if (choice) {
    const columns = choice.map((name) => columnNamed(header ?? [], name));
    const outside = columns.findIndex((column) => column < 0 || column >= width);
    if (outside >= 0)
      throw refuse(`there is no column ${isColumnNumber(choice[outside]) ? choice[outside] : show(choice[outside])}`);
    if (columns.slice(0, 2).includes(columns[2])) throw refuse("one column cannot be both an end and the weight");
    const twice = choice.find(
      (name, index) => !isColumnNumber(name) && header?.lastIndexOf(header[columns[index]]) !== columns[index],
    );
    if (twice !== undefined) throw refuse(`two columns are called ${show(twice)}`);
    return columns;
  }
  if (!header) {
    if (
      width > 2 &&
      table.cell(firstRow, 0) === "1" &&
      table.isQuoted(firstRow, 0) &&
      !table.isQuoted(firstRow, 1) &&
      isNumeric(table.cell(firstRow, 1))
    ) {
      throw refuse("there is no header, and the first column looks like R's row names");
    }
    if (kind === "paths" && width === 2 && table.row(firstRow).length > 2) {
      note?.(atPlace({ file: table.file }, "the third column is empty throughout, so every path weighs 1"));
    }
    if (kind === "paths" && table.row(firstRow).slice(3).some(isNumeric)) {
      throw refuse("there is no header, so it is unclear which column holds the weight");
    }
    if (kind === "tree" && width > 2) {
      note?.(atPlace({ file: table.file }, `there is no header, so columns 1 and 2 of ${width} are read as the edges`));
    }
    return kind === "paths" && width > 2 ? [0, 1, 2] : [0, 1];
  }

  if (kind === "tree" && width === 2) return [0, 1];
  const pairs = usualEnds(header);
  const names = lower(header);
  if (pairs.length !== 1 || pairs[0].some((column) => names.lastIndexOf(names[column]) !== column)) {
    throw refuse("it is unclear which two columns hold the vertices");
  }
  if (kind === "tree" || width === 2) return pairs[0];
  const weights = usualWeights(header);
  if (weights.length !== 1) throw refuse("it is unclear which column holds the weight");
  return [...pairs[0], weights[0]];
}

function remedy(kind: Request["kind"]): string {
  return kind === "tree" ? "--tree-columns FROM,TO" : "--path-columns FROM,TO[,WEIGHT]";
}
