import type { Forest } from "./forest.js";

/** The positions on the route between two vertices of one tree, in order. O(its length). */
export function routeBetween({ position, parent }: Forest, from: number, to: number): number[] {
  const rising: number[] = [];
  const falling: number[] = [];
  let start = position[from];
  let end = position[to];
  // Of two positions the smaller is never the other's ancestor, so it is the one to climb.
  while (start !== end) {
    if (start < end) {
      rising.push(start);
      start = parent[start];
    } else {
      falling.push(end);
      end = parent[end];
    }
  }
  return rising.concat(start, falling.reverse());
}

/** By position: the vertex that stands there. */
export function verticesOf({ vertexCount, position }: Forest): Int32Array {
  const vertices = new Int32Array(vertexCount);
  for (let vertex = 0; vertex < vertexCount; vertex++) vertices[position[vertex]] = vertex;
  return vertices;
}
