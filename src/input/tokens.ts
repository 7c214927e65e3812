import { PathpackError, type Place } from "../error.js";
import { show } from "../text.js";

const LINE_FEED = 10;
const CARRIAGE_RETURN = 13;
const PLUS = 43;
const MINUS = 45;
const ZERO = 48;

function isBlank(byte: number): boolean {
  return byte === 32 || (byte >= 9 && byte <= 13);
}

/** Reads blank-separated integers from bytes, because the largest inputs do not fit in a string. */
export class Tokens {
  private readonly bytes: Uint8Array;
  private readonly file: string | undefined;
  private start = 0;
  private end = 0;

  constructor(bytes: Uint8Array, file?: string) {
    this.bytes = bytes;
    this.file = file;
  }

  /** Moves to the next token. At the end of the input it stays on the last one and returns false. */
  advance(): boolean {
    const { bytes } = this;
    let offset = this.end;
    while (offset < bytes.length && isBlank(bytes[offset])) offset++;
    if (offset === bytes.length) return false;
    this.start = offset;
    while (offset < bytes.length && !isBlank(bytes[offset])) offset++;
    this.end = offset;
    return true;
  }

  /** The current token's value; `role` says what it stands for. Past 2^53 it is the nearest double. */
  integer(role: string): number {
    const { bytes, start, end } = this;
    const sign = bytes[start];
    let value = 0;
    for (
      let offset = (sign === MINUS || sign === PLUS) && end - start > 1 ? start + 1 : start;
      offset < end;
      offset++
    ) {
      const digit = bytes[offset] - ZERO;
      if (digit < 0 || digit > 9) {
        throw new PathpackError("NOT_AN_INTEGER", `${role} must be an integer, not ${show(this.text())}`, this.place());
      }
      value = 10 * value + digit;
    }
    if (value > Number.MAX_SAFE_INTEGER && Number.isFinite(value)) value = Math.abs(Number(this.text(end - start)));
    return sign === MINUS ? 0 - value : value;
  }

  text(maxBytes: number = 400): string {
    const token = this.bytes.subarray(this.start, Math.min(this.end, this.start + maxBytes));
    return new TextDecoder("utf-8", { ignoreBOM: true }).decode(token);
  }

  /** Lines are counted only when a message needs one. */
  place(): Place {
    const { bytes } = this;
    let line = 1;
    for (let offset = 0; offset < this.start; offset++) {
      if (bytes[offset] === LINE_FEED || (bytes[offset] === CARRIAGE_RETURN && bytes[offset + 1] !== LINE_FEED)) line++;
    }
    return { file: this.file, line };
  }

  /** The place of any token, by its number from 0. */
  placeOf(token: number): Place {
    const again = new Tokens(this.bytes, this.file);
    for (let index = 0; index <= token; index++) again.advance();
    return again.place();
  }
}
