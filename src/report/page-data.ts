/** What the page hands to its script. */
export interface PageData {
  width: number;
  height: number;
  nodes: PageNode[];
  /** What the page calls a row. */
  noun: "path" | "pair";
  /** The table's columns after the number and the two ends. */
  columns: { title: string; hint?: string }[];
  rows: PageRow[];
  /** Whether every chosen path is drawn, so that the script can find all that stand in a path's way. */
  showsAllChosen: boolean;
  isEdgeDisjoint: boolean;
}

export interface PageNode {
  /** An index into `nodes`, smaller than the node's own, or −1. */
  parent: number;
  /** The number of the chosen path that occupies it or, for edge-disjoint paths, the edge above it. Else 0. */
  owner: number;
  x: number;
  y: number;
  /** The width of its frame, or 0 for a bare point. */
  frame: number;
  edge: string;
  /** Only for the end of a listed path. */
  name?: string;
}

export type Cell = string | number;

export interface PageRow {
  path: number;
  /** Indices into `nodes`. */
  from: number;
  to: number;
  weight: number;
  chosen: boolean;
  /** Whether a path that must be taken is in its way. */
  isBlocked?: true;
  cells: Cell[];
  /** The sentences that end its story. */
  outlook: string;
}
