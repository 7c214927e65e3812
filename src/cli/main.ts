import { fstatSync } from "node:fs";
import { parseArgs } from "node:util";
import { show } from "../text.js";
import { type Call, usageError } from "./call.js";
import { COMMANDS, type Command } from "./command-list.js";
import { isCommandName } from "./command-names.js";
import { commandHelp, generalHelp } from "./help.js";
import { print } from "./io/files.js";
import { fail } from "./io/status.js";
import { STANDARD_ERROR, STANDARD_INPUT, writeAll } from "./io/streams.js";

/** The package's version, filled in by the build. */
declare const VERSION: string;

export function main(words: string[]): Promise<void> {
  return dispatch(words).catch(fail);
}

async function dispatch(words: string[]): Promise<void> {
  const asksForHelp = words[0] === "help";
  const [first, ...rest] = asksForHelp ? words.slice(1) : words;
  const isNamed = isCommandName(first);
  const name = isNamed ? first : "solve";
  const command = COMMANDS[name];
  const help = `${isNamed ? commandHelp(command) : generalHelp()}\n`;

  const flags = words.includes("--") ? words.slice(0, words.indexOf("--")) : words;
  if (asksForHelp || flags.includes("--help") || flags.includes("-h")) return print((write) => write(help));
  if (flags.includes("--version")) return print((write) => write(`${VERSION}\n`));

  const call = parseCall(name, command, isNamed ? rest : words);
  const hasNoInput = command.readsInput && call.file === undefined && !call.options.tree && !call.options.paths;
  if (hasNoInput && (await isTerminal(STANDARD_INPUT))) {
    writeAll(STANDARD_ERROR, help);
    process.exitCode = 2;
    return;
  }
  const inputs = [hasNoInput ? "-" : call.file, call.options.tree, call.options.paths, call.options.solution];
  if (inputs.filter((file) => file === "-").length > 1) {
    throw usageError("only one input can come from standard input; name a file for the other");
  }
  await (await command.load()).run(call);
}

async function isTerminal(descriptor: number): Promise<boolean> {
  return fstatSync(descriptor).isCharacterDevice() && (await import("node:tty")).isatty(descriptor);
}

function parseCall(name: string, command: Command, words: string[]): Call {
  const config = Object.keys(command.options).map((option) => [option, { type: "string" }]);
  // Node's strict mode would refuse values such as -1, and words its errors for programmers.
  const { tokens } = parseArgs({ args: words, options: Object.fromEntries(config), strict: false, tokens: true });
  const misuse = (cause: string): Error => usageError(`${cause}; see pathpack ${name} --help`);
  const call: Call = { options: {}, file: undefined };
  for (const token of tokens) {
    if (token.kind === "positional") {
      if (isCommandName(token.value)) {
        throw usageError(`the command ${token.value} must come first; for a file of that name write ./${token.value}`);
      }
      if (!command.readsInput) throw misuse(`${name} reads no file, but got ${show(token.value)}`);
      if (call.file !== undefined) {
        throw usageError(
          `expected a command or one file, but got ${show(call.file)} and ${show(token.value)}; see pathpack --help`,
        );
      }
      call.file = token.value;
    } else if (token.kind === "option") {
      if (!Object.hasOwn(command.options, token.name)) throw misuse(`${name} has no option ${token.rawName}`);
      if (!token.value || (!token.inlineValue && /^--./.test(token.value)))
        throw misuse(`${token.rawName} needs a value`);
      if (token.name in call.options) throw misuse(`${token.rawName} is given twice`);
      call.options[token.name] = token.value;
    }
  }
  return call;
}
