const COMMAND_NAMES = ["solve", "verify", "explain", "report", "pairs", "generate", "validate", "judge"] as const;
export type CommandName = (typeof COMMAND_NAMES)[number];

/** Stands apart from the commands, so that the plain call can tell a command from a file without loading them. */
export function isCommandName(word: string): word is CommandName {
  return COMMAND_NAMES.includes(word as CommandName);
}
