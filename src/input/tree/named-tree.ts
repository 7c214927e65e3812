import type { Instance, Naming } from "../../problem/instance.js";

/** What `match` gives for a name that no vertex carries, and for one that several do. */
export const UNKNOWN = -1;
export const AMBIGUOUS = -2;

/** A tree file of either kind, before its paths are read. */
export interface NamedTree extends Pick<Naming, "nameOf" | "vertexOf" | "placeOfEdge"> {
  vertexCount: number;
  edges: Int32Array;
  roots: number[];
  /** Each vertex's name as the file gives it. In Newick it may be empty or repeat. */
  labels: string[];
  isAnonymous?: Instance["isAnonymous"];
  /** The vertex that a name in the paths table means, or UNKNOWN or AMBIGUOUS. */
  match(name: string): number;
}

/** One spelling for names that look the same. The test spares plain names the cost. */
export function canonical(name: string): string {
  return /[^ -~]/.test(name) ? name.normalize().replace(/\p{Zs}/gu, " ") : name;
}
