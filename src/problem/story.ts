import { pack } from "../core/pack.js";
import { ownersOf, routeBetween, verticesOf } from "../core/route.js";
import type { Solved } from "./solve.js";

/** What stands around one path's fate. */
export interface Story {
  /** Its vertices, in order. */
  route: number[];
  /** The other chosen paths on the route, each with the vertices that it shares. */
  collisions: Map<number, number[]>;
  /** The change in the choice if the path is forced in or, when it is chosen, out. Neither lists the path itself. */
  dropped: number[];
  added: number[];
}

/** Costs one more solve. */
export function tellStory({ instance, forest, scale, packing }: Solved, subject: number, breakEven: number): Story {
  const { ends } = instance;
  const routeOf = (path: number): number[] => routeBetween(forest, ends[2 * path], ends[2 * path + 1]);
  const vertices = verticesOf(forest);
  const before = ownersOf(forest, ends, packing.chosen);
  const route = routeOf(subject);

  const collisions = new Map<number, number[]>();
  for (const here of route) {
    const owner = before[here];
    if (owner < 0 || owner === subject) continue;
    if (!collisions.has(owner)) collisions.set(owner, []);
    collisions.get(owner)?.push(vertices[here]);
  }

  // One unit over its break-even weight puts a path into every best choice.
  const weights = scale.weights.slice();
  weights[subject] = before[route[0]] === subject ? 0 : scale.count(breakEven) + 1;
  const after = ownersOf(forest, ends, pack(forest, ends, weights).chosen);

  // The new solve may also swap tied paths far away. Keep only the changes that touch, link by link, the subject.
  const changed = new Set([subject]);
  const dropped: number[] = [];
  const added: number[] = [];
  const reach = (path: number, list: number[]): void => {
    if (path < 0 || changed.has(path)) return;
    changed.add(path);
    list.push(path);
  };
  for (const path of changed) {
    for (const here of routeOf(path)) {
      reach(before[here], dropped);
      reach(after[here], added);
    }
  }
  const ascending = (first: number, second: number): number => first - second;
  return {
    route: route.map((here) => vertices[here]),
    collisions,
    dropped: dropped.sort(ascending),
    added: added.sort(ascending),
  };
}
