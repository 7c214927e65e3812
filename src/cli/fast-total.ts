/** What src/wasm/main.ts exports. */
interface Solver {
  memory: WebAssembly.Memory;
  CHUNK: WebAssembly.Global;
  CHUNK_SIZE: WebAssembly.Global;
  feed(length: number): number;
  finish(): number;
}

/**
 * Streams a contest input through the WebAssembly solver. `read` fills the start of a buffer and returns how many
 * bytes it gave, 0 at the end. The result is undefined when the input is not plain and valid, or the engine cannot
 * run the solver; the careful reader then decides.
 */
export function fastTotal(binary: Uint8Array<ArrayBuffer>, read: (buffer: Uint8Array) => number): number | undefined {
  const solver = attempt(() => new WebAssembly.Instance(new WebAssembly.Module(binary)).exports as unknown as Solver);
  if (!solver) return undefined;
  for (;;) {
    // Memory that grows gets a new buffer, so the view is made anew.
    const length = read(new Uint8Array(solver.memory.buffer, solver.CHUNK.value, solver.CHUNK_SIZE.value));
    if (length === 0) break;
    if (!attempt(() => solver.feed(length))) return undefined;
  }
  const total = attempt(() => solver.finish());
  return total === -1 ? undefined : total;
}

/** A judge may forbid WebAssembly, lack its vector instructions or cap its memory. None is the input's fault. */
function attempt<Result>(step: () => Result): Result | undefined {
  try {
    return step();
  } catch {
    return undefined;
  }
}
