import type { Figures } from "../problem/explain.js";
import type { Instance } from "../problem/instance.js";
import { clip, printable } from "../text.js";
import type { Drawing } from "./drawing.js";
import type { Placement } from "./layout.js";
import { escapeMarkup } from "./lettering.js";
import type { PageData, PageNode } from "./page-data.js";
import { type Scene, shortName } from "./scene.js";

/** The bundled viewer/ and its style sheet, filled in by the build. */
declare const VIEWER_SCRIPT: string;
declare const VIEWER_STYLE: string;

const MAX_NOTES = 60;

function dataOf(instance: Instance, figures: Figures, scene: Scene, { layout }: Drawing): PageData {
  const { ends, weights, naming, otherColumns = [] } = instance;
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
    chosen: figures.chosen[path] === 1,
    totalWith: figures.totalWith[path],
    totalWithout: figures.totalWithout[path],
    breakEven: figures.breakEven[path],
    notes: clip(
      printable(
        otherColumns
          .map(({ cells }) => cells[path])
          .filter(Boolean)
          .join(" · "),
      ),
      MAX_NOTES,
    ),
  }));
  const showsAllChosen = layout.badges.size === figures.chosen.reduce((count, flag) => count + flag, 0);
  return { width: layout.width, height: layout.height, nodes, rows, showsAllChosen };
}

/** One self-contained page. Its policy forbids every request, so it can neither need nor use a network. */
export function renderPage(
  instance: Instance,
  figures: Figures,
  scene: Scene,
  drawing: Drawing,
  caption: string[],
): string {
  const [headline, ...remarks] = caption.map(escapeMarkup);
  const omissions =
    scene.omissions.length > 0
      ? `${scene.omissions.join(" ")} <code>pathpack explain</code> gives the figures of every path.`
      : "";
  const data = JSON.stringify(dataOf(instance, figures, scene, drawing)).replaceAll("<", "\\u003c");
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${headline} · pathpack</title>
<style>${VIEWER_STYLE}</style>
</head>
<body>
<header>
<div><h1>${headline}</h1><p>${remarks.join(" ")}</p><p id="omissions">${omissions}</p></div>
<button id="theme" type="button">Light / dark</button>
</header>
<main>
<section id="figure">
<svg id="drawing" tabindex="0" role="img" aria-label="The tree with the chosen paths. Arrow keys pan; plus and minus zoom."><g id="view">${drawing.markup}</g></svg>
<div id="zoom"><button id="zoom-in" type="button" aria-label="Zoom in">+</button><button id="zoom-out" type="button" aria-label="Zoom out">−</button><button id="zoom-fit" type="button">Fit</button></div>
<p id="story" aria-live="polite"></p>
</section>
<section id="paths">
<div id="filter"><input id="search" type="search" placeholder="Search by name or number" aria-label="Search the paths"><span id="count" aria-live="polite"></span></div>
<div id="scroller"><table role="grid" aria-label="Paths"><thead></thead><tbody></tbody></table><button id="more" type="button" hidden>Show more</button></div>
</section>
</main>
<script id="data" type="application/json">${data}</script>
<script>${VIEWER_SCRIPT}</script>
</body>
</html>
`;
}
