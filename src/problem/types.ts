/** A vertex's name. The number 7 and the text "7" are two vertices. */
export type Vertex = string | number;

/** A candidate: the one route between two vertices, both included. */
export interface Path<V extends Vertex = Vertex> {
  readonly from: V;
  readonly to: V;
  readonly weight: number;
}

export interface Problem<V extends Vertex = Vertex> {
  /** Pairs of vertices that form a tree or a forest. */
  readonly edges: readonly (readonly V[])[];
  readonly paths: readonly Path<V>[];
  /** Needed only for vertices that no edge touches. */
  readonly vertices?: readonly V[];
}

/** A problem over the vertices 0 … vertexCount − 1. */
export interface IndexedProblem {
  readonly vertexCount: number;
  /** Two entries an edge. */
  readonly edges: Int32Array;
  /** Two entries a path. */
  readonly ends: Int32Array;
  readonly weights: Float64Array;
}

export interface Total {
  total: number;
  /** Present only when weights had to be rounded: the total is at most this far from the exact optimum. */
  errorBound?: number;
}

export interface Solution<V extends Vertex = Vertex> extends Total {
  /** Indices into `paths`, ascending. */
  chosen: number[];
  /** The proof of optimality. Prices of zero are left out. */
  prices: Map<V, number>;
}

export interface IndexedSolution extends Total {
  /** Path numbers from 0, ascending. */
  chosen: Int32Array;
  /** The proof of optimality, by vertex. */
  prices: Float64Array;
}

/** `errorBound` is there when weights had to be rounded and the solution did not say so. */
export type Verdict = { ok: true; errorBound?: number } | { ok: false; reason: string };

export interface PathExplanation {
  chosen: boolean;
  /** The best total when this path must be taken. */
  totalWith: number;
  /** The best total when it must not. */
  totalWithout: number;
  /** The weight at which the two tie. Above it the path is in every best choice, below it in none. */
  breakEven: number;
}

export interface Explanation extends Total {
  /** One entry a path, in input order. */
  paths: PathExplanation[];
}

/** What a solution says. None of it is trusted, not even its types. */
export interface Claim {
  total: unknown;
  errorBound?: unknown;
  /** Paths as the user numbers them. `from`, `to` and `weight` are compared with the input where present. */
  chosen: Iterable<{ path: unknown; from?: unknown; to?: unknown; weight?: unknown }>;
  /** Pairs of a vertex's name and its price. */
  prices: Iterable<readonly [unknown, unknown]>;
}
