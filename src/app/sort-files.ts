/** Guesses, from their first lines, what dropped files are. The page shows the guess, and the user can change it. */
import { decodeText } from "../input/decode.js";
import { parseTable } from "../input/table/delimiter.js";
import { usualEdges, usualEnds, usualWeights } from "../input/table/usual-names.js";
import { isNewick } from "../input/tree/newick.js";
import { isNexus } from "../input/tree/nexus.js";
import { readBytes } from "./bytes.js";
import type { Job, Upload } from "./messages.js";

const SAMPLE_BYTES = 2 ** 18;
const SAMPLED_ROWS = 20;

interface Sample {
  upload: Upload;
  text: string;
  rows: string[][];
}

async function sample(upload: Upload): Promise<Sample> {
  let text = "";
  try {
    text = decodeText({ data: (await readBytes(upload, SAMPLE_BYTES)).subarray(0, SAMPLE_BYTES) });
    const table = parseTable(
      text.split("\n", SAMPLED_ROWS).join("\n"),
      undefined,
      (cells) => usualEdges(cells).length > 0,
    );
    return { upload, text, rows: Array.from({ length: table.rowCount }, (_, row) => table.row(row)) };
  } catch {
    // The worker will say what is wrong with it.
    return { upload, text, rows: [] };
  }
}

const isContest = ({ text }: Sample): boolean => /^\s*\d+[ \t]*\n[-\d\s]*$/.test(text.slice(0, 1000));
const isPhylogeny = ({ text }: Sample): boolean => isNexus(text) || isNewick(text);

/** Higher for the file that is more like a tree: by its kind, its header and name, and then by having fewer columns. */
function treeScore(file: Sample): number {
  if (isPhylogeny(file)) return 1000;
  const header = file.rows.find((cells) => usualEdges(cells).length > 0) ?? [];
  const signs =
    Number(header.length > 0) -
    2 * usualWeights(header).length +
    Number(usualEdges(header)[0]?.childSide !== undefined);
  return 100 * (signs + Number(/tree|edge|network/i.test(file.upload.name))) - (file.rows.at(-1)?.length ?? 0);
}

/** Paths have two vertices in a row, under a header that says so or else as the tree shows. Traits have one. */
function holdsPaths({ rows }: Sample, tree: Sample): boolean {
  if (rows.some((cells) => usualEnds(cells).length > 0)) return true;
  const names = new Set(
    tree.text
      .replaceAll("_", " ")
      .split(/\s*(?::[-\d.e]+)?[(),;\t\n'"]\s*/)
      .concat(tree.text.split(/\s+/)),
  );
  const counts = rows.map(
    (cells) => cells.filter((cell) => cell !== "" && names.has(cell.replaceAll("_", " "))).length,
  );
  return counts[0] > 2 || 2 * counts.filter((count) => count >= 2).length > counts.filter(Boolean).length;
}

/** One file joins those that are there already; two or more make a new job. */
export async function sortFiles(uploads: Upload[], { mode, files }: Job): Promise<Job> {
  const [first, second] = (await Promise.all(uploads.map(sample))).sort(
    (one, other) => treeScore(other) - treeScore(one),
  );
  const join = (tree: Sample, table: Sample | undefined): Job => {
    const isPairs = table ? !holdsPaths(table, tree) : isPhylogeny(tree) || mode === "pairs";
    return {
      mode: isPairs ? "pairs" : "paths",
      files: { tree: tree.upload, ...(table && { [isPairs ? "traits" : "paths"]: table.upload }) },
      options: {},
    };
  };
  if (second) return join(first, second);
  if (isContest(first)) return { mode: "contest", files: { contest: first.upload }, options: {} };
  const table = mode === "pairs" ? files.traits : files.paths;
  // A tree starts anew, unless a table is waiting for it. Any other file is the table of the tree that is there.
  if (files.tree && mode !== "contest" && !isPhylogeny(first)) {
    const tree = await sample(files.tree);
    return !table && treeScore(first) > treeScore(tree) ? join(first, tree) : join(tree, first);
  }
  const waiting = table ?? (files.tree && mode === "paths" ? files.tree : undefined);
  const other = waiting && mode !== "contest" && !(table && files.tree) ? await sample(waiting) : undefined;
  return join(first, other && isPhylogeny(other) ? undefined : other);
}
