import type { Total } from "../problem/types.js";
import { printable } from "../text.js";
import { type Field, writeRows } from "./rows.js";
import type { Column, Sheet, Write } from "./sheet.js";

function literal(text: string): string {
  return printable(JSON.stringify(text));
}

function members(columns: Column[], opening: string): Field[] {
  return columns.map(({ name, cells }, index) => ({
    cells,
    before: `${index > 0 ? ", " : opening}${literal(name)}: `,
    width: 0,
  }));
}

/** Writes one object, a row to a line and piece by piece, because the whole may not fit in a string. */
export function writeJson(write: Write, { total, errorBound }: Total, lists: Record<string, Sheet>): void {
  write(`{\n  "total": ${total}`);
  if (errorBound) write(`,\n  "errorBound": ${errorBound}`);
  for (const [name, { columns, otherColumns }] of Object.entries(lists)) {
    write(`,\n  "${name}": [`);
    const fields = [...members(columns, "\n    { "), ...members(otherColumns, ', "columns": { ')];
    const after = otherColumns.length > 0 ? " } }" : " }";
    writeRows(write, fields, { flags: ["false", "true"], after, between: ",", text: literal });
    write(columns[0].cells.length > 0 ? "\n  ]" : "]");
  }
  write("\n}\n");
}
