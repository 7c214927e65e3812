import { closeSync, openSync } from "node:fs";
import type { Source } from "../../input/decode.js";
import { clearProgress } from "./status.js";
import { type Producer, readAll, STANDARD_INPUT, STANDARD_OUTPUT, writeBuffered } from "./streams.js";
import { accessError } from "./system-errors.js";

/** Reads a file, or standard input for `-`. */
export function readSource(file: string, limit?: number): Source & { data: Uint8Array } {
  try {
    if (file === "-") return { data: readAll(STANDARD_INPUT, undefined, limit) };
    const descriptor = openSync(file, "r");
    try {
      return { file, data: readAll(descriptor, file, limit) };
    } finally {
      closeSync(descriptor);
    }
  } catch (error) {
    throw accessError(error, "read", file === "-" ? "standard input" : file);
  }
}

/** Writes a result to standard output. */
export function print(produce: Producer): Promise<void> {
  clearProgress();
  return writeBuffered(STANDARD_OUTPUT, produce);
}
