import { atPlace, PathpackError } from "../../error.js";
import { MAX_NAMED_COUNT } from "../../limits.js";
import { checkCount } from "../../problem/instance.js";
import { NameIndex } from "../../problem/name-index.js";
import { show } from "../../text.js";
import type { Note, Progress } from "../decode.js";
import type { Table } from "../table/cells.js";
import { findLayout } from "../table/columns.js";
import type { Request } from "../table/header.js";
import { isNumeric } from "../table/numbers.js";
import { usualEnds } from "../table/usual-names.js";
import { canonical, type NamedTree } from "./named-tree.js";

/** What programs write for "no parent". */
const USUAL_MARKERS = ["0", "-1", "NA", "N/A", "NaN", "NULL", "null", "None", "none", "-"];

interface Options {
  choice: Request["choice"];
  rootMarker: string | undefined;
  note: Note | undefined;
  progress: Progress;
}

/** Reads a table of edges. The paths table helps to tell its header from its first edge. */
export function readEdgeList(
  table: Table,
  pathTable: Table,
  { choice, rootMarker, note, progress }: Options,
): NamedTree {
  const isVertex = (row: number, column: number, columns: number[]): boolean => {
    const name = table.cell(row, column);
    // A file that goes on with c after a and b is counting its vertices off in letters.
    if (`${table.row(row)},${table.cell(row + 1, 0)}`.toLowerCase() === "a,b,c") return true;
    return name !== "" && (recurs(table, row, name, columns) || isUsedByPaths(pathTable, name));
  };
  const { heading, rows, names, columns } = findLayout(table, { kind: "tree", choice, isVertex, note });
  const marker = canonical(rootMarker?.trim() ?? "");

  const known = new NameIndex<string>();
  const edges = new Int32Array(2 * rows.length);
  const edgeLines = new Int32Array(rows.length);
  const roots: number[] = [];
  let edgeCount = 0;
  const vertexIn = (row: number, column: number): number => {
    const name = canonical(table.cell(row, column));
    return name === "" || name === marker ? -1 : known.add(name);
  };
  rows.forEach((row, index) => {
    if (index % 16384 === 0) progress(index / rows.length);
    const first = vertexIn(row, columns[0]);
    const second = vertexIn(row, columns[1]);
    if (first >= 0 && second >= 0) {
      edges[2 * edgeCount] = first;
      edges[2 * edgeCount + 1] = second;
      edgeLines[edgeCount++] = table.lines[row];
    } else if (first >= 0 || second >= 0) roots.push(Math.max(first, second));
    else throw new PathpackError("BAD_TABLE", "this row names no vertex", table.place(row));
  });
  const { file } = table;
  if (rows.length === 0) throw new PathpackError("EMPTY_INPUT", "the tree file has only a header", table.place(0));
  checkCount(known.names.length, "vertices", { file }, MAX_NAMED_COUNT);

  const tree: NamedTree = {
    vertexCount: known.names.length,
    edges: edges.subarray(0, 2 * edgeCount),
    roots,
    labels: known.names,
    nameOf: (vertex) => known.names[vertex],
    vertexOf: (name) => known.find(name),
    match: (name) => known.find(name),
    placeOfEdge: (edge) => ({ file, line: edgeLines[edge] }),
  };
  checkNoFloatColumn(tree);
  if (edgeLines[0] === table.lines[rows[0]] && rows.length > 1 && !heading.header && isApart(tree)) {
    note?.(
      atPlace(
        table.place(rows[0]),
        "this row is read as an edge that touches no other; if it is a header, write from and to in it",
      ),
    );
  }
  const childSide = columns.findIndex((column) => names[column].toLowerCase() === "child");
  if (roots.length === 0) tree.roots = findRoots(tree, childSide);
  const suspect = marker === "" ? findUnmarkedRoot(tree) : undefined;
  if (suspect !== undefined) {
    note?.(
      atPlace({ file }, `${show(suspect)} is read as a vertex; if it means "no parent", add --root-marker ${suspect}`),
    );
  }
  return tree;
}

function recurs(table: Table, row: number, name: string, columns: number[]): boolean {
  for (let other = 0; other < table.rowCount; other++) {
    if (table.cell(other, columns[0]) !== name && table.cell(other, columns[1]) !== name) continue;
    // Files that were joined repeat their header.
    if (columns.some((column) => table.cell(other, column) !== table.cell(row, column))) return true;
  }
  return false;
}

/** Rows that may be the paths table's own title or header are no evidence. */
function isUsedByPaths(table: Table, name: string): boolean {
  for (let row = 0, fullRows = 0; row < table.rowCount; row++) {
    if (table.width(row) < 2) continue;
    fullRows++;
    if (table.cell(row, 0) !== name && table.cell(row, 1) !== name) continue;
    const cells = table.row(row);
    const isWeighed = cells.slice(2).some(isNumeric) && `${cells}` !== "0,1,2";
    if (isWeighed || (fullRows > 1 && usualEnds(cells).length === 0 && `${cells}` !== `${table.row(0)}`)) return true;
  }
  return false;
}

/** Whether the first edge, which joins vertices 0 and 1, is a tree by itself. */
function isApart({ edges }: NamedTree): boolean {
  return edges.indexOf(0, 2) < 0 && edges.indexOf(1, 2) < 0;
}

/** pandas writes a column of integers as 1.0, 2.0 once a cell is empty, which would cut the tree at every vertex. */
function checkNoFloatColumn({ edges, labels, match, placeOfEdge }: NamedTree): void {
  for (const side of [0, 1]) {
    if (!edges.every((vertex, entry) => entry % 2 !== side || /^-?\d+\.0$/.test(labels[vertex]))) continue;
    const entry = edges.findIndex((vertex, at) => at % 2 === side && match(labels[vertex].slice(0, -2)) >= 0);
    if (entry < 0) continue;
    const name = labels[edges[entry]];
    const cause = `${show(name)} and ${show(name.slice(0, -2))} would be two vertices, as names are text; save this column as integers`;
    throw new PathpackError("AMBIGUOUS_NAME", cause, placeOfEdge(entry >> 1));
  }
}

/** The vertices that are nobody's child, when one column is known to hold the children. */
function findRoots({ vertexCount, edges }: NamedTree, childSide: number): number[] {
  if (childSide < 0) return [];
  const isChild = new Uint8Array(vertexCount);
  for (let entry = childSide; entry < edges.length; entry += 2) isChild[edges[entry]] = 1;
  const roots: number[] = [];
  for (let vertex = 0; vertex < vertexCount; vertex++) if (!isChild[vertex]) roots.push(vertex);
  return roots;
}

/** A usual marker that stands several times, always in the same column, would silently join separate trees. */
function findUnmarkedRoot({ edges, match }: NamedTree): string | undefined {
  return USUAL_MARKERS.find((marker) => {
    const vertex = match(marker);
    if (vertex < 0) return false;
    const counts = [0, 0];
    for (let entry = 0; entry < edges.length; entry++) if (edges[entry] === vertex) counts[entry % 2]++;
    // In a first column, 0 is as a rule the true root of a tree that counts from 0.
    return (counts[0] === 0 && counts[1] > 1) || (counts[1] === 0 && counts[0] > 1 && marker !== "0");
  });
}
