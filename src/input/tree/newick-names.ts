import { NameIndex } from "../../problem/name-index.js";
import { AMBIGUOUS, canonical, type NamedTree, UNKNOWN } from "./named-tree.js";
import { hasChildren, type Newick } from "./newick.js";

const spaced = (name: string): string => name.replaceAll("_", " ");

/** Makes a function that gives the one vertex with a label, or UNKNOWN or AMBIGUOUS. A name wins over a support value. */
function indexLabels(labels: string[], isSupport: (vertex: number) => boolean): (label: unknown) => number {
  const known = new NameIndex();
  const vertices: number[] = [];
  const add = (vertex: number, firstOpen: number): void => {
    const entry = known.add(labels[vertex]);
    if (entry >= firstOpen) vertices[entry] = entry < vertices.length ? AMBIGUOUS : vertex;
  };
  const supports: number[] = [];
  labels.forEach((label, vertex) => {
    if (isSupport(vertex)) supports.push(vertex);
    else if (label !== "") add(vertex, 0);
  });
  const nameCount = vertices.length;
  for (const vertex of supports) add(vertex, nameCount);
  return (label: unknown): number => {
    const entry = known.find(label);
    return entry < 0 ? UNKNOWN : vertices[entry];
  };
}

/** Names a Newick tree's nodes. Labels never merge nodes: one that is empty or repeats gets `#` and a number. */
export function nameNewick(tree: Newick, file: string | undefined): NamedTree {
  const { parents, lengths } = tree;
  const labels = tree.labels.map(canonical);
  // Some programs join several support values by slashes.
  const isSupport = (vertex: number): boolean => hasChildren(tree, vertex) && /^[\d./]+$/.test(labels[vertex]);
  const exact = indexLabels(labels, isSupport);
  let loose: typeof exact | undefined;

  const nameOf = (vertex: number): string => {
    if (exact(labels[vertex]) === vertex) return labels[vertex];
    let name = `${labels[vertex]}#${vertex + 1}`;
    while (exact(name) !== UNKNOWN) name += "#";
    return name;
  };
  const vertexOf = (name: unknown): number => {
    if (typeof name !== "string") return -1;
    const labelled = exact(name);
    const vertex = labelled >= 0 ? labelled : Number(/#(\d+)#*$/.exec(name)?.[1]) - 1;
    return vertex >= 0 && vertex < labels.length && nameOf(vertex) === name ? vertex : -1;
  };
  return {
    vertexCount: parents.length,
    edges: new Int32Array(2 * (parents.length - 1)).map((_, entry) => {
      const child = (entry >> 1) + 1;
      return entry % 2 === 0 ? parents[child] : child;
    }),
    roots: [0],
    labelOf: (vertex) => labels[vertex],
    isAnonymous: (vertex) => labels[vertex] === "" || isSupport(vertex),
    nameOf,
    vertexOf,
    match(name: string): number {
      const vertex = exact(name);
      if (vertex !== UNKNOWN) return vertex;
      loose ??= indexLabels(labels.map(spaced), isSupport);
      const alike = loose(spaced(name));
      // The names that the output gives to unnamed nodes can be read back.
      return alike === UNKNOWN ? vertexOf(name) : alike;
    },
    readLengths: () => Float64Array.from(lengths).subarray(1),
    placeOfEdge: () => ({ file }),
  };
}
