/** Enough for a problem of contest size. Larger ones get fresh memory, which nothing holds on to. */
const MAX_KEPT = 2 ** 20;

let kept = new Int32Array(0);

/**
 * Zeros for use until the next call. They are reused, because allocating takes longer than solving a small
 * problem, and the first touch of fresh pages a good part of solving a large one.
 */
export function borrowScratch(length: number): Int32Array {
  if (length <= kept.length) return kept.fill(0, 0, length);
  const fresh = new Int32Array(length);
  if (length <= MAX_KEPT) kept = fresh;
  return fresh;
}
