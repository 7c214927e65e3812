import { printable } from "../text.js";
import type { Cell, Column, Sheet, Write } from "./sheet.js";

/** A spreadsheet would run text that starts so as a formula, unless it is only a number. */
const FORMULA = /^\s*[=+\-@＝＋－＠]/;
const SIGNED_NUMBER = /^[+-]\d+([.,]\d+)?(e[+-]?\d+)?$/i;

function field(cell: Cell): string {
  if (typeof cell !== "string") return `${cell}`;
  const text = cell.replace(/[^\n\t]+/g, printable);
  const guarded = FORMULA.test(text) && !SIGNED_NUMBER.test(text) ? `'${text}` : text;
  // Semicolons and tabs too: some spreadsheets split at them, which would start a cell behind the guard.
  return /[",;\t\n]/.test(guarded) ? `"${guarded.replaceAll('"', '""')}"` : guarded;
}

function isBeyondAscii(cell: Cell): boolean {
  return typeof cell === "string" && /[\x80-\uffff]/.test(cell);
}

function needsMark(columns: Column[], rowCount: number): boolean {
  return columns.some((column) => {
    for (let row = 0; row < rowCount; row++) if (isBeyondAscii(column.cell(row))) return true;
    return isBeyondAscii(column.name);
  });
}

export function writeCsv(write: Write, sheet: Sheet): void {
  const columns = [...sheet.columns, ...sheet.otherColumns];
  // Without a byte-order mark Excel takes UTF-8 for a legacy code page.
  if (needsMark(columns, sheet.rowCount)) write("\ufeff");
  const names: string[] = [];
  for (let { name } of columns) {
    while (names.includes(name)) name = `input ${name}`;
    names.push(name);
  }
  write(`${names.map(field).join(",")}\n`);
  for (let row = 0; row < sheet.rowCount; row++) {
    let line = field(columns[0].cell(row));
    for (let index = 1; index < columns.length; index++) line += `,${field(columns[index].cell(row))}`;
    write(`${line}\n`);
  }
}
