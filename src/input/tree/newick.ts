/** Parses one Newick tree in a single pass without recursion. Branch lengths are checked and dropped. */
import { PathpackError } from "../../error.js";
import { MAX_NAMED_COUNT } from "../../limits.js";
import { checkCount } from "../../problem/instance.js";
import { counted, show } from "../../text.js";
import { lineAt, type Progress } from "../decode.js";

/** Nodes are numbered in the order in which they open, so the root is 0. */
export interface Newick {
  parents: number[];
  labels: string[];
}

const BLANKS = /\s*/y;
/** The standard allows no blanks in a bare label, but people type them, and they have only one meaning. */
const BARE = /[^()[\],:;\n]*/y;
const LENGTH = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
const COMMENT_LINES = /^(\s*#.*\n){1,100}/;

/** Tells Newick from a table whose title or first name happens to start with a bracket. */
export function isNewick(text: string): boolean {
  const body = text.replace(COMMENT_LINES, "").trim();
  if (/^([^\s,;]+|[^\n;]*\));$/.test(body)) return true;
  if (!/^(\(|\[[\s\S]*\]\s*\()/.test(body)) return false;
  if (/^(\([^(),'"[\n]*\)|\[[^\]\n]*\])[^\n;]*\n[^\s(),;:[]/.test(body)) return false;
  return !/^\([^(),'"[\n]*\)[^\n,;\t]*[,;\t].*\S/.test(body);
}

class Scanner {
  readonly text: string;
  private readonly file: string | undefined;
  offset: number;

  constructor(text: string, file: string | undefined) {
    this.text = text;
    this.file = file;
    this.offset = COMMENT_LINES.exec(text)?.[0].length ?? 0;
  }

  fault(cause: string, offset: number = this.offset): PathpackError {
    const at = Math.min(offset, this.text.trimEnd().length);
    const column = at - this.text.slice(0, at).lastIndexOf("\n");
    return new PathpackError("BAD_NEWICK", cause, { file: this.file, line: lineAt(this.text, at), column });
  }

  private take(pattern: RegExp): string {
    const start = this.offset;
    pattern.lastIndex = start;
    pattern.test(this.text);
    this.offset = pattern.lastIndex;
    return this.text.slice(start, this.offset);
  }

  /** The next character outside blanks and comments, or undefined at the end. */
  peek(): string | undefined {
    for (;;) {
      const code = this.text.charCodeAt(this.offset);
      if (code <= 32 || code > 126) this.take(BLANKS);
      if (this.text[this.offset] !== "[") return this.text[this.offset];
      const start = this.offset;
      let depth = 0;
      do {
        const character = this.text[this.offset++];
        if (character === undefined) throw this.fault('this comment has no closing "]"', start);
        if (character === "[") depth++;
        if (character === "]") depth--;
      } while (depth > 0);
    }
  }

  label(): string {
    const quote = this.peek();
    if (quote !== "'" && quote !== '"') return this.take(BARE).trim();
    const start = this.offset;
    do {
      this.offset = this.text.indexOf(quote, this.offset + 1) + 1;
      if (this.offset === 0) throw this.fault("this quoted label has no closing quote", start);
    } while (this.text[this.offset] === quote);
    return this.text
      .slice(start + 1, this.offset - 1)
      .replaceAll(quote + quote, quote)
      .trim();
  }

  skipLength(): void {
    if (this.peek() !== ":") return;
    this.offset++;
    this.peek();
    const start = this.offset;
    const length = this.take(BARE).trim();
    if (LENGTH.test(length) || /^(NaN|NA|)$/i.test(length)) return;
    throw this.fault(`the branch length ${show(length)} is not a number; a label with a colon needs quotes`, start);
  }
}

export function parseNewick(text: string, file: string | undefined, progress?: Progress): Newick {
  const scanner = new Scanner(text, file);
  const parents: number[] = [];
  const labels: string[] = [];
  const addNode = (parent: number): number => {
    if (parents.length % 16384 === 0) progress?.(scanner.offset / text.length);
    if (parents.length === MAX_NAMED_COUNT) checkCount(parents.length + 1, "vertices", { file }, MAX_NAMED_COUNT);
    labels.push("");
    return parents.push(parent) - 1;
  };

  let node = addNode(-1);
  let depth = 0;
  for (let mayOpen = true; ; scanner.offset++) {
    if (mayOpen && scanner.peek() === "(") {
      node = addNode(node);
      depth++;
      continue;
    }
    labels[node] = scanner.label();
    scanner.skipLength();
    const next = scanner.peek();
    if (next === ";" || next === undefined) break;
    if (next === "(" && depth === 0) throw severalTrees(scanner);
    if (next !== "," && next !== ")") throw scanner.fault(`expected ",", ")" or ";", found ${show(next)}`);
    if (depth === 0) throw scanner.fault(`unbalanced parentheses: this "${next}" has no open "("`);
    mayOpen = next === ",";
    node = mayOpen ? addNode(parents[node]) : parents[node];
    if (!mayOpen) depth--;
  }
  if (depth > 0) {
    throw scanner.fault(
      `unbalanced parentheses: the tree ends with ${counted(depth, "parenthesis", "parentheses")} open`,
    );
  }
  scanner.offset = Math.min(scanner.offset + 1, text.length);
  const rest = scanner.peek();
  if (rest === "(") throw severalTrees(scanner);
  if (rest !== undefined) throw scanner.fault(`${show(rest)} follows the ";" that ends the tree`);
  return { parents, labels };
}

function severalTrees(scanner: Scanner): PathpackError {
  return scanner.fault("the file holds several trees, and a second starts here; save the one you want alone");
}
