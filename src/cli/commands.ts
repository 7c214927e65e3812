import type { CommandName } from "./names.js";
import { NAMED_OPTIONS, type Options } from "./options.js";
import type { Call } from "./usage.js";

export interface Command {
  usage: string;
  summary: string;
  options: Options;
  examples: string[];
  /** Whether it reads a file that is given without an option, or else standard input. */
  readsInput: boolean;
  /** A command's code, and the libraries behind it, load only when it runs. */
  load(): Promise<{ run(call: Call): Promise<void> }>;
}

export const COMMANDS: Record<CommandName, Command> = {
  solve: {
    usage: "[solve] [INPUT] [--format FORMAT]",
    summary: "Choose the paths and print the total",
    options: {
      format: ["--format FORMAT", "total, table, json (with the proof) or csv"],
      ...NAMED_OPTIONS,
    },
    examples: [
      "pathpack < input.txt",
      "pathpack solve input.txt --format json > solution.json",
      "pathpack solve --tree species.nwk --paths pairs.csv",
    ],
    readsInput: true,
    load: () => import("./solve.js"),
  },
  verify: {
    usage: "verify [INPUT] --solution FILE",
    summary: "Check that a solution is feasible and proven optimal",
    options: {
      solution: ["--solution FILE", "what solve --format json wrote; - for standard input"],
      ...NAMED_OPTIONS,
    },
    examples: ["pathpack verify input.txt --solution solution.json"],
    readsInput: true,
    load: () => import("./verify.js"),
  },
};
