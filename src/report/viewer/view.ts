/** Brings the markup of `mainMarkup` to life. */
import type { PageData } from "../page-data.js";
import { startCamera } from "./camera.js";
import { find } from "./dom.js";
import { type RowControl, startTable } from "./path-list.js";
import { markPath } from "./selection.js";
import type { ViewState } from "./view-state.js";

/** `signal` ends the view's listeners on the window. */
export function startView(data: PageData, state: ViewState, signal?: AbortSignal, control?: RowControl): void {
  markPath(data, undefined);
  const select = startTable(data, state, control, (row) => {
    const { blockers, area } = markPath(data, row);
    if (area) bringIntoView(area);
    return blockers;
  });
  // The table keeps the width that it opens with, and the drawing is fitted into the rest.
  find("main").style.removeProperty("--table-width");
  find("main").style.setProperty(
    "--table-width",
    `min(${find("#paths").offsetWidth + 1}px, ${data.noun === "pair" ? 45 : 55}%)`,
  );
  const [heaviest] = data.rows.filter((row) => row.chosen).sort((first, second) => second.weight - first.weight);
  const whole = { x: 0, y: 0, width: data.width, height: data.height };
  const bringIntoView = startCamera(whole, data.nodes[heaviest?.from ?? 0], state, signal);

  find("#view").addEventListener("click", ({ target }) => {
    const part = (target as Element).closest<SVGElement>("[data-path]");
    if (part) select(Number(part.dataset.path));
  });
  addEventListener("keydown", ({ key }) => key === "Escape" && select(), { signal });
}

export function switchTheme(): void {
  const { style } = document.documentElement;
  const isDark = style.colorScheme ? style.colorScheme === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
  style.colorScheme = isDark ? "light" : "dark";
}
