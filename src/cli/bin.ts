/** The command's entry. It answers the plain call itself and leaves every other to `main.ts`. */
import { fstatSync, openSync } from "node:fs";
import { isCommandName } from "./command-names.js";
import { printTotal } from "./fast/plain-call.js";
import { fail } from "./io/status.js";
import { STANDARD_INPUT } from "./io/streams.js";

/** Opens the input of `[solve] [FILE] [--format total]`. Whatever is doubtful gives undefined. */
function openPlainCall(words: string[]): { descriptor: number; file?: string } | undefined {
  const rest = words.slice(words[0] === "solve" ? 1 : 0);
  const format = rest.indexOf("--format");
  if (format >= 0 && rest[format + 1] === "total") rest.splice(format, 2);
  const [file = "-", ...more] = rest;
  if (more.length > 0 || /^-./.test(file) || isCommandName(file) || file === "help") return undefined;
  try {
    const descriptor = file === "-" ? STANDARD_INPUT : openSync(file, "r");
    const status = fstatSync(descriptor);
    if (status.isCharacterDevice() || status.isDirectory()) return undefined;
    return file === "-" ? { descriptor } : { descriptor, file };
  } catch {
    return undefined;
  }
}

const words = process.argv.slice(2);
const input = openPlainCall(words);
if (input) {
  const careful = async (data: Uint8Array): Promise<number> =>
    (await import("./fast/declined-total.js")).declinedTotal(data, input.file);
  printTotal(input.descriptor, input.file, careful).catch(fail);
} else {
  import("./main.js").then(({ main }) => main(words));
}
