import { closeSync, existsSync, openSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { PathpackError } from "../../error.js";
import type { Source } from "../../input/decode.js";
import { clearProgress } from "./status.js";
import { codeOf, type Producer, readAll, STANDARD_INPUT, STANDARD_OUTPUT, writeBuffered } from "./streams.js";

const REASONS: Record<string, string> = {
  ENOENT: "there is no such file or folder",
  EISDIR: "it is a folder",
  ENOTDIR: "a part of its path is not a folder",
  EACCES: "permission is denied",
  EEXIST: "it exists already",
  ENOSPC: "the disk is full",
};

/** Words a system error for the user, and leaves any other as it is. */
export function accessError(error: unknown, verb: string, file: string): unknown {
  const code = codeOf(error);
  if (error instanceof PathpackError || code === undefined) return error;
  return new PathpackError("FILE_ACCESS", `cannot ${verb} ${file}: ${REASONS[code] ?? (error as Error).message}`);
}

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

/** Writes beside the file and renames, so that a failure leaves what was there. Links and permissions are kept. */
export function replaceFile(file: string, contents: string): void {
  const exists = existsSync(file);
  const target = exists ? realpathSync(file) : file;
  const draft = `${target}.${process.pid}.tmp`;
  try {
    writeFileSync(draft, contents, { mode: exists ? statSync(target).mode : undefined });
    renameSync(draft, target);
  } catch (error) {
    if (existsSync(draft)) rmSync(draft);
    throw accessError(error, "write", file);
  }
}

/** Writes a result to standard output. */
export function print(produce: Producer): Promise<void> {
  clearProgress();
  return writeBuffered(STANDARD_OUTPUT, produce);
}
