/** Finds where a table's data starts, and the header above it if there is one. */
import { atPlace } from "../../error.js";
import type { Note } from "../decode.js";
import { MAX_TITLE_ROWS, type Table } from "./cells.js";
import { isNumeric } from "./numbers.js";
import { lower, mayBeVertex, usualEnds, usualWeights } from "./usual-names.js";

export interface Request {
  kind: "tree" | "paths";
  /** The user's own choice of columns: names, or numbers from 1. */
  choice: readonly (string | number)[] | undefined;
  /** Whether there is evidence, apart from this row, that its cell in one of the two `columns` is a vertex. */
  isVertex(row: number, column: number, columns: number[]): boolean;
  note: Note | undefined;
}

export interface Heading {
  /** The rows above the header, or above the data if there is none. */
  titleCount: number;
  firstRow: number;
  header?: string[];
  /** Whether the header has names that we know, so that a row equal to it is the header again. */
  isUsual?: boolean;
}

export const isColumnNumber = (choice: string | number): boolean => /^\d+$/.test(`${choice}`);

/** A column's index, or −1. */
export function columnNamed(header: string[], name: string | number): number {
  if (isColumnNumber(name)) return Number(name) - 1;
  const wanted = `${name}`.trim().normalize();
  const names = header.map((cell) => cell.normalize());
  return names.includes(wanted) ? names.indexOf(wanted) : lower(names).indexOf(wanted.toLowerCase());
}

export function findHeading(table: Table, request: Request): Heading {
  const heading = findChosenHeader(table, request) ?? findUsualHeader(table, request) ?? judgeFirstRow(table, request);
  const { header, firstRow } = heading;
  // R quotes the name of each row and writes no header above those.
  const hasRowNames =
    header &&
    table.row(firstRow).length === header.length + 1 &&
    [heading.titleCount, firstRow].every((row) => table.isQuoted(row, 0));
  return hasRowNames && table.delimiter !== "," ? { ...heading, header: ["", ...header] } : heading;
}

function topRows(table: Table): number[] {
  return Array.from({ length: Math.min(table.rowCount, MAX_TITLE_ROWS) }, (_, row) => row);
}

const headerAt = (table: Table, row: number): Heading => ({
  header: table.row(row),
  titleCount: row,
  firstRow: row + 1,
});
const inComment = (header: string[]): Heading => ({ header, titleCount: 0, firstRow: 0 });

/** The row or comment that has the most of the names that the user chose. */
function findChosenHeader(table: Table, { choice }: Request): Heading | undefined {
  const names = choice?.filter((name) => !isColumnNumber(name)) ?? [];
  if (names.length === 0) return undefined;
  const found = ({ header = [] }: Heading): number => names.filter((name) => columnNamed(header, name) >= 0).length;
  const rows = topRows(table).filter((row) => table.width(row) > 1);
  const candidates = [...rows.map((row) => headerAt(table, row)), ...table.comments.map(inComment), headerAt(table, 0)];
  return candidates.reduce((best, candidate) => (found(candidate) > found(best) ? candidate : best));
}

function findUsualHeader(table: Table, request: Request): Heading | undefined {
  // A title may hold "from" and "to" as well, but among many other words, and seldom as many as there are columns.
  const fits = (cells: string[], next: number): boolean =>
    table.delimiter !== " " ||
    2 * (2 + usualWeights(cells).length) >= cells.length ||
    cells.length === table.row(next).length;
  const row = topRows(table).find((top) => usualEnds(table.row(top)).length > 0 && fits(table.row(top), top + 1));
  if (row !== undefined) return isData(table, row, request) ? undefined : { ...headerAt(table, row), isUsual: true };
  const comment = table.comments.findLast(
    (cells) => usualEnds(cells).length > 0 && cells.length === table.row(0).length,
  );
  return comment && inComment(comment);
}

/** Whether a row with usual names is data all the same: vertices may well be called a and b, or start and end. */
function isData(table: Table, row: number, { kind, isVertex, note }: Request): boolean {
  const cells = table.row(row);
  const [ends] = usualEnds(cells);
  const countVertices = (at: number): number => ends.filter((column) => isVertex(at, column, ends)).length;
  const isPath = (at: number): boolean => countVertices(at) === 2 && usualWeights(table.row(at)).length === 0;
  if (!mayBeVertex(cells[ends[0]])) {
    if (kind === "paths" && isPath(row))
      note?.(atPlace(table.place(row), "this row is read as a header, though the tree has these names"));
    return false;
  }
  if (cells.some(isNumeric)) return true;
  const upToHere = topRows(table)
    .slice(0, row + 1)
    .filter((at) => table.width(at) > 1);
  if (kind === "paths") return upToHere.some(isPath);
  return upToHere.some((at) => countVertices(at) > 0);
}

/** With no known header, the first full row is data if it names a vertex or holds a number, and else a header. */
function judgeFirstRow(table: Table, { kind, choice, isVertex, note }: Request): Heading {
  const ends = choice?.slice(0, 2).map((number) => Number(number) - 1) ?? [0, 1];
  const hasVertex = (row: number): boolean => ends.some((column) => isVertex(row, column, ends));
  const isOdd = (row: number): boolean => row + 1 < table.rowCount && table.width(row) !== table.width(row + 1);
  const isSentence = (row: number): boolean =>
    table.delimiter === " " && !table.isQuoted(row, 0) && !table.row(row).some(isNumeric);
  const isTitle = (row: number): boolean =>
    (table.width(row) < 2 || (isOdd(row) && (table.cell(row, 0).startsWith("#") || isSentence(row)))) &&
    !hasVertex(row);
  const row = topRows(table).find((top) => !isTitle(top)) ?? 0;
  const cells = table.row(row);
  const tell = (words: string): void => note?.(atPlace(table.place(row), `this row is read as ${words}`));

  // Unless told otherwise, pandas calls its columns 0, 1, 2, after an unnamed index.
  const isCounting =
    table.width(row) > 1 && cells.slice(cells[0] === "" ? 1 : 0).every((cell, column) => cell === `${column}`);
  const isIndexed = isCounting && cells[0] === "" && cells.length > 2;
  const isAlone = row + 1 === table.rowCount && kind === "tree";
  const hasNumber = cells.some(isNumeric) && !(isCounting && !isNumeric(table.cell(row + 1, 0)));
  if (isIndexed || !(hasNumber || isAlone || table.width(row) < 2 || hasVertex(row))) {
    if (table.width(row) === 2 && (kind === "tree" || choice)) tell("a header, because its names occur nowhere else");
    return headerAt(table, row);
  }

  const comment = table.comments.at(-1);
  if (comment && !choice && table.delimiter !== " " && comment.length > 2 && comment.length === cells.length)
    return inComment(comment);
  if (kind === "paths" && (isCounting || (usualEnds(cells).length > 0 && !cells.some(isNumeric)))) {
    tell("a path; if it is a header, write from, to and weight in it");
  }
  return { titleCount: row, firstRow: row };
}
