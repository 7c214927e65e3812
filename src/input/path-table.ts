import { atPlace, PathpackError } from "../error.js";
import { MAX_NAMED_CELLS, MAX_NAMED_COUNT } from "../limits.js";
import { checkCount, type Instance } from "../problem/instance.js";
import { show } from "../text.js";
import type { Note, Progress } from "./decode.js";
import type { Table } from "./table/cells.js";
import { findLayout } from "./table/columns.js";
import type { Request } from "./table/header.js";
import { type DecimalMark, parseWeights } from "./table/numbers.js";
import { AMBIGUOUS, canonical, type NamedTree, UNKNOWN } from "./tree/named-tree.js";
import { unknownNames } from "./tree/unknown-names.js";

interface Options {
  choice: Request["choice"];
  mark: DecimalMark | undefined;
  note: Note | undefined;
  progress: Progress;
}

/** Reads the candidates and joins them to their tree. */
export function readPathTable(table: Table, tree: NamedTree, { choice, mark, note, progress }: Options): Instance {
  const { file } = table;
  const isVertex = (row: number, column: number): boolean => tree.match(canonical(table.cell(row, column))) !== UNKNOWN;
  const { heading, rows, names, columns } = findLayout(table, { kind: "paths", choice, isVertex, note });
  for (let row = 0; row < heading.titleCount; row++) checkTitle(table, row, columns, tree);
  if (!heading.header && heading.titleCount > 0)
    note?.(atPlace(table.place(rows[0]), "what stands above this row is read as a title"));
  checkCount(rows.length, "paths", { file }, MAX_NAMED_COUNT);
  const lines = rows.map((row) => table.lines[row]);
  const placeOfPath = (path: number): { file: string | undefined; line: number } => ({ file, line: lines[path] });

  const ends = new Int32Array(2 * rows.length);
  const unknown = new Map<string, number>();
  for (let entry = 0; entry < ends.length; entry++) {
    if (entry % 32768 === 0) progress(entry / ends.length);
    const path = entry >> 1;
    const name = canonical(table.cell(rows[path], columns[entry % 2]));
    if (name === "") {
      const cause = `a path needs two ends, but column ${columns[entry % 2] + 1} is empty`;
      throw new PathpackError("BAD_TABLE", cause, placeOfPath(path));
    }
    ends[entry] = tree.match(name);
    if (ends[entry] === UNKNOWN && !unknown.has(name)) unknown.set(name, lines[path]);
    if (ends[entry] === AMBIGUOUS) {
      const cause = `${show(name)} fits more than one node of the tree; give the one you mean a name of its own`;
      throw new PathpackError("AMBIGUOUS_NAME", cause, placeOfPath(path));
    }
  }
  if (unknown.size > 0) throw unknownNames(unknown, tree.labels, file);

  const cellsOf = (column: number): string[] => Array.from(rows, (row) => table.cell(row, column));
  const weighing =
    columns.length === 2
      ? { weights: new Float64Array(rows.length).fill(1) }
      : parseWeights(cellsOf(columns[2]), { mark, delimiter: table.delimiter, note, placeOf: placeOfPath });
  // Rows of very different widths would otherwise be padded past any memory.
  checkCount(names.length * rows.length, "cells", { file }, MAX_NAMED_CELLS);

  const { vertexCount, edges, roots, isAnonymous, nameOf, vertexOf, placeOfEdge } = tree;
  return {
    vertexCount,
    edges,
    roots,
    isAnonymous,
    ends,
    ...weighing,
    naming: { nameOf, vertexOf, placeOfEdge, placeOfPath, firstPath: 1 },
    otherColumns: names.flatMap((name, column) => (columns.includes(column) ? [] : [{ name, cells: cellsOf(column) }])),
  };
}

/** A path that was taken for a title would be lost in silence: one above the header, or with other delimiters. */
function checkTitle(table: Table, row: number, columns: number[], { match }: NamedTree): void {
  const first = table.cell(row, 0);
  const readings = [columns.map((column) => table.cell(row, column)), first.split(/[,;\t]/), first.split(/\s+/)];
  const isVertex = (name: string = ""): boolean => match(canonical(name.trim().replace(/^"|"$/g, ""))) !== UNKNOWN;
  if (!readings.some(([from, to]) => isVertex(from) && isVertex(to))) return;
  const cause = `this row looks like a path, but it stands above the header or is not separated by ${show(table.delimiter)} like the rest`;
  throw new PathpackError("BAD_TABLE", cause, table.place(row));
}
