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
const EDGE = "#8a929c";
const BADGE_HEIGHT = 16;
const MARGIN = 20;

export interface Drawing {
  layout: Layout;
  /** The contents of an `svg` element. */
  markup: string;
}

function text(words: string, left: number, y: number, attributes: string = ""): string {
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

export function draw({ weights, naming, isAnonymous }: Instance, { nodes }: Scene): Drawing {
  const members = new Map<number, Node[]>();
  for (const node of nodes) {
    if (node.owner >= 0) (members.get(node.owner) ?? members.set(node.owner, []).get(node.owner))?.push(node);
  }
  const badgeOf = (path: number): string => `#${path + naming.firstPath} · ${shortNumber(weights[path])}`;
  const badgeWidths = new Map([...members.keys()].map((path) => [path, Math.ceil(widthOf(badgeOf(path))) + 10]));
  const layout = layOut(nodes, badgeWidths, isAnonymous !== undefined);
  const placeOf = (node: Node): Placement => layout.places.get(node) as Placement;
  const edgesOf = (some: Node[]): string => some.map((node) => placeOf(node).edge).join("");

  // Colours take turns down the page, so neighbours differ.
  const badges = [...layout.badges].sort(([, first], [, second]) => first.y - second.y || first.x - second.x);
  const colours = new Map(badges.map(([path], index) => [path, COLOURS[index % COLOURS.length]]));
  const colourOf = (path: number): string | undefined => colours.get(path)?.[0];

  const routes = [...members].map(([path, [top, ...below]]) => {
    const start = `M${placeOf(top).x} ${placeOf(top).y}h0`;
    return `<path class="route" data-path="${path + naming.firstPath}" stroke="${colourOf(path)}" d="${start}${edgesOf(below)}"/>`;
  });
  const labels = nodes.map((node) => {
    const place = placeOf(node);
    if (!node.label) return "";
    if (place.isTip) return text(node.label, place.x + 8, place.y);
    const outline = node.owner < 0 ? `stroke="${EDGE}"` : `stroke="${colourOf(node.owner)}" stroke-width="2.5"`;
    return framed(node.label, place, LABEL_HEIGHT, `rx="${LABEL_HEIGHT / 2}" fill="#fff" ${outline}`);
  });
  const badgeMarkup = badges.map(([path, box]) => {
    const contents = framed(
      badgeOf(path),
      box,
      BADGE_HEIGHT,
      `rx="3" fill="${colourOf(path)}"`,
      ` fill="${colours.get(path)?.[1]}"`,
    );
    return `<g class="badge" data-path="${path + naming.firstPath}">${contents}</g>`;
  });

  const markup = `<g font-family="${FONT}" font-size="${FONT_SIZE}">
<g fill="none" stroke-linecap="round" stroke-linejoin="round">
<path class="edges" stroke="${EDGE}" stroke-width="1.2" d="${edgesOf(nodes.filter((node) => !node.isAfterGap))}"/>
<g stroke-width="6">${routes.join("\n")}</g>
<path class="gaps" stroke="${INK}" stroke-opacity=".6" stroke-dasharray="2 4" d="${edgesOf(nodes.filter((node) => node.isAfterGap))}"/>
<g id="selected-route"/>
</g>
<g class="names" fill="${INK}">${labels.filter(Boolean).join("\n")}</g>
<g id="selected-marks"/>
${badgeMarkup.join("\n")}
</g>`;
  return { layout, markup };
}

/** The drawing as a file of its own, on white, with its caption below. */
export function standAlone({ layout, markup }: Drawing, caption: string[]): string {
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
