/** The tree as SVG. Its look is all in attributes, which every editor reads and the page's styles can override. */
import type { Instance } from "../problem/instance.js";
import { type Box, LABEL_HEIGHT, type Layout, layOut, type Placement } from "./layout.js";
import { escapeMarkup, FONT, FONT_SIZE, widthOf } from "./lettering.js";
import type { Node, Scene } from "./scene.js";

/** From Okabe and Ito's palette for colour-blind readers, each with an ink that can be read on it. */
const COLOURS = [
  ["#0072b2", "#fff"],
  ["#e69f00", "#000"],
  ["#009e73", "#000"],
  ["#cc79a7", "#000"],
  ["#56b4e9", "#000"],
  ["#d55e00", "#000"],
];
const INK = "#1b1f24";
export const EDGE = "#8a929c";
const BADGE_HEIGHT = 16;
const MARGIN = 20;

export interface Drawing {
  layout: Layout;
  /** The contents of an `svg` element. */
  markup: string;
}

export function text(words: string, left: number, y: number, attributes: string = ""): string {
  const fit = `textLength="${widthOf(words)}" lengthAdjust="spacingAndGlyphs"`;
  return `<text x="${Math.round(10 * left) / 10}" y="${y + 4}" ${fit}${attributes}>${escapeMarkup(words)}</text>`;
}

function framed(words: string, { x, y, width }: Box, height: number, frame: string, ink: string = ""): string {
  const box = `x="${x - width / 2}" y="${y - height / 2}" width="${width}" height="${height}"`;
  return `<rect ${box} ${frame}/>${text(words, x - widthOf(words) / 2, y, ink)}`;
}

/** The table has every digit; a badge with seventeen would push the tree apart. */
function shortNumber(value: number): string {
  return Number.isInteger(value) || `${value}`.length <= 9 ? `${value}` : `≈${Number(value.toPrecision(5))}`;
}

export type Colours = Map<number, string[]>;

/**
 * Colours take turns down the page, so that neighbours differ. So do paths that meet, and those in rows side by side,
 * as far as colours last. `rows` holds the paths from the top, each once or more.
 */
export function assignColours(rows: number[], { routes }: Scene): Colours {
  const colours: Colours = new Map();
  const recent = new Map<Node, string[][]>();
  const beside = new Map<number, number[]>();
  rows.forEach((path, row) => {
    beside.set(path, [...(beside.get(path) ?? []), rows[row - 1], rows[row + 1]]);
  });
  let turn = 0;
  for (const [path, neighbours] of beside) {
    const meetings = (routes.get(path) ?? []).filter(({ visitors }) => visitors.length > 1);
    const used = new Set([
      ...meetings.flatMap((node) => recent.get(node) ?? []),
      ...neighbours.map((other) => colours.get(other)),
    ]);
    used.delete(undefined);
    while (used.size < COLOURS.length && used.has(COLOURS[turn % COLOURS.length])) turn++;
    const colour = COLOURS[turn++ % COLOURS.length];
    colours.set(path, colour);
    for (const node of meetings) recent.set(node, [...(recent.get(node) ?? []), colour].slice(3 - COLOURS.length));
  }
  return colours;
}

export function badge(
  words: string,
  box: Box,
  [fill, ink]: string[],
  number: number,
  height: number = BADGE_HEIGHT,
): string {
  return `<g class="badge" data-path="${number}">${framed(words, box, height, `rx="3" fill="${fill}"`, ` fill="${ink}"`)}</g>`;
}

/** The path data of a route. Where it turns at a bar that others touch too, it keeps to its own stretch of the bar. */
function routeData([top, ...below]: Node[], placeOf: (node: Node) => Placement, ownsTop: boolean): string {
  const turning = below.filter(({ parent }) => parent === top).map(placeOf);
  const isTopShared = top.visitors.length > 1 || (turning.length === 2 && !ownsTop);
  const isOnSharedBar = isTopShared && turning[0].corner !== undefined;
  const edges = below.filter(({ parent }) => !isOnSharedBar || parent !== top).map((node) => placeOf(node).edge);
  if (!isOnSharedBar) return `M${placeOf(top).x} ${placeOf(top).y}h0${edges.join("")}`;
  const [first, second] = turning;
  return `M${first.x} ${first.y}H${first.corner}${second ? `V${second.y}H${second.x}` : ""}${edges.join("")}`;
}

interface Style {
  routeWidth: number;
  /** Whether a route is drawn all the way to the point of its top. */
  ownsTops: boolean;
}

interface Lettering {
  /** Markup that takes the page's ink. */
  names: string[];
  badges: string[];
}

/** The edges and the chosen routes, under their lettering. Paths are shown from 1. */
export function drawTree(
  scene: Scene,
  { places }: Layout,
  colours: Colours,
  { routeWidth, ownsTops }: Style,
  { names, badges }: Lettering,
): string {
  const placeOf = (node: Node): Placement => places.get(node) as Placement;
  const edgesOf = (isAfterGap: boolean): string =>
    scene.nodes.map((node) => (node.isAfterGap === isAfterGap ? placeOf(node).edge : "")).join("");
  const routes = [...scene.routes].map(
    ([path, route]) =>
      `<path class="route" data-path="${path + 1}" stroke="${colours.get(path)?.[0]}" d="${routeData(route, placeOf, ownsTops)}"/>`,
  );
  return `<g font-family="${FONT}" font-size="${FONT_SIZE}">
<g fill="none" stroke-linecap="round" stroke-linejoin="round">
<path class="edges" stroke="${EDGE}" stroke-width="1.2" d="${edgesOf(false)}"/>
<g stroke-width="${routeWidth}">${routes.join("\n")}</g>
<path class="gaps" stroke="${INK}" stroke-opacity=".6" stroke-dasharray="2 4" d="${edgesOf(true)}"/>
<g id="selected-route"/>
</g>
<g class="names" fill="${INK}">${names.filter(Boolean).join("\n")}</g>
<g id="selected-marks"/>
${badges.join("\n")}
</g>`;
}

export function draw({ weights, isAnonymous }: Instance, scene: Scene): Drawing {
  const badgeOf = (path: number): string => `#${path + 1} · ${shortNumber(weights[path])}`;
  const badgeWidths = new Map([...scene.routes.keys()].map((path) => [path, Math.ceil(widthOf(badgeOf(path))) + 10]));
  const layout = layOut(scene.nodes, badgeWidths, isAnonymous !== undefined);
  const boxes = [...layout.badges].sort(([, first], [, second]) => first.y - second.y || first.x - second.x);
  const colours = assignColours(
    boxes.map(([path]) => path),
    scene,
  );

  const names = scene.nodes.map((node) => {
    const place = layout.places.get(node) as Placement;
    if (!node.label) return "";
    if (place.isTip) return text(node.label, place.x + 8, place.y);
    const outline =
      node.visitors.length === 1
        ? `stroke="${colours.get(node.visitors[0])?.[0]}" stroke-width="2.5"`
        : `stroke="${EDGE}"`;
    return framed(node.label, place, LABEL_HEIGHT, `rx="${LABEL_HEIGHT / 2}" fill="#fff" ${outline}`);
  });
  const badges = boxes.map(([path, box]) => badge(badgeOf(path), box, colours.get(path) as string[], path + 1));
  return {
    layout,
    markup: drawTree(scene, layout, colours, { routeWidth: 6, ownsTops: !scene.isEdgeDisjoint }, { names, badges }),
  };
}

/** The drawing as a file of its own, on white, with its caption below. */
export function standAlone(markup: string, layout: Pick<Layout, "width" | "height">, caption: string[]): string {
  const width = Math.ceil(Math.max(layout.width, ...caption.map(widthOf))) + 2 * MARGIN;
  const height = layout.height + 18 * caption.length + 2 * MARGIN + 10;
  const lines = caption.map((line, index) => text(line, MARGIN, MARGIN + layout.height + 20 + 18 * index));
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img">
<title>${escapeMarkup(caption[0])}</title>
<rect width="${width}" height="${height}" fill="#fff"/>
<g transform="translate(${Math.round((width - layout.width) / 2)} ${MARGIN})">${markup}</g>
<g font-family="${FONT}" font-size="${FONT_SIZE}" fill="${INK}">${lines.join("\n")}</g>
</svg>
`;
}
