/** Places a tree with square corners: to scale if it has lengths, and else with its tips in line. */
import { assignRows, type Layout, type Placement, squareEdge } from "./layout.js";
import type { Node } from "./scene.js";

export const ROW_HEIGHT = 15;
const SCALED_WIDTH = 420;
/** Room for a route's round corner at the root. */
const LEFT = 3;

export interface Phylogram extends Layout {
  /** From the top of the page. */
  leaves: Node[];
  /** Pixels for one unit of length, or 0 when the drawing is not to scale. */
  scale: number;
}

/** `depthOf` gives a node's distance from its root. `top` is the room to leave above. */
export function layOutPhylogram(nodes: Node[], depthOf: ((node: Node) => number) | undefined, top: number): Phylogram {
  const { spots, leaves, levels, height } = assignRows(nodes, ROW_HEIGHT, true);
  // A negative length would run backwards through other branches, so it is drawn as 0.
  const depths = new Map<Node, number>();
  for (const { node, column } of spots) {
    const length = depthOf && node.parent ? Math.max(depthOf(node) - depthOf(node.parent), 0) : 0;
    depths.set(node, depthOf ? (depths.get(node.parent ?? node) ?? 0) + length : column);
  }
  const deepest = [...depths.values()].reduce((most, depth) => Math.max(most, depth), 0);
  const width = depthOf ? SCALED_WIDTH : Math.min(SCALED_WIDTH, 24 * levels);
  const scale = deepest > 0 ? width / deepest : 0;

  const places = new Map<Node, Placement>();
  for (const { node, y: row, isTip } of spots) {
    const [x, y] = [LEFT + Math.round(10 * scale * (depths.get(node) as number)) / 10, top + row];
    const from = node.parent && places.get(node.parent);
    places.set(node, { x, y, width: 0, edge: from ? squareEdge(from, x, y) : "", corner: from?.x, isTip });
  }
  return { width: LEFT + width, height: top + height, places, badges: new Map(), leaves, scale: depthOf ? scale : 0 };
}

/** A round length that takes up to a quarter of the tree's width. */
export function scaleBarLength({ scale }: Phylogram): number {
  const most = SCALED_WIDTH / 4 / scale;
  const exponent = Math.floor(Math.log10(most));
  return [5, 2, 1].map((digit) => Number(`${digit}e${exponent}`)).find((length) => length <= most) ?? most;
}
