import type { Total } from "../problem/types.js";
import { printable } from "../text.js";
import type { Cell, Sheet, Write } from "./sheet.js";

/** How many terminal cells a text fills. */
type Measure = (text: string) => number;

function textOf(cell: Cell): string {
  if (typeof cell === "boolean") return cell ? "yes" : "no";
  return typeof cell === "string" ? printable(cell) : `${cell}`;
}

/** Letters that never join their neighbours, so that their widths add up. */
const SEPARATE = /^[ -~\xa1-\xac\xae-\u02ff\u0370-\u0482\u3041-\u3096\u30a1-\u30ff\u4e00-\u9fff\uac00-\ud7a3]*$/;

/** The library splits a text into graphemes, which takes too long for a million names that need none of it. */
async function loadMeasure(): Promise<Measure> {
  const { default: stringWidth } = await import("string-width");
  const widths = new Uint8Array(0x10000);
  return (text: string): number => {
    if (!SEPARATE.test(text)) return stringWidth(text);
    let width = 0;
    for (let index = 0; index < text.length; index++) {
      widths[text.charCodeAt(index)] ||= stringWidth(text[index]);
      width += widths[text.charCodeAt(index)];
    }
    return width;
  };
}

export function describeTotal({ total, errorBound }: Total): string {
  return errorBound ? `${total} ± ${errorBound}` : `${total}`;
}

/** Writes aligned columns, numbers to the right, and then the total. */
export async function writeTable(write: Write, total: Total, { rowCount, columns }: Sheet): Promise<void> {
  const isText = columns.map((column) => rowCount > 0 && typeof column.cell(0) === "string");
  const measureText: Measure = isText.includes(true) ? await loadMeasure() : (text) => text.length;
  const measure = (text: string, index: number): number => (isText[index] ? measureText(text) : text.length);

  const titles = columns.map(({ name }) => name.replace(/[A-Z]/g, (capital: string) => ` ${capital.toLowerCase()}`));
  const widths = columns.map((column, index) => {
    let width = titles[index].length;
    for (let row = 0; row < rowCount; row++) width = Math.max(width, measure(textOf(column.cell(row)), index));
    return width;
  });
  const blanks: string[] = [];
  const pad = (text: string, index: number): string => {
    const missing = widths[index] - measure(text, index);
    blanks[missing] ??= " ".repeat(missing);
    return isText[index] ? text + blanks[missing] : blanks[missing] + text;
  };

  write(`${titles.map(pad).join("  ")}\n`);
  for (let row = 0; row < rowCount; row++) {
    let line = pad(textOf(columns[0].cell(row)), 0);
    for (let index = 1; index < columns.length; index++) line += `  ${pad(textOf(columns[index].cell(row)), index)}`;
    write(`${line}\n`);
  }
  write(`\ntotal ${describeTotal(total)}\n`);
}
