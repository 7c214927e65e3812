import { chmodSync, mkdirSync, mkdtempSync } from "node:fs";
import { join } from "node:path";
import { scratch, shell } from "./command.js";

/** Gives every test a folder to work in, with an empty `temporary` inside that the command takes for the system's. */
export function workplaces() {
  const file = scratch();
  return (scripts = {}) => {
    const folder = mkdtempSync(file("work-"));
    const inside = (name, contents = undefined) => file(join(folder.slice(file(".").length), name), contents);
    mkdirSync(inside("temporary"));
    for (const [name, contents] of Object.entries(scripts)) chmodSync(inside(name, contents), 0o755);
    return { file: inside, run: (line) => shell(`cd "${folder}"; export TMPDIR="${inside("temporary")}"; ${line}`) };
  };
}

/** Shell words for a right solution. */
export const SUBMISSION = `"${process.execPath}" "${join(process.cwd(), "dist/submission.js")}"`;

/** Options with which no verdict depends on the machine's speed. */
export const PATIENT = "--time-limit 100 --format json";
