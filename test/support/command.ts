import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { afterAll } from "vitest";

export const BIN = resolve("dist/pathpack.cjs");

// Loading extra certificates slows every start of Node, and the command opens no connection.
const { NODE_EXTRA_CA_CERTS: _unused, ...environment } = process.env;
export const env = environment;

export function node(words, input = "", cwd = undefined) {
  const { status, stdout, stderr } = spawnSync(process.execPath, words, { input, env, cwd, maxBuffer: 2 ** 28 });
  return { status, stdout: stdout.toString(), stderr: stderr.toString() };
}

/** Runs the built command. */
export const pathpack = (words, input = "") => node([BIN, ...words], input);

/** Runs a shell line in which `pathpack` is the built command. */
export function shell(line) {
  const script = `set -o pipefail; pathpack() { "${process.execPath}" "${BIN}" "$@"; }; ${line}`;
  const { status, stdout, stderr } = spawnSync("bash", ["-c", script], { env, encoding: "utf8" });
  return { status, stdout, stderr };
}

/** A folder that goes with the test file. The function returned names a file in it, and may write it. */
export function scratch() {
  const folder = mkdtempSync(join(tmpdir(), "pathpack-"));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return (name, contents = undefined) => {
    if (contents !== undefined) writeFileSync(join(folder, name), contents);
    return join(folder, name);
  };
}

export const succeeded = (stdout) => ({ status: 0, stdout, stderr: "" });
