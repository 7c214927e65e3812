/** The one place where bytes become text. */
import { PathpackError } from "../error.js";

/** A file's contents, with the name that messages give it. */
export interface Source {
  file?: string;
  data: Uint8Array | string;
}

/** Hears what the user should know although it stops nothing. */
export type Note = (message: string) => void;

/** Hears how much of a step is done, from 0 to 1. */
export type Progress = (fraction: number) => void;

const SIGNATURES: [start: string, format: string][] = [
  ["PK\x03\x04", "an xlsx workbook or another zip archive; save the sheet as CSV"],
  ["\xd0\xcf\x11\xe0", "an xls workbook; save the sheet as CSV"],
  ["\x1f\x8b", "compressed with gzip; unpack it first"],
  ["%PDF-", "a PDF document"],
];

/** Some versions of Node decode Windows-1252 as Latin-1, which differs in the bytes 0x80 to 0x9f. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

/** V8 holds no longer string. */
const MAX_TEXT_BYTES = 500 * 2 ** 20;

/** Decodes UTF-8, UTF-16 or Windows-1252, drops byte-order marks at the start, and ends all lines with LF. */
export function decodeText({ file, data }: Source, note?: Note): string {
  const text = typeof data === "string" ? data : decodeBytes(data, file, note);
  const nul = text.indexOf("\0");
  if (nul >= 0) {
    const cause = "the file holds a NUL character, so it is not text in UTF-8, UTF-16 or Windows-1252";
    throw new PathpackError("UNSUPPORTED_FORMAT", cause, { file, line: lineAt(text, nul) });
  }
  const unmarked = text.replace(/^\ufeff+/, "");
  return unmarked.includes("\r") ? unmarked.replace(/\r\r\n|\r\n?/g, "\n") : unmarked;
}

function decodeBytes(bytes: Uint8Array, file?: string, note?: Note): string {
  if (bytes.length > MAX_TEXT_BYTES) throw new PathpackError("TOO_LARGE", "the text is over 500 MiB", { file });
  const start = String.fromCharCode(...bytes.subarray(0, 8));
  for (const [signature, format] of SIGNATURES) {
    if (!start.startsWith(signature)) continue;
    throw new PathpackError("UNSUPPORTED_FORMAT", `pathpack reads text, and this file is ${format}`, { file });
  }
  const marked = markedEncoding(start) ?? unmarkedWideEncoding(bytes);
  try {
    return new TextDecoder(marked ?? "utf-8", { fatal: true }).decode(bytes);
  } catch {
    if (marked) {
      const loose = new TextDecoder(marked).decode(bytes);
      const place = { file, line: lineAt(loose, loose.indexOf("\ufffd")) };
      throw new PathpackError("UNSUPPORTED_FORMAT", `the file starts as ${marked.toUpperCase()} but is damaged`, place);
    }
  }
  note?.(`${file ?? "the input"} is not UTF-8, so it is read as Windows-1252`);
  return new TextDecoder("utf-16le")
    .decode(Uint16Array.from(bytes))
    .replace(/[\x80-\x9f]/g, (character: string): string => WINDOWS_1252[character.charCodeAt(0) - 0x80]);
}

function markedEncoding(start: string): string | undefined {
  if (start.startsWith("\xef\xbb\xbf")) return "utf-8";
  if (start.startsWith("\xff\xfe")) return "utf-16le";
  return start.startsWith("\xfe\xff") ? "utf-16be" : undefined;
}

/** Separators are ASCII, so UTF-16 has many zero bytes, nearly all on one side of its pairs. */
function unmarkedWideEncoding(bytes: Uint8Array): string | undefined {
  const sample = bytes.subarray(0, 4096);
  const zeros = [0, 0];
  sample.forEach((byte, index) => {
    if (byte === 0) zeros[index % 2]++;
  });
  if (Math.abs(zeros[0] - zeros[1]) <= sample.length / 20 || bytes.length % 2 !== 0) return undefined;
  return zeros[0] < zeros[1] ? "utf-16le" : "utf-16be";
}

/** The line, from 1, on which an offset stands. */
export function lineAt(text: string, offset: number): number {
  let line = 1;
  for (let end = text.indexOf("\n"); end >= 0 && end < offset; end = text.indexOf("\n", end + 1)) line++;
  return line;
}
