import { describeTotal } from "../../output/aligned-table.js";
import { explainSolved } from "../../problem/explain.js";
import { totalOf } from "../../problem/solve.js";
import { draw, standAlone } from "../../report/drawing.js";
import { renderPage } from "../../report/page.js";
import { composeScene, type Scene } from "../../report/scene.js";
import { counted, grouped, show } from "../../text.js";
import { type Call, required, usageError } from "../call.js";
import { replaceFile } from "../io/replace-file.js";
import { clearProgress, showProgress } from "../io/status.js";
import { loadSolved } from "../load-input.js";
import { prove } from "../prove.js";

/** Long names can take a page past this while its tree is still small enough to draw whole. */
const MAX_BYTES = 5_000_000;

export async function run(call: Call): Promise<void> {
  const output = required(call, "output");
  if (!/\.(html?|svg)$/i.test(output)) throw usageError(`--output must end in .html or .svg, not ${show(output)}`);
  const solved = await loadSolved(call);
  const { instance, packing, scale } = solved;
  showProgress("checking the proof");
  prove(solved);

  showProgress("drawing");
  const figures = explainSolved(solved);
  const caption = [
    `Total ${describeTotal(totalOf(solved))}: ${grouped(packing.chosen.length)} of ${counted(instance.weights.length, "path")} chosen`,
    `Proof of optimality checked${scale.errorBound > 0 ? ", for the rounded weights" : ""}.`,
  ];
  const render = (scene: Scene): string =>
    /\.svg$/i.test(output)
      ? standAlone(draw(instance, scene), [...caption, "Labels give #path · weight.", ...scene.omissions])
      : renderPage(instance, figures, scene, draw(instance, scene), caption);
  const contents = render(composeScene(solved, figures));
  replaceFile(output, Buffer.byteLength(contents) < MAX_BYTES ? contents : render(composeScene(solved, figures, true)));
  clearProgress();
}
