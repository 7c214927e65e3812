/** Reads a tree file and a table of paths into one Instance. */
import { PathpackError } from "../error.js";
import { MAX_NAMED_BYTES } from "../limits.js";
import { checkCount, type Instance } from "../problem/instance.js";
import { decodeText, type Note, type Progress, type Source } from "./decode.js";
import { findMatrix, readMatrix } from "./path-matrix.js";
import { readPathTable } from "./path-table.js";
import { parseTable } from "./table/delimiter.js";
import type { DecimalMark } from "./table/numbers.js";
import { usualEdges, usualEnds } from "./table/usual-names.js";
import { readEdgeList } from "./tree/edge-list.js";
import { usesOf } from "./tree/evidence.js";
import type { NamedTree } from "./tree/named-tree.js";
import { isNewick, parseNewick } from "./tree/newick.js";
import { nameNewick } from "./tree/newick-names.js";

export interface NamedOptions {
  /** The two columns of the edges, by name or by number from 1. */
  treeColumns?: readonly (string | number)[];
  /** The two columns of the ends and, unless every path weighs 1, that of the weight. */
  pathColumns?: readonly (string | number)[];
  /** What stands for "no parent", besides an empty cell. */
  rootMarker?: string;
  /** Settles weights such as 1,234. */
  decimal?: DecimalMark;
  /** A label that `TextDecoder` knows, such as `shift_jis`, for the files that are not Unicode. */
  encoding?: string;
  /** Hears what was assumed about a file. */
  onNote?: Note;
}

const OTHER_FORMATS: [start: RegExp, format: string][] = [
  [/^\s*#NEXUS/i, "NEXUS"],
  [/^\s*<(\?xml|!doctype|html|phyloxml|nex:nexml|nexml|graphml)\b/i, "XML or HTML"],
  [/^\s*(\{\s*"|\[\s*(\{|\[\s*["\d]))/, "JSON"],
  [/^\s*((strict\s+)?(di)?graph\b[^\n,;]*[{[]\s*\n|(strict\s+)?(di)?graph\s+\w*\s*\{)/, "DOT or GML"],
];

function readText(source: Source, wanted: string, options: NamedOptions): string {
  const { file } = source;
  checkCount(source.data.length, "bytes", { file }, MAX_NAMED_BYTES);
  const text = decodeText(source, options);
  const format = OTHER_FORMATS.find(([start]) => start.test(text))?.[1];
  if (!format) return text;
  const cause = `this is ${format}, which pathpack does not read; export it as ${wanted}`;
  throw new PathpackError("UNSUPPORTED_FORMAT", cause, { file, line: 1 });
}

export function parseNamed(
  treeSource: Source,
  pathSource: Source,
  options: NamedOptions,
  progressOf: (activity: string) => Progress = () => () => {},
): Instance {
  const { treeColumns, pathColumns, rootMarker, decimal, onNote: note } = options;
  const treeText = readText(treeSource, "Newick or a CSV list of edges", options);
  const pathText = readText(pathSource, "CSV", options);
  if (pathText.trimEnd().endsWith(");") && isNewick(pathText)) {
    const cause = "this is a Newick tree, but the paths must be a table; are the two files swapped?";
    throw new PathpackError("UNSUPPORTED_FORMAT", cause, { file: pathSource.file, line: 1 });
  }
  const pathTable = parseTable(
    pathText,
    pathSource.file,
    (cells) => usualEnds(cells).length > 0,
    progressOf("reading the paths"),
  );

  const { file } = treeSource;
  let tree: NamedTree;
  if (isNewick(treeText)) {
    if (treeColumns || rootMarker !== undefined) {
      throw new PathpackError("BAD_ARGUMENT", "a Newick tree has neither columns nor a root marker", { file });
    }
    tree = nameNewick(parseNewick(treeText, file, progressOf("reading the tree")), file);
  } else {
    const table = parseTable(treeText, file, (cells) => usualEdges(cells).length > 0, progressOf("reading the tree"));
    const progress = progressOf("numbering the vertices");
    tree = readEdgeList(table, {
      choice: treeColumns,
      rootMarker,
      mark: decimal,
      uses: usesOf(pathTable),
      note,
      progress,
    });
  }
  const reading = { choice: pathColumns, mark: decimal, note, progress: progressOf("matching names") };
  const matrix = pathColumns ? undefined : findMatrix(pathTable, tree);
  const { placeOfPath, ...paths } = matrix
    ? readMatrix(pathTable, matrix, tree, reading)
    : readPathTable(pathTable, tree, reading);
  const { vertexCount, edges, roots, isAnonymous, nameOf, vertexOf, placeOfEdge } = tree;
  return {
    vertexCount,
    edges,
    roots,
    isAnonymous,
    ...paths,
    naming: { nameOf, vertexOf, placeOfEdge, placeOfPath, firstPath: 1 },
  };
}
