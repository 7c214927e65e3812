import { atPlace, PathpackError, type Place } from "../../error.js";
import { nearest } from "../../nearest.js";
import { counted, show } from "../../text.js";
import type { Progress } from "../decode.js";
import type { Table } from "../table/cells.js";
import { AMBIGUOUS, canonical, likenessOf, matchCell, type NamedTree } from "./named-tree.js";

const MAX_LISTED = 5;

/** One error for all names that the tree lacks, each given with its first line. */
function unknownNames(lines: Map<string, number>, labels: string[], file: string | undefined): PathpackError {
  const sentences: string[] = [];
  let place: Place | undefined;
  for (const [name, line] of lines) {
    const likeness = likenessOf(name);
    const suggestion = labels.find((label) => likenessOf(label) === likeness) ?? nearest(name, labels);
    const cause = `${show(name)} is not in the tree${suggestion ? `; the nearest name is ${show(suggestion)}` : ""}`;
    sentences.push(place ? atPlace({ file, line }, cause) : cause);
    place ??= { file, line };
    if (sentences.length === MAX_LISTED) break;
  }
  if (lines.size > MAX_LISTED) sentences.push(`and ${counted(lines.size - MAX_LISTED, "more unknown name")}`);
  return new PathpackError("UNKNOWN_VERTEX", sentences.join("\n  "), place);
}

/** The vertex in each of `count` cells, all of which must name one. */
export function matchAll(
  tree: NamedTree,
  table: Table,
  count: number,
  rowOf: (entry: number) => number,
  columnOf: (entry: number) => number,
  progress: Progress,
): Int32Array {
  const vertices = new Int32Array(count);
  const unknown = new Map<string, number>();
  for (let entry = 0; entry < count; entry++) {
    if (entry % 32768 === 0) progress(entry / count);
    const row = rowOf(entry);
    vertices[entry] = matchCell(tree, table, row, columnOf(entry));
    if (vertices[entry] >= 0) continue;
    const name = canonical(table.cell(row, columnOf(entry)));
    if (name === "") {
      const cause = `a path needs two ends, but column ${columnOf(entry) + 1} is empty in the row of ${show(table.row(row).find(Boolean))}`;
      throw new PathpackError("BAD_TABLE", cause, table.place(row));
    }
    if (vertices[entry] === AMBIGUOUS) throw ambiguousName(name, table.place(row));
    if (!unknown.has(name)) unknown.set(name, table.line(row));
  }
  if (unknown.size > 0) throw unknownNames(unknown, tree.labels, table.file);
  return vertices;
}

export function ambiguousName(name: string, place: Place): PathpackError {
  const cause = `${show(name)} fits more than one node of the tree; give the one you mean a name of its own`;
  return new PathpackError("AMBIGUOUS_NAME", cause, place);
}
