/** Reads a column of numbers as people write them, with a decimal point or a decimal comma. */
import { atPlace, PathpackError, type Place } from "../../error.js";
import { show } from "../../text.js";
import type { Note } from "../decode.js";

export const DECIMAL_MARKS = ["point", "comma"] as const;
export type DecimalMark = (typeof DECIMAL_MARKS)[number];

const FORMS: Record<DecimalMark, RegExp> = {
  point: /^[+-]?(?=\.?\d)(?:[1-9]\d{0,2}(?:,\d{3})+|\d*)(?:\.\d*)?(?:e[+-]?\d+)?$/i,
  comma: /^[+-]?(?=,?\d)(?:[1-9]\d{0,2}(?:\.\d{3})+|\d*)(?:,\d*)?(?:e[+-]?\d+)?$/i,
};
const INTEGER = /^[+-]?\d+$/;
const SPACED_THOUSANDS = /^[+-]?\d{1,3}(?:[ \xa0\u2009\u202f'’]\d{3})+(?=$|[.,]\d*$)/;

/** Undoes typography that has only one meaning: a true minus sign, wide digits, and blanks or apostrophes between thousands. */
function plain(cell: string): string {
  const narrow = cell.replace(/[−＋-．０-９]/g, (wide: string): string =>
    wide === "−" ? "-" : wide.normalize("NFKC"),
  );
  return narrow.replace(SPACED_THOUSANDS, (whole: string): string => whole.replace(/[^\d+-]/g, ""));
}

export function isNumeric(cell: string): boolean {
  return DECIMAL_MARKS.some((mark) => FORMS[mark].test(plain(cell)));
}

interface Weights {
  weights: Float64Array;
  /** See `Instance`. */
  shortenedWeights: number;
}

interface Context {
  /** The user's own choice. */
  mark: DecimalMark | undefined;
  /** Commas separate cells where points are decimal, and semicolons where commas are. Others tell nothing. */
  delimiter: string;
  note: Note | undefined;
  placeOf(index: number): Place;
}

export function parseWeights(cells: string[], context: Context): Weights {
  const weights = new Float64Array(cells.length);
  let shortenedWeights = 0;
  const store = (index: number, text: string, mark: DecimalMark): void => {
    const standard = mark === "comma" ? text.replaceAll(".", "").replace(",", ".") : text.replace(/,/g, "");
    weights[index] = Number(standard) + 0;
    if (!Number.isFinite(weights[index])) {
      throw new PathpackError("BAD_WEIGHT", `the weight ${show(cells[index])} is too large`, context.placeOf(index));
    }
    if (weights[index] > 0 && standard.length > 15 && isLongFraction(standard)) shortenedWeights++;
  };

  const seen = new Set<DecimalMark>();
  const doubtful: number[] = [];
  for (let index = 0; index < cells.length; index++) {
    const cell = cells[index];
    if (INTEGER.test(cell)) {
      store(index, cell, "point");
      continue;
    }
    const text = plain(cell);
    const marks = (context.mark ? [context.mark] : DECIMAL_MARKS).filter((mark) => FORMS[mark].test(text));
    if (marks.length === 0) {
      const kind = context.mark ? `number with a decimal ${context.mark}` : "number";
      const cause = cell === "" ? "the weight is empty" : `the weight ${show(cell)} is not a ${kind}`;
      throw new PathpackError("BAD_WEIGHT", cause, context.placeOf(index));
    }
    if (marks.length === 1) seen.add(marks[0]);
    if (marks.length === 2 && /[.,]/.test(text)) doubtful.push(index);
    else store(index, text, marks[0]);
  }

  for (const index of doubtful) {
    const text = plain(cells[index]);
    const isUsualPoint = seen.size === 0 && text.includes(".") && context.delimiter !== ";";
    if (seen.size !== 1 && !isUsualPoint) {
      const readings = `${Number(text.replace(",", "."))} or ${Number(text.replace(/[.,]/, ""))}`;
      const cause = `the weight ${show(cells[index])} could be ${readings}, and its column does not settle it`;
      const advice = "say which mark is decimal with --decimal point or --decimal comma";
      throw new PathpackError("AMBIGUOUS_NUMBER", `${cause}; ${advice}`, context.placeOf(index));
    }
    if (isUsualPoint && context.delimiter !== "," && index === doubtful[0]) {
      const remark = `${show(cells[index])} is read with a decimal point; if the point marks thousands, add --decimal comma`;
      context.note?.(atPlace(context.placeOf(index), remark));
    }
    store(index, text, seen.has("comma") ? "comma" : "point");
  }
  return { weights, shortenedWeights };
}

/** Whether a number has a fraction and more than the 15 digits that every double keeps. */
function isLongFraction(standard: string): boolean {
  const [mantissa, exponent = "0"] = standard.split(/e/i);
  const [whole, fraction = ""] = mantissa.split(".");
  const digits = whole + fraction;
  let end = digits.length;
  while (digits[end - 1] === "0") end--;
  return end - digits.search(/[1-9]/) > 15 && end > whole.length + Number(exponent);
}
