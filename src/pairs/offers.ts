import { type Junction, NONE } from "../core/edges/junction.js";
import { checkCount } from "../problem/instance.js";

/** Edge-disjoint pairs try every two children of a node, so these bound time and memory. */
export const MAX_CHILDREN: number = 2000;
export const MAX_OFFERS: number = 10_000_000;
export const OFFER_NOUN = "pairs of sibling branches for edge-disjoint pairs";

/** Numbers per offer: its gain, its two tips, and the two children that it uses. */
const SIZE = 5;
const [GAIN, FIRST, SECOND, ONE, OTHER] = [0, 1, 2, 3, 4];

/** The pairs that each vertex may choose, kept from the way up for the way down. */
export class Offers {
  private records = new Float64Array(64 * SIZE);
  private count = 0;
  /** A position's offers are those from starts[position] up to starts[position + 1]. */
  private readonly starts: Int32Array;

  constructor(vertexCount: number) {
    this.starts = new Int32Array(vertexCount + 1);
  }

  add({ gain, first, second }: { gain: number; first: number; second: number }, one: number, other: number): void {
    const at = SIZE * this.count++;
    if (at === this.records.length) {
      checkCount(this.count, OFFER_NOUN, {}, MAX_OFFERS);
      const larger = new Float64Array(Math.min(2 * at, SIZE * MAX_OFFERS));
      larger.set(this.records);
      this.records = larger;
    }
    const { records } = this;
    records[at + GAIN] = gain;
    records[at + FIRST] = first;
    records[at + SECOND] = second;
    records[at + ONE] = one;
    records[at + OTHER] = other;
  }

  /** Ends the offers of a position. */
  close(top: number): void {
    this.starts[top + 1] = this.count;
  }

  private avoids(offer: number, child: number): boolean {
    return this.records[SIZE * offer + ONE] !== child && this.records[SIZE * offer + OTHER] !== child;
  }

  match(top: number, junction: Junction, barred: number): void {
    const { records } = this;
    junction.clear();
    for (let offer = this.starts[top]; offer < this.starts[top + 1]; offer++) {
      const at = SIZE * offer;
      if (this.avoids(offer, barred))
        junction.offer(records[at + ONE] | 0, records[at + OTHER] | 0, records[at + GAIN], offer);
    }
    junction.solve();
  }

  /** The tips of the pairs that a vertex takes when a pair from above goes on to the child `barred`, or NONE does. */
  chosenAt(top: number, junction: Junction | undefined, barred: number): [number, number][] {
    const { records } = this;
    if (junction && barred !== NONE && junction.picks[barred] !== NONE) this.match(top, junction, barred);
    const chosen: [number, number][] = [];
    for (let offer = this.starts[top]; offer < this.starts[top + 1]; offer++) {
      const at = SIZE * offer;
      const isTaken = junction
        ? junction.picks[records[at + ONE]] === offer && this.avoids(offer, barred)
        : barred === NONE;
      if (isTaken) chosen.push([records[at + FIRST] | 0, records[at + SECOND] | 0]);
    }
    return chosen;
  }
}
