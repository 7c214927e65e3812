/** The script inside a report page. It runs in the reader's browser. */
import { find } from "./dom.js";
import { startView, switchTheme } from "./view.js";
import { freshState } from "./view-state.js";

startView(JSON.parse(find("#data").textContent ?? ""), freshState());
find("#theme").onclick = switchTheme;
