import { distance } from "fastest-levenshtein";
import { atPlace, PathpackError, type Place } from "../../error.js";
import { counted, show } from "../../text.js";

const MAX_LISTED = 5;
/** Comparing costs the product of two lengths, and the start of a long name tells enough. */
const MAX_COMPARED = 100;

const comparable = (name: string): string => name.slice(0, MAX_COMPARED).toLowerCase().replaceAll("_", " ");

function nearest(name: string, labels: string[]): string | undefined {
  const wanted = comparable(name);
  let best: string | undefined;
  let least = Number.POSITIVE_INFINITY;
  for (const label of labels) {
    if (label === "" || Math.abs(Math.min(label.length, MAX_COMPARED) - wanted.length) >= least) continue;
    const edits = distance(wanted, comparable(label));
    if (edits < least) [best, least] = [label, edits];
  }
  return best;
}

/** One error for all names that the tree lacks, each given with its first line. */
export function unknownNames(lines: Map<string, number>, labels: string[], file: string | undefined): PathpackError {
  const sentences: string[] = [];
  let place: Place | undefined;
  for (const [name, line] of lines) {
    const suggestion = nearest(name, labels);
    const cause = `${show(name)} is not in the tree${suggestion ? `; the nearest name is ${show(suggestion)}` : ""}`;
    sentences.push(place ? atPlace({ file, line }, cause) : cause);
    place ??= { file, line };
    if (sentences.length === MAX_LISTED) break;
  }
  if (lines.size > MAX_LISTED) sentences.push(`and ${counted(lines.size - MAX_LISTED, "more unknown name")}`);
  return new PathpackError("UNKNOWN_VERTEX", sentences.join("\n  "), place);
}
