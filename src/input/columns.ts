/** Finds a table's header and decides which columns hold the ends and the weight. */
import { atPlace, PathpackError } from "../error.js";
import { counted, show } from "../text.js";
import type { Note } from "./decode.js";
import { isNumeric } from "./numbers.js";
import { MAX_TITLE_ROWS, type Table } from "./table.js";

const END_NAMES = [
  ["from", "to"],
  ["source", "target"],
  ["parent", "child"],
  ["start", "end"],
  ["a", "b"],
];
const WEIGHT_NAMES = ["weight", "votes", "score", "value"];

export interface Request {
  kind: "tree" | "paths";
  /** The user's own choice: names, or numbers from 1. */
  choice: readonly (string | number)[] | undefined;
  /** Whether there is evidence, apart from this row, that its cell in one of the two `columns` is a vertex. */
  isVertex(row: number, column: number, columns: number[]): boolean;
  note: Note | undefined;
}

export interface Layout {
  /** The rows that hold data. */
  rows: Int32Array;
  /** A name for every column, no two alike. */
  names: string[];
  /** The two ends, and then the weight if there is one. */
  columns: number[];
}

interface Heading {
  firstRow: number;
  header?: string[];
  /** Whether the header has names that we know, so that a row equal to it is the header again. */
  isUsual?: boolean;
}

const lower = (cells: string[]): string[] => cells.map((cell) => cell.toLowerCase());
const isNumber = (choice: string | number): boolean => /^\d+$/.test(`${choice}`);

/** The columns of each usual pair of names in a row. */
function usualEnds(cells: string[]): number[][] {
  const names = lower(cells);
  return END_NAMES.map((pair) => pair.map((name) => names.indexOf(name))).filter((pair) => !pair.includes(-1));
}

function usualWeights(cells: string[]): number[] {
  const names = lower(cells);
  // The contest's own letters.
  if (`${names}` === "a,b,c") return [2];
  return names.flatMap((name, column) => (WEIGHT_NAMES.includes(name) ? [column] : []));
}

/** Whether a row has the look of a header, whatever the rest of the file says. */
export function looksLikeHeader(cells: string[]): boolean {
  return usualEnds(cells).length > 0 && !cells.some(isNumeric);
}

export function findLayout(table: Table, request: Request): Layout {
  const { choice, kind } = request;
  if (choice && choice.length !== 2 && (kind === "tree" || choice.length !== 3)) {
    throw new PathpackError("BAD_ARGUMENT", `${remedy(kind)} has ${counted(choice.length, "entry", "entries")} here`);
  }
  if (table.rowCount === 0)
    throw new PathpackError("EMPTY_INPUT", `the ${kind} file is empty`, { file: table.file, line: 1 });

  const heading = findChosenHeader(table, request) ?? findUsualHeader(table, request) ?? judgeFirstRow(table, request);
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
  return { rows, names: [...names], columns: pickColumns(table, request, heading, width) };
}

function titleRows(table: Table): number[] {
  return Array.from({ length: Math.min(table.rowCount, MAX_TITLE_ROWS) }, (_, row) => row);
}

function columnNamed(header: string[], name: string | number): number {
  if (isNumber(name)) return Number(name) - 1;
  const wanted = `${name}`.trim().normalize();
  const names = header.map((cell) => cell.normalize());
  return names.includes(wanted) ? names.indexOf(wanted) : lower(names).indexOf(wanted.toLowerCase());
}

function findChosenHeader(table: Table, { choice, kind }: Request): Heading | undefined {
  const names = choice?.filter((name) => !isNumber(name)) ?? [];
  if (names.length === 0) return undefined;
  const missingIn = (cells: string[]): (string | number)[] => names.filter((name) => columnNamed(cells, name) < 0);
  const rows = titleRows(table).filter((row) => table.width(row) > 1);
  const [closest = 0] = rows.sort(
    (first, second) => missingIn(table.row(first)).length - missingIn(table.row(second)).length,
  );
  const missing = missingIn(table.row(closest));
  if (missing.length === 0) return { header: table.row(closest), firstRow: closest + 1 };
  if (missingIn(table.lastComment).length === 0) return { header: table.lastComment, firstRow: 0 };
  throw unclear(table, closest, kind, `there is no column ${show(missing[0])}`);
}

function findUsualHeader(table: Table, { kind, isVertex }: Request): Heading | undefined {
  for (const row of titleRows(table)) {
    const header = table.row(row);
    const [ends] = usualEnds(header);
    if (!ends) continue;
    // Vertices may well be called a and b, or start and end.
    const isData = (other: number): boolean => {
      const found = ends.filter((column) => table.width(other) > 1 && isVertex(other, column, ends));
      return found.length >= (kind === "tree" ? 1 : 2);
    };
    const isLetters = header[ends[0]].length === 1;
    if (isLetters && header.some(isNumeric)) return undefined;
    if (isData(row) && (kind === "tree" || usualWeights(header).length === 0)) return undefined;
    if (titleRows(table).slice(0, row).some(isData)) return undefined;
    // Followed by c, the letters are vertices. A paths file that starts the same way gets a note.
    if (kind === "tree" && `${header},${table.cell(row + 1, 0)}`.toLowerCase() === "a,b,c") return { firstRow: row };
    return { header, firstRow: row + 1, isUsual: true };
  }
  const comment = table.lastComment;
  return looksLikeHeader(comment) && comment.length === table.row(0).length
    ? { header: comment, firstRow: 0 }
    : undefined;
}

/** With no known header, the first full row is data if it names a vertex or holds a number, and else a header. */
function judgeFirstRow(table: Table, { kind, choice, isVertex, note }: Request): Heading {
  const ends = choice?.slice(0, 2).map((number) => Number(number) - 1) ?? [0, 1];
  const hasVertex = (row: number): boolean => ends.some((column) => isVertex(row, column, ends));
  const isTitle = (row: number): boolean =>
    (table.width(row) < 2 || table.cell(row, 0).startsWith("#")) && !hasVertex(row);
  const row = titleRows(table).find((candidate) => !isTitle(candidate)) ?? 0;
  const cells = table.row(row);
  const isAlone = row + 1 === table.rowCount && kind === "tree";
  if (isAlone || cells.some(isNumeric) || table.width(row) < 2 || hasVertex(row)) {
    if (kind === "paths" && looksLikeHeader(cells)) {
      note?.(
        atPlace(table.place(row), "this row is read as a path, not as a header, because the tree has these names"),
      );
    }
    return { firstRow: row };
  }
  if (table.width(row) === 2 && (kind === "tree" || choice)) {
    note?.(atPlace(table.place(row), "this row is read as a header, because its names occur nowhere else"));
  }
  return { header: cells, firstRow: row + 1 };
}

function pickColumns(
  table: Table,
  { kind, choice, note }: Request,
  { header, firstRow }: Heading,
  width: number,
): number[] {
  const refuse = (cause: string): PathpackError =>
    unclear(table, header ? firstRow - 1 : firstRow, kind, cause, header);
  if (choice) {
    const columns = choice.map((name) => columnNamed(header ?? [], name));
    const outside = columns.findIndex((column) => column < 0 || column >= width);
    if (outside >= 0) throw refuse(`there is no column ${choice[outside]}`);
    if (columns.slice(0, 2).includes(columns[2])) throw refuse("one column cannot be both an end and the weight");
    const twice = choice.find(
      (name, index) => !isNumber(name) && header?.lastIndexOf(header[columns[index]]) !== columns[index],
    );
    if (twice !== undefined) throw refuse(`two columns are called ${show(twice)}`);
    return columns;
  }
  if (!header) {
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

function unclear(
  table: Table,
  row: number,
  kind: Request["kind"],
  cause: string,
  cells: string[] = table.row(row),
): PathpackError {
  const found = cells.slice(0, 40).map((cell, column) => `${column + 1} ${show(cell)}`);
  const list = `${found.join(", ")}${cells.length > found.length ? ", …" : ""}`;
  const advice = `Choose by name or number with ${remedy(kind)}`;
  return new PathpackError("UNCLEAR_COLUMNS", `${cause}. The columns are ${list}. ${advice}`, table.place(row));
}
