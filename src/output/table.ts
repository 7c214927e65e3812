import type { Total } from "../problem/types.js";
import { printable } from "../text.js";
import type { Cell, Sheet, Write } from "./sheet.js";

/** How many terminal cells a text fills. */
type Measure = (text: string) => number;

function textOf(cell: Cell): string {
  if (typeof cell === "boolean") return cell ? "yes" : "no";
  return typeof cell === "string" ? printable(cell) : `${cell}`;
}

export function describeTotal({ total, errorBound }: Total): string {
  return errorBound ? `${total} ± ${errorBound}` : `${total}`;
}

/** Writes aligned columns, numbers to the right, and then the total. */
export async function writeTable(write: Write, total: Total, { rowCount, columns }: Sheet): Promise<void> {
  const isText = columns.map((column) => rowCount > 0 && typeof column.cell(0) === "string");
  const measureText: Measure = isText.includes(true) ? (await import("string-width")).default : (text) => text.length;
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
