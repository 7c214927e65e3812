/** What the page hands to its script. */
export interface PageData {
  width: number;
  height: number;
  nodes: PageNode[];
  rows: PageRow[];
  /** Whether every chosen path is drawn, so that the script can find all that stand in a path's way. */
  showsAllChosen: boolean;
}

export interface PageNode {
  /** An index into `nodes`, smaller than the node's own, or −1. */
  parent: number;
  /** The number of the chosen path through it, or 0. */
  owner: number;
  x: number;
  y: number;
  /** The width of its frame, or 0 for a bare point. */
  frame: number;
  edge: string;
  /** Only for the end of a listed path. */
  name?: string;
}

export interface PageRow {
  path: number;
  /** Indices into `nodes`. */
  from: number;
  to: number;
  weight: number;
  chosen: boolean;
  totalWith: number;
  totalWithout: number;
  breakEven: number;
  /** The row's other cells in the user's table. */
  notes: string;
}
