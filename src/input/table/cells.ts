import type { Place } from "../../error.js";
import { MAX_NAMED_CELLS } from "../../limits.js";
import { checkCount } from "../../problem/instance.js";

/** How far down a header may stand. */
export const MAX_TITLE_ROWS = 100;

/**
 * Rows of trimmed cells, without empty rows and comments. A cell is kept as a stretch of the file's text, because
 * millions of small strings would keep the garbage collector busy for seconds.
 */
export class Table {
  readonly text: string;
  readonly delimiter: string;
  readonly file: string | undefined;
  /** By row. */
  readonly lines: number[] = [];
  /** The comments above the first row, without their `#`. Some programs write their header so. */
  readonly comments: string[][] = [];
  /** By row, and one more: the number of its first cell. */
  private readonly firstCells: number[] = [0];
  /** Two entries a cell: its start in the text, or −1 − its index in `unescaped`; and its length. */
  private spans = new Int32Array(64);
  private readonly unescaped: string[] = [];

  constructor(text: string, delimiter: string, file?: string) {
    this.text = text;
    this.delimiter = delimiter;
    this.file = file;
  }

  get rowCount(): number {
    return this.lines.length;
  }

  cell(row: number, column: number): string {
    const cell = this.firstCells[row] + column;
    if (!(column >= 0 && cell < this.firstCells[row + 1])) return "";
    const start = this.spans[2 * cell];
    return start < 0 ? this.unescaped[-1 - start] : this.text.slice(start, start + this.spans[2 * cell + 1]);
  }

  row(row: number): string[] {
    return Array.from({ length: this.firstCells[row + 1] - this.firstCells[row] }, (_, column) =>
      this.cell(row, column),
    );
  }

  /** The number of cells up to the last that is not empty. */
  width(row: number): number {
    let end = this.firstCells[row + 1];
    while (this.spans[2 * end - 1] === 0) end--;
    return end - this.firstCells[row];
  }

  isQuoted(row: number, column: number): boolean {
    return this.cell(row, column) !== "" && this.text[this.spans[2 * (this.firstCells[row] + column)] - 1] === '"';
  }

  place(row: number): Place {
    return { file: this.file, line: this.lines[row] };
  }

  /** Takes the cells that the parser found in the row at `offset` of the text. */
  add(untrimmed: string[], offset: number, line: number): void {
    const cells = untrimmed.map((cell) => cell.trim());
    if (!cells.some(Boolean)) return;
    if (cells[0][0] === "#" && this.isComment(cells)) {
      if (this.rowCount > 0 || this.comments.length === MAX_TITLE_ROWS) return;
      this.comments.push(this.delimiter === " " ? cells.slice(1) : [cells[0].replace(/^#+\s*/, ""), ...cells.slice(1)]);
      return;
    }
    let entry = 2 * this.firstCells[this.rowCount];
    if (entry + 2 * cells.length > this.spans.length) {
      checkCount(entry / 2 + cells.length, "cells", { file: this.file, line }, MAX_NAMED_CELLS);
      const larger = new Int32Array(2 * Math.min(entry + 2 * cells.length, MAX_NAMED_CELLS));
      larger.set(this.spans);
      this.spans = larger;
    }
    let from = offset;
    for (const cell of cells) {
      // Only a cell with a doubled quote does not stand in the text as it is.
      const start = cell.includes('"') ? -this.unescaped.push(cell) : this.text.indexOf(cell, from);
      if (start >= 0) from = start + cell.length;
      this.spans[entry++] = start;
      this.spans[entry++] = cell.length;
    }
    this.firstCells.push(entry / 2);
    this.lines.push(line);
  }

  /** A name may start with `#` too, so a comment needs a blank after it, and below the first row no second cell. */
  private isComment(cells: string[]): boolean {
    if (this.delimiter === " " || !cells.slice(1).some(Boolean)) return /^#+(\s|$)/.test(cells[0]);
    return this.rowCount === 0 && /^#+\s/.test(cells[0]);
  }
}
