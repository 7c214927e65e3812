import type { Instance } from "../problem/instance.js";

export type Cell = string | number | boolean;

export interface Column {
  name: string;
  cell(row: number): Cell;
}

/** Results as rows and columns, before a format is chosen. Cells are made on demand: there may be millions. */
export interface Sheet {
  rowCount: number;
  columns: Column[];
  /** The user's own columns, handed back as they came. */
  otherColumns: Column[];
}

/** Takes output piece by piece. */
export type Write = (text: string) => void;

/** One row for each of the listed paths, with what the input says of it and then the `figures`. */
export function pathSheet(instance: Instance, paths: ArrayLike<number>, figures: Column[] = []): Sheet {
  const { ends, weights, naming } = instance;
  const byRow = ({ name, cell }: Column): Column => ({ name, cell: (row: number): Cell => cell(paths[row]) });
  const given: Column[] = [
    { name: "path", cell: (path) => path + naming.firstPath },
    { name: "from", cell: (path) => naming.nameOf(ends[2 * path]) },
    { name: "to", cell: (path) => naming.nameOf(ends[2 * path + 1]) },
    { name: "weight", cell: (path) => weights[path] },
  ];
  return {
    rowCount: paths.length,
    columns: [...given, ...figures].map(byRow),
    otherColumns: (instance.otherColumns ?? []).map(({ name, cells }) => byRow({ name, cell: (path) => cells[path] })),
  };
}

/** One row for each vertex with a positive price. */
export function priceSheet({ naming }: Instance, prices: Float64Array): Sheet {
  const priced = new Int32Array(prices.length).map((_, vertex) => vertex).filter((vertex) => prices[vertex] > 0);
  const columns: Column[] = [
    { name: "vertex", cell: (row) => naming.nameOf(priced[row]) },
    { name: "price", cell: (row) => prices[priced[row]] },
  ];
  return { rowCount: priced.length, columns, otherColumns: [] };
}
