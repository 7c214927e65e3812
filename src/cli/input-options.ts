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

/** The options of every command that takes INPUT. */
export const INPUT_OPTIONS: Options = {
  disjoint: ["--disjoint vertices|edges", "what two chosen paths may not share; vertices by default"],
  take: ["--take K,K…", "paths that must be chosen; paths count from 1"],
  leave: ["--leave K,K…", "paths that must not be chosen"],
  ...NAMED_OPTIONS,
};
