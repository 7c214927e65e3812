/** Decides what a report shows: everything, or for a large input the telling paths and the tree between them. */
import { type Forest, orderForest } from "../core/forest.js";
import { ownersOf, verticesOf } from "../core/route.js";
import type { Figures } from "../problem/explain.js";
import type { Instance } from "../problem/instance.js";
import type { Solved } from "../problem/solve.js";
import { clip, grouped, printable } from "../text.js";

/** Up to so many vertices are all drawn, and so many paths all listed. */
const MAX_WHOLE = 5000;
const SUMMARY_CHOSEN = 300;
const SUMMARY_REJECTED = 200;
const MAX_NAME = 48;

/** A drawn vertex. There are at most a few thousand. */
export interface Node {
  vertex: number;
  /** Empty for an inner node of a Newick tree that has no name worth showing. */
  label: string;
  parent: Node | undefined;
  children: Node[];
  /** Whether vertices are left out between it and its parent. */
  isAfterGap: boolean;
  /** The listed chosen path that runs through it, or −1. */
  owner: number;
}

export interface Scene {
  /** Parents before children. */
  nodes: Node[];
  /** The listed paths, ascending. Their ends are all drawn. */
  paths: number[];
  /** Sentences on what is left out. */
  omissions: string[];
}

export function shortName({ naming }: Instance, vertex: number): string {
  return clip(printable(`${naming.nameOf(vertex)}`), MAX_NAME);
}

export function composeScene(solved: Solved, figures: Figures, mustSummarise: boolean = false): Scene {
  const { instance, packing } = solved;
  const { vertexCount, ends, weights } = instance;
  const isWhole = vertexCount <= MAX_WHOLE && !mustSummarise;
  const chosen = best(packing.chosen, isWhole ? MAX_WHOLE : SUMMARY_CHOSEN, (path) => weights[path]);
  const others = new Int32Array(weights.length).map((_, path) => path).filter((path) => !figures.chosen[path]);
  const rejected = best(
    others,
    isWhole ? MAX_WHOLE - chosen.length : SUMMARY_REJECTED,
    (path) => figures.totalWith[path],
  );
  const paths = [...chosen, ...rejected].sort((first, second) => first - second);

  const pathEnds = new Set(paths.flatMap((path) => [ends[2 * path], ends[2 * path + 1]]));
  const firstVertices = Array.from({ length: isWhole ? vertexCount : SUMMARY_REJECTED }, (_, vertex) => vertex);
  const forest = rootForDrawing(solved);
  const owners = ownersOf(forest, ends, chosen);
  const labelOf = (vertex: number): string =>
    instance.isAnonymous?.(vertex) && !pathEnds.has(vertex) ? "" : shortName(instance, vertex);
  const nodes = skeleton(forest, isWhole || paths.length === 0 ? firstVertices : pathEnds, owners, labelOf);

  const omissions = [
    chosen.length < packing.chosen.length &&
      `Only the ${grouped(chosen.length)} heaviest of the ${grouped(packing.chosen.length)} chosen paths are shown.`,
    nodes.length < vertexCount &&
      `Only ${grouped(nodes.length)} of the ${grouped(vertexCount)} vertices are drawn; a dashed edge stands for a longer route.`,
    rejected.length < others.length &&
      `Of the ${grouped(others.length)} rejected paths, the ${grouped(rejected.length)} nearest to being chosen are listed.`,
  ];
  return { nodes, paths, omissions: omissions.filter((sentence) => sentence !== false) };
}

/** The `count` paths with the highest scores. A numeric sort finds the threshold; a comparing one would be slow. */
function best(paths: Int32Array, count: number, scoreOf: (path: number) => number): number[] {
  if (paths.length <= count) return [...paths];
  const threshold = Float64Array.from(paths, scoreOf).sort()[paths.length - count];
  const above = paths.filter((path) => scoreOf(path) > threshold);
  return [...above, ...paths.filter((path) => scoreOf(path) === threshold).subarray(0, count - above.length)];
}

/** Roots each tree where its file does, a line at one end, and any other tree at its busiest vertex. */
function rootForDrawing({ instance, forest }: Solved): Forest {
  const { vertexCount, edges } = instance;
  const treeAt = new Int32Array(vertexCount);
  for (let here = vertexCount - 1; here >= 0; here--) {
    treeAt[here] = forest.parent[here] === vertexCount ? here : treeAt[forest.parent[here]];
  }
  const rootOf = new Int32Array(vertexCount).fill(-1);
  const treeOf = (vertex: number): number => treeAt[forest.position[vertex]];
  const propose = (vertex: number): void => {
    if (rootOf[treeOf(vertex)] < 0) rootOf[treeOf(vertex)] = vertex;
  };
  instance.roots?.forEach(propose);
  const degrees = new Int32Array(vertexCount);
  for (const vertex of edges) degrees[vertex]++;
  const busiest = new Int32Array(vertexCount);
  for (let vertex = 0; vertex < vertexCount; vertex++)
    busiest[treeOf(vertex)] = Math.max(busiest[treeOf(vertex)], degrees[vertex]);
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    const most = busiest[treeOf(vertex)];
    if (most > 2 ? degrees[vertex] === most : degrees[vertex] < 2) propose(vertex);
  }
  return orderForest(
    vertexCount,
    edges,
    rootOf.filter((root) => root >= 0),
  ) as Forest;
}

/** The wanted vertices and the branch points between them. */
function skeleton(
  forest: Forest,
  wanted: Iterable<number>,
  owners: Int32Array,
  labelOf: (vertex: number) => string,
): Node[] {
  const { vertexCount, position, parent } = forest;
  // How many branches below a position hold a wanted vertex. A wanted vertex counts as two.
  const branches = new Int32Array(vertexCount + 1);
  for (const vertex of wanted) branches[position[vertex]] = 2;
  for (let here = 0; here < vertexCount; here++) if (branches[here] > 0) branches[parent[here]]++;

  const vertices = verticesOf(forest);
  const nodes: Node[] = [];
  const nearest = new Int32Array(vertexCount + 1).fill(-1);
  for (let here = vertexCount - 1; here >= 0; here--) {
    nearest[here] = nearest[parent[here]];
    if (branches[here] < 2) continue;
    const above: Node | undefined = nodes[nearest[here]];
    const vertex = vertices[here];
    const isAfterGap = above !== undefined && branches[parent[here]] < 2;
    const node: Node = { vertex, label: labelOf(vertex), parent: above, children: [], isAfterGap, owner: owners[here] };
    above?.children.push(node);
    nearest[here] = nodes.push(node) - 1;
  }
  for (const { children } of nodes) children.sort((first, second) => first.vertex - second.vertex);
  return nodes;
}
