import type { Total } from "../problem/types.js";
import { printable } from "../text.js";
import type { Cell, Column, Sheet, Write } from "./sheet.js";

function literal(cell: Cell): string {
  return typeof cell === "string" ? printable(JSON.stringify(cell)) : `${cell}`;
}

/** Makes a function that writes the members of one row's object. */
function membersOf(columns: Column[]): (row: number) => string {
  const keys = columns.map(({ name }, index) => `${index > 0 ? ", " : ""}${literal(name)}: `);
  return (row: number): string => {
    let text = "";
    for (let index = 0; index < columns.length; index++) text += keys[index] + literal(columns[index].cell(row));
    return text;
  };
}

/** Writes one object, a row to a line and piece by piece, because the whole may not fit in a string. */
export function writeJson(write: Write, { total, errorBound }: Total, lists: Record<string, Sheet>): void {
  write(`{\n  "total": ${total}`);
  if (errorBound) write(`,\n  "errorBound": ${errorBound}`);
  for (const [name, sheet] of Object.entries(lists)) {
    const members = membersOf(sheet.columns);
    const others = sheet.otherColumns.length > 0 ? membersOf(sheet.otherColumns) : undefined;
    write(`,\n  "${name}": [`);
    for (let row = 0; row < sheet.rowCount; row++) {
      write(`${row > 0 ? "," : ""}\n    { ${members(row)}${others ? `, "columns": { ${others(row)} }` : ""} }`);
    }
    write(sheet.rowCount > 0 ? "\n  ]" : "]");
  }
  write("\n}\n");
}
