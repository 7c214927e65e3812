import type { Vertex } from "./types.js";

/** V8 refuses a larger Map. */
export const MAP_CAPACITY: number = 2 ** 24;

/** Numbers names from 0 in order of first sight. */
export class NameIndex<V extends Vertex> {
  readonly names: V[] = [];
  private readonly maps: Map<unknown, number>[] = [new Map()];

  /** A name's number, or −1. */
  find(name: unknown): number {
    for (const map of this.maps) {
      const vertex = map.get(name);
      if (vertex !== undefined) return vertex;
    }
    return -1;
  }

  /** A name's number, which is the next free one if the name is new. */
  add(name: V): number {
    const known = this.find(name);
    if (known >= 0) return known;
    const vertex = this.names.push(name) - 1;
    if (vertex === MAP_CAPACITY * this.maps.length) this.maps.push(new Map());
    this.maps[this.maps.length - 1].set(name, vertex);
    return vertex;
  }
}
