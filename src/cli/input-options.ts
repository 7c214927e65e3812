/** By name: how an option is written, and what it does. */
export type Options = Record<string, [spelling: string, meaning: string]>;

/** The options for reading a tree and a table. */
export const NAMED_OPTIONS: Options = {
  tree: ["--tree FILE", "the tree: Newick, NEXUS, or a table of edges"],
  paths: ["--paths FILE", "the candidates: a table of from, to and weight"],
  "tree-number": ["--tree-number K", "which tree of a file that holds several, from 1"],
  "tree-columns": ["--tree-columns A,B", "the columns of the edges, by name or number"],
  "path-columns": ["--path-columns A,B[,W]", "the columns of the ends and the weight; without W all weigh 1"],
  "root-marker": ["--root-marker TEXT", 'what the table of edges writes for "no parent"'],
  decimal: ["--decimal point|comma", "the decimal mark, for weights such as 1,234"],
  encoding: ["--encoding NAME", "the encoding of files that are not Unicode, such as shift_jis or gbk"],
};

const DISJOINT: Options[string] = [
  "--disjoint vertices|edges",
  "what two chosen paths may not share; vertices by default",
];

/** The options of every command that takes INPUT. */
export const INPUT_OPTIONS: Options = {
  disjoint: DISJOINT,
  take: ["--take K,K…", "paths that must be chosen; paths count from 1"],
  leave: ["--leave K,K…", "paths that must not be chosen"],
  ...NAMED_OPTIONS,
};

const { paths: _paths, "path-columns": _pathColumns, tree, ...READING_OPTIONS } = NAMED_OPTIONS;

export const PAIR_OPTIONS: Options = {
  tree,
  traits: ["--traits FILE", "a table with a row for each tip; only those tips are paired"],
  contrast: ["--contrast COLUMN[,COLUMN…]", "the two tips must differ in every one of these columns"],
  difference: ["--difference COLUMN", "a pair weighs its difference in this numeric column, instead of 1"],
  within: ["--within COLUMN", "the two tips must be equal in this column"],
  "max-distance": ["--max-distance D", "the route's length is at most D"],
  "name-column": ["--name-column COLUMN", "the column of tip names; by default the one that matches best"],
  disjoint: DISJOINT,
  format: ["--format FORMAT", "table, total, json or csv"],
  output: ["--output FILE", "also draw the pairs, into FILE.html or FILE.svg"],
  candidates: ["--candidates", "print every allowed pair instead, as a table for --paths"],
  ...READING_OPTIONS,
};
