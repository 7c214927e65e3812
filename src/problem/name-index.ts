import type { Vertex } from "./types.js";

const SLOT_SIZE = 4;
const HASH = 0;
/** 1 + the name's number, or 0 while the slot is free. */
const NUMBER = 1;
const START = 2;
const LENGTH = 3;

const TEXT_MARK = 0;
const NUMBER_MARK = 1;

/** Random, so that no list of names can be prepared to collide. Numbers, and so results, do not depend on it. */
const SEED = (Math.random() * 2 ** 32) | 0;

/**
 * Numbers names from 0 in order of first sight. It is a hash table of its own because a Map stops at 2^24
 * entries, and because a look-up here misses the cache twice, where a Map's chases strings all over the heap.
 */
export class NameIndex<V extends Vertex> {
  readonly names: V[] = [];
  private slots = new Int32Array(8 * SLOT_SIZE);
  /** The spellings of all names, end to end, and behind them that of the name being looked up. */
  private spellings = new Uint16Array(32);
  private used = 0;
  private length = 0;
  private hash = 0;

  /** A name's number, or −1. */
  find(name: unknown): number {
    if (typeof name !== "string" && typeof name !== "number") return -1;
    return this.slots[this.slotOf(name) + NUMBER] - 1;
  }

  /** `find` for a stretch of a text, which saves making a string of it. */
  findIn(text: string, start: number, end: number): number {
    this.spell(text, start, end, TEXT_MARK);
    return this.slots[this.probe() + NUMBER] - 1;
  }

  /** A name's number, which is the next free one if the name is new. */
  add(name: V): number {
    const { slots } = this;
    const slot = this.slotOf(name);
    if (slots[slot + NUMBER] > 0) return slots[slot + NUMBER] - 1;
    slots[slot + HASH] = this.hash;
    slots[slot + NUMBER] = this.names.push(name);
    slots[slot + START] = this.used;
    slots[slot + LENGTH] = this.length;
    this.used += this.length;
    if (1.5 * SLOT_SIZE * this.names.length > slots.length) this.grow();
    return this.names.length - 1;
  }

  /** Copies a name behind the known ones, after a mark that keeps 7 apart from "7", and hashes it. */
  private spell(text: string, start: number, end: number, mark: number): void {
    const { used } = this;
    this.length = end - start + 1;
    if (used + this.length > this.spellings.length) {
      const larger = new Uint16Array(2 * (used + this.length));
      larger.set(this.spellings);
      this.spellings = larger;
    }
    const { spellings } = this;
    spellings[used] = mark;
    let hash = SEED;
    for (let index = start, to = used + 1; index < end; index++) {
      const code = text.charCodeAt(index);
      spellings[to++] = code;
      hash = Math.imul(hash ^ code, 0x9e3779b1);
      hash ^= hash >>> 15;
    }
    this.hash = hash;
  }

  private slotOf(name: Vertex): number {
    const text = `${name}`;
    this.spell(text, 0, text.length, typeof name === "number" ? NUMBER_MARK : TEXT_MARK);
    return this.probe();
  }

  /** The slot that holds the name just spelt, or else the free one where it belongs. */
  private probe(): number {
    const { slots, spellings, used, length, hash } = this;
    const mask = slots.length - SLOT_SIZE;
    for (let slot = hash & mask; ; slot = (slot + SLOT_SIZE) & mask) {
      if (slots[slot + NUMBER] === 0) return slot;
      if (slots[slot + HASH] !== hash || slots[slot + LENGTH] !== length) continue;
      const start = slots[slot + START] >>> 0;
      let index = 0;
      while (index < length && spellings[start + index] === spellings[used + index]) index++;
      if (index === length) return slot;
    }
  }

  private grow(): void {
    const old = this.slots;
    const slots = new Int32Array(2 * old.length);
    const mask = slots.length - SLOT_SIZE;
    for (let from = 0; from < old.length; from += SLOT_SIZE) {
      if (old[from + NUMBER] === 0) continue;
      let to = old[from + HASH] & mask;
      while (slots[to + NUMBER] > 0) to = (to + SLOT_SIZE) & mask;
      for (let field = 0; field < SLOT_SIZE; field++) slots[to + field] = old[from + field];
    }
    this.slots = slots;
  }
}
