import { unpack } from "../io/unpack.js";
import { carefulTotal } from "./careful-total.js";
import { fastSolve } from "./fast-solve.js";

/** The total of an input that the plain call could not stream. One that was only packed gets the fast route after all. */
export async function declinedTotal(given: Uint8Array, file?: string): Promise<number> {
  const data = await unpack(given, file);
  return (data === given ? undefined : fastSolve(data)?.packing.total) ?? carefulTotal({ file, data });
}
