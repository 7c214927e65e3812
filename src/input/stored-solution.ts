import { PathpackError } from "../error.js";
import type { Claim } from "../problem/types.js";
import { printable } from "../text.js";
import { decodeText, lineAt, type Source } from "./decode.js";

type Fields = Record<string, unknown>;

/** Reads the outline of a `solve --format json` file. Judging its contents is the proof checker's job. */
export function parseSolution(source: Source): Claim {
  const { file } = source;
  const text = decodeText(source);
  let solution: Fields | null;
  try {
    solution = JSON.parse(text);
  } catch (error) {
    const { message } = error as Error;
    const offset = /position (\d+)/.exec(message)?.[1];
    const line = offset === undefined ? undefined : lineAt(text, Number(offset));
    const cause = `the solution is not valid JSON, as solve --format json writes it: ${printable(message)}`;
    throw new PathpackError("BAD_SOLUTION", cause, { file, line });
  }

  const need = (holder: unknown, name: string, fields: string[]): Fields => {
    const missing = fields.find((field) => (holder as Fields | null)?.[field] === undefined);
    if (missing) throw new PathpackError("BAD_SOLUTION", `${name} has no "${missing}"`, { file });
    return holder as Fields;
  };
  const whole = need(solution, "the solution", ["total", "chosen", "prices"]);
  const entries = (list: string, fields: string[]): Fields[] => {
    const value = whole[list];
    if (!Array.isArray(value)) throw new PathpackError("BAD_SOLUTION", `"${list}" must be an array`, { file });
    return value.map((entry, index) => need(entry, `entry ${index + 1} of "${list}"`, fields));
  };
  return {
    total: whole.total,
    errorBound: whole.errorBound,
    chosen: entries("chosen", ["path"]).map(({ path, from, to, weight }) => ({ path, from, to, weight })),
    prices: entries("prices", ["vertex", "price"]).map(({ vertex, price }) => [vertex, price]),
  };
}
