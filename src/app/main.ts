/** The script of dist/app.html: it ties the page's fixed controls to its state. */
import { find } from "../report/viewer/dom.js";
import { switchTheme } from "../report/viewer/view.js";
import { type Download, type Job, type Mode, SLOTS } from "./messages.js";
import { Page, uploadOf } from "./page.js";
import { sortFiles } from "./sort-files.js";

/** The files of examples/ that the page opens with one click, by mode and in the order of its slots. Filled in by the build. */
declare const EXAMPLES: Record<Mode, [name: string, text: string][]>;

const page = new Page();
let pasteCount = 0;

function onEach<Found extends HTMLElement>(selector: string, action: (found: Found) => void): void {
  for (const found of document.querySelectorAll<Found>(selector)) found.addEventListener("click", () => action(found));
}

async function receive(files: File[]): Promise<void> {
  if (files.length === 0) return;
  const uploads = files.map(uploadOf);
  const placed = await sortFiles(uploads, page.job);
  page.load(
    placed,
    uploads.filter((upload) => !Object.values(placed.files).includes(upload)).map(({ name }) => name),
  );
}

onEach("[data-example]", ({ dataset }) => {
  const mode = dataset.example as Mode;
  const files = EXAMPLES[mode].map(([name, text], index) => [
    SLOTS[mode][index],
    { ...uploadOf(new File([text], name)), isExample: true },
  ]);
  page.start(
    { mode, files: Object.fromEntries(files), options: mode === "pairs" ? { contrast: "song,crest" } : {} },
    true,
  );
});
onEach<HTMLInputElement>("input[name=mode]", ({ value }) => {
  const { mode, files } = page.job;
  if (value === mode) return;
  // A table that was taken for the other kind moves with the mode.
  const { paths, traits, ...others } = files;
  const table = paths ?? traits;
  const moved = { ...others, ...(table && { [value === "pairs" ? "traits" : "paths"]: table }) };
  page.load({ mode: value as Mode, files: moved });
});
onEach("#swap", () => {
  const { mode, files } = page.job;
  const [first, second] = SLOTS[mode];
  const swapped: Job["files"] = { ...files, [first]: files[second], [second]: files[first] };
  page.load({ mode, files: swapped });
});
onEach("[data-download]", ({ dataset }) => page.download(dataset.download as Download));
onEach("#undo, #undo-change", () => page.undo());
onEach("#cancel", () => page.cancel());
onEach("#retry", () => page.run(page.job));
onEach("#theme", switchTheme);
onEach("#copy", async (copy) => {
  getSelection()?.selectAllChildren(find("#command"));
  // Without the clipboard's permission the command stays selected, ready for the user's own copy.
  const isCopied = await navigator.clipboard?.writeText(find("#command").textContent ?? "").then(
    () => true,
    () => false,
  );
  copy.textContent = isCopied ? "Copied" : "Selected";
  setTimeout(() => copy.replaceChildren("Copy"), 1500);
});

const isTyping = ({ target }: Event): boolean => (target as Element).matches?.("textarea, input:not([type=radio])");
addEventListener("keydown", (event) => {
  if ((event.ctrlKey || event.metaKey) && !event.shiftKey && event.key === "z" && !isTyping(event)) page.undo();
});
addEventListener("paste", (event) => {
  if (isTyping(event) || !event.clipboardData) return;
  const text = event.clipboardData.getData("text/plain");
  const name = `pasted-${++pasteCount}.txt`;
  receive(text.trim() ? [new File([text], name)] : [...event.clipboardData.files]);
});
addEventListener("dragover", (event) => {
  event.preventDefault();
  document.body.classList.add("dropping");
});
addEventListener("dragleave", () => document.body.classList.remove("dropping"));
addEventListener("drop", (event) => {
  event.preventDefault();
  document.body.classList.remove("dropping");
  receive([...(event.dataTransfer?.files ?? [])]);
});

page.run(page.job);
