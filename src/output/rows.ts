/** Writes the rows of every format straight into bytes: a string for each of a million cells takes thrice as long. */
import type { Cells, Write } from "./sheet.js";

export interface Field {
  cells: Cells;
  /** What precedes the cell in every row. */
  before: string;
  /** Numbers and flags are padded on the left to this width. */
  width: number;
}

interface Style {
  /** The words for 0 and 1. */
  flags: [string, string];
  /** What follows every row, and what stands between two. */
  after: string;
  between: string;
  /** Makes a text safe for the format. */
  text(cell: string, width: number): string;
}

const SPACE = 32;
const ZERO = 48;
const FLUSH_AT = 65536;
const ENCODER = new TextEncoder();

class ByteBuffer {
  bytes = new Uint8Array(2 * FLUSH_AT);
  length = 0;

  private reserve(count: number): void {
    if (this.length + count <= this.bytes.length) return;
    const larger = new Uint8Array(2 * (this.length + count));
    larger.set(this.bytes);
    this.bytes = larger;
  }

  copy(piece: Uint8Array): void {
    this.reserve(piece.length);
    const { bytes, length } = this;
    for (let index = 0; index < piece.length; index++) bytes[length + index] = piece[index];
    this.length += piece.length;
  }

  text(text: string): void {
    this.reserve(3 * text.length);
    this.length += ENCODER.encodeInto(text, this.bytes.subarray(this.length)).written;
  }

  /** An integer from 0 to 2^31 − 1. */
  whole(value: number, width: number): void {
    let digits = 1;
    for (let rest = value; rest > 9; rest = (rest / 10) | 0) digits++;
    const size = Math.max(digits, width);
    this.reserve(size);
    const { bytes, length } = this;
    let at = length + size;
    for (let rest = value; digits > 0; digits--, rest = (rest / 10) | 0) bytes[--at] = ZERO + (rest % 10);
    while (at > length) bytes[--at] = SPACE;
    this.length += size;
  }
}

/** Makes a function that writes a field's part of a row. */
function cellWriter(buffer: ByteBuffer, { cells, before, width }: Field, style: Style): (row: number) => void {
  if (Array.isArray(cells)) return (row) => buffer.text(before + style.text(cells[row], width));
  if (cells instanceof Uint8Array) {
    const words = style.flags.map((word) => ENCODER.encode(before + word.padStart(width)));
    return (row) => buffer.copy(words[cells[row]]);
  }
  const prefix = ENCODER.encode(before);
  return (row) => {
    const value = cells[row];
    buffer.copy(prefix);
    if (value >= 0 && (value | 0) === value) buffer.whole(value | 0, width);
    else buffer.text(`${value}`.padStart(width));
  };
}

export function writeRows(write: Write, fields: Field[], style: Style): void {
  const buffer = new ByteBuffer();
  const writers = fields.map((field) => cellWriter(buffer, field, style));
  const separator = ENCODER.encode(style.after + style.between);
  const rowCount = fields[0].cells.length;
  for (let row = 0; row < rowCount; row++) {
    if (row > 0) buffer.copy(separator);
    for (let index = 0; index < writers.length; index++) writers[index](row);
    if (buffer.length < FLUSH_AT) continue;
    write(buffer.bytes.subarray(0, buffer.length));
    buffer.length = 0;
  }
  write(buffer.bytes.subarray(0, buffer.length));
  if (rowCount > 0) write(style.after);
}
