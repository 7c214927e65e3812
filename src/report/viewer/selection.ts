/** Shows one path on the tree, with the chosen paths in its way. */
import type { PageData, PageNode, PageRow } from "../page-data.js";
import type { Area } from "./camera.js";
import { find, shape } from "./dom.js";

const HINTS = {
  path: "Thick routes are the chosen paths, labelled #number · weight. Select a row to see its path and what stands in its way.",
  pair: "Each coloured route joins one pair, whose number stands beside both tips. Select a row to find its pair.",
};
const MAX_NAMED = 12;

/** The nodes of a row's path, its top last. */
function routeOf(nodes: PageNode[], { from, to }: PageRow): PageNode[] {
  const route: PageNode[] = [];
  let [later, earlier] = [from, to];
  while (later !== earlier) {
    if (later < earlier) [later, earlier] = [earlier, later];
    route.push(nodes[later]);
    later = nodes[later].parent;
  }
  return [...route, nodes[later]];
}

function ring({ x, y, frame }: PageNode, className: string): SVGElement {
  const [width, height] = frame > 0 ? [frame + 6, 26] : [11, 11];
  return shape("rect", { class: className, x: x - width / 2, y: y - height / 2, width, height, rx: height / 2 });
}

function tell({ nodes, noun, showsAllChosen }: PageData, row: PageRow, blockers: number[]): string {
  const ends = `${nodes[row.from].name} to ${nodes[row.to].name}`;
  if (noun === "pair") return `Pair ${row.path} joins ${ends}. ${row.outlook}`;
  const opening = `Path #${row.path}, ${ends}, weight ${row.weight},`;
  if (row.chosen) return `${opening} is chosen. ${row.outlook}`;
  const named = blockers
    .slice(0, MAX_NAMED)
    .map((path) => `#${path}`)
    .join(", ");
  const more = blockers.length > MAX_NAMED ? ` and ${blockers.length - MAX_NAMED} more` : "";
  const caveat = showsAllChosen ? "" : " Chosen paths that are not drawn may be too.";
  const way = blockers.length > 0 ? `In its way: ${named}${more}.` : "No drawn path is in its way.";
  return `${opening} is not chosen. ${way}${caveat} ${row.outlook}`;
}

/** Marks a path, or none. Returns the numbers of the paths in its way, and the area to bring into view. */
export function markPath(data: PageData, row: PageRow | undefined): { blockers: number[]; area?: Area } {
  const route = row ? routeOf(data.nodes, row) : [];
  const shared = route
    .slice(0, data.isEdgeDisjoint ? -1 : undefined)
    .filter(({ owner }) => owner > 0 && owner !== row?.path);
  const blockers = [...new Set(shared.map(({ owner }) => owner))].sort((first, second) => first - second);
  const blocking = new Set(blockers);
  for (const part of document.querySelectorAll<SVGElement>("#view [data-path]")) {
    const path = Number(part.dataset.path);
    part.classList.toggle("blocking", blocking.has(path));
    part.classList.toggle("faded", row !== undefined && path !== row.path && !blocking.has(path));
  }
  find("#story").textContent = row ? tell(data, row, blockers) : `${HINTS[data.noun]} Drag to pan and scroll to zoom.`;
  find("#selected-route").replaceChildren();
  find("#selected-marks").replaceChildren();
  if (!row) return { blockers };

  const d = route
    .slice(0, -1)
    .map(({ edge }) => edge)
    .join("");
  find("#selected-route").append(shape("path", { class: "halo", d }), shape("path", { class: "line", d }));
  const ends = [data.nodes[row.from], data.nodes[row.to]];
  find("#selected-marks").append(
    ...ends.map((node) => ring(node, "end")),
    ...(data.isEdgeDisjoint ? [] : shared).map((node) => ring(node, "collision")),
  );
  const [xs, ys] = [route.map(({ x }) => x), route.map(({ y }) => y)];
  const [x, y] = [Math.min(...xs) - 15, Math.min(...ys) - 15];
  return { blockers, area: { x, y, width: Math.max(...xs) + 15 - x, height: Math.max(...ys) + 15 - y } };
}
