import type { int } from "./core/arrays.js";

/** The most vertices, and the most paths, that a problem may have. */
export const MAX_COUNT: int = 20_000_000;
