/** A finished picture, and the two files that are made of it. */
import type { Instance } from "../problem/instance.js";
import { type Drawing, standAlone } from "./drawing.js";
import type { Placement } from "./layout.js";
import { escapeMarkup } from "./lettering.js";
import type { PageData, PageNode, PageRow } from "./page-data.js";
import { type Scene, shortName } from "./scene.js";
import { mainMarkup } from "./viewer/markup.js";

/** The bundled viewer/ and its style sheet, filled in by the build. */
declare const VIEWER_SCRIPT: string;
declare const VIEWER_STYLE: string;

/** Plain data, so that a worker can hand it over. */
export interface Picture {
  headline: string;
  remarks: string[];
  /** How to read the drawing when it stands alone. */
  legend: string;
  /** Sentences on what is left out. */
  omissions: string[];
  /** The contents of an `svg` element. */
  markup: string;
  data: PageData;
}

export type Table = Pick<PageData, "noun" | "columns"> & {
  describe(path: number): Pick<PageRow, "chosen" | "isBlocked" | "cells" | "outlook">;
};

export function pageDataOf(
  instance: Instance,
  scene: Scene,
  { layout }: Drawing,
  { describe, ...table }: Table,
): PageData {
  const { ends, weights, naming } = instance;
  const indices = new Map(scene.nodes.map(({ vertex }, index) => [vertex, index]));
  const indexOf = (vertex: number | undefined): number => indices.get(vertex ?? -1) ?? -1;
  const nodes = scene.nodes.map((node): PageNode => {
    const { x, y, width, edge, isTip } = layout.places.get(node) as Placement;
    return {
      parent: indexOf(node.parent?.vertex),
      owner: node.owner + naming.firstPath,
      x,
      y,
      frame: isTip ? 0 : width,
      edge,
    };
  });
  const endAt = (entry: number): number => {
    nodes[indexOf(ends[entry])].name = shortName(instance, ends[entry]);
    return indexOf(ends[entry]);
  };
  const rows = scene.paths.map((path) => ({
    path: path + naming.firstPath,
    from: endAt(2 * path),
    to: endAt(2 * path + 1),
    weight: weights[path],
    ...describe(path),
  }));
  const { showsAllChosen, isEdgeDisjoint } = scene;
  return { width: layout.width, height: layout.height, nodes, ...table, rows, showsAllChosen, isEdgeDisjoint };
}

export function renderSvg({ headline, remarks, legend, omissions, markup, data }: Picture): string {
  return standAlone(markup, data, [headline, ...remarks, legend, ...omissions]);
}

/** One self-contained page. Its policy forbids every request, so it can neither need nor use a network. */
export function renderPage({ headline, remarks, omissions, markup, data }: Picture): string {
  const command = data.noun === "pair" ? "pairs" : `explain${data.isEdgeDisjoint ? " --path K" : ""}`;
  const advice =
    omissions.length > 0 ? ` <code>pathpack ${command}</code> gives the figures of every ${data.noun}.` : "";
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeMarkup(headline)} · pathpack</title>
<style>${VIEWER_STYLE}</style>
</head>
<body>
<header>
<div><h1>${escapeMarkup(headline)}</h1><p>${escapeMarkup(remarks.join(" "))}</p><p id="omissions">${escapeMarkup(omissions.join(" "))}${advice}</p></div>
<button id="theme" type="button">Light / dark</button>
</header>
<main>
${mainMarkup(markup)}
</main>
<script id="data" type="application/json">${JSON.stringify(data).replaceAll("<", "\\u003c")}</script>
<script>${VIEWER_SCRIPT}</script>
</body>
</html>
`;
}

/** Long names can take a file past this while its tree is still small enough to draw whole. */
const MAX_BYTES = 5_000_000;

export function renderWithin(
  render: (picture: Picture) => string,
  compose: (mustSummarise: boolean) => Picture,
): string {
  const whole = render(compose(false));
  return new TextEncoder().encode(whole).length < MAX_BYTES ? whole : render(compose(true));
}
