/** The column names that need no option. */
const END_NAMES = [
  ["from", "to"],
  ["source", "target"],
  ["parent", "child"],
  ["start", "end"],
  ["a", "b"],
];
const WEIGHT_NAMES = ["weight", "votes", "score", "value"];

/** Names as they are compared: without case, and without the `#` that may open a header. */
export const lower = (cells: string[]): string[] =>
  cells.map((cell, column) => (column === 0 ? cell.replace(/^#(?=\p{L}{2})/u, "") : cell).toLowerCase());

/** The columns of each usual pair of names in a row. */
export function usualEnds(cells: string[]): number[][] {
  const names = lower(cells);
  return END_NAMES.map((pair) => pair.map((name) => names.indexOf(name))).filter((pair) => !pair.includes(-1));
}

export function usualWeights(cells: string[]): number[] {
  const names = lower(cells);
  // The contest's own letters.
  if (`${names}` === "a,b,c") return [2];
  return names.flatMap((name, column) => (WEIGHT_NAMES.includes(name) ? [column] : []));
}

/** Whether the first name of a usual pair is one that people also give to vertices. */
export function mayBeVertex(name: string): boolean {
  return /^(a|start)$/i.test(name);
}
