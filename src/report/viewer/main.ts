/** The script inside a report page. It runs in the reader's browser. */
import type { PageData } from "../page-data.js";
import { startCamera } from "./camera.js";
import { find } from "./dom.js";
import { startTable } from "./path-list.js";
import { markPath } from "./selection.js";

const data: PageData = JSON.parse(find("#data").textContent ?? "");
markPath(data, undefined);

const select = startTable(data, (row) => {
  const { blockers, area } = markPath(data, row);
  if (area) bringIntoView(area);
  return blockers;
});
// The table keeps the width that it opens with, and the drawing is fitted into the rest.
find("main").style.setProperty("--table-width", `min(${find("#paths").offsetWidth + 1}px, 55%)`);
const [heaviest] = data.rows.filter((row) => row.chosen).sort((first, second) => second.weight - first.weight);
const bringIntoView = startCamera(
  { x: 0, y: 0, width: data.width, height: data.height },
  data.nodes[heaviest?.from ?? 0],
);

find("#view").addEventListener("click", ({ target }) => {
  const part = (target as Element).closest<SVGElement>("[data-path]");
  if (part) select(Number(part.dataset.path));
});
addEventListener("keydown", ({ key }) => key === "Escape" && select());
find("#theme").onclick = (): void => {
  const { style } = document.documentElement;
  const isDark = style.colorScheme ? style.colorScheme === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
  style.colorScheme = isDark ? "light" : "dark";
};
