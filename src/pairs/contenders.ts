/**
 * The tips of one subtree and one group that can still be paired higher up, in a list for each side of the weighing.
 * Without a limit on the distance a list is a shortlist. With one it is sorted by depth, and holds each tip that makes
 * the shortlist of those no deeper than itself.
 */
import { Shortlist } from "./shortlist.js";
import { differ, type Tips } from "./tips.js";
import type { Weighing } from "./weighing.js";

export type Lists = number[][];

export class Contenders {
  /** By tip: the prices or losses between it and the vertex being visited. The sweep keeps them up to date. */
  readonly tolls: Float64Array;
  /** The best pair since `gain` was last set. */
  gain = 0;
  first = 0;
  second = 0;
  private readonly tips: Tips;
  private readonly weighing: Weighing;
  private readonly shortlists: Shortlist[];

  constructor(tips: Tips, weighing: Weighing) {
    const tolls = new Float64Array(tips.forest.vertexCount);
    this.tolls = tolls;
    this.tips = tips;
    this.weighing = weighing;
    this.shortlists = weighing.sides.map((scores) => new Shortlist(tips.classes, (tip) => scores[tip] - tolls[tip]));
  }

  listsOf(tip: number): Lists {
    return this.shortlists.length === 1 ? [[tip]] : [[tip], [tip]];
  }

  /** Looks for a better pair between two subtrees that meet at `top`. */
  compare(some: Lists, others: Lists, top: number): void {
    this.compareSides(some[0], others[others.length - 1], top);
    if (some.length > 1) this.compareSides(others[0], some[1], top);
  }

  private compareSides(firsts: number[], seconds: number[], top: number): void {
    const { depths, limit } = this.tips;
    if (limit === Number.POSITIVE_INFINITY || Math.min(firsts.length, seconds.length) <= 2) {
      for (const first of firsts) this.tryAll(first, seconds, top);
      return;
    }
    // The nearer the first tip, the more of the others are in its reach.
    const inReach = this.shortlists[this.shortlists.length - 1];
    inReach.tips = [];
    for (let index = firsts.length - 1, next = 0; index >= 0; index--) {
      const deepest = limit + 2 * depths[top] - depths[firsts[index]];
      while (next < seconds.length && depths[seconds[next]] <= deepest) inReach.offer(seconds[next++]);
      this.tryAll(firsts[index], inReach.tips, top);
    }
  }

  private tryAll(first: number, seconds: number[], top: number): void {
    const { tolls, tips } = this;
    const { sides, rest } = this.weighing;
    const deepest = tips.limit + 2 * tips.depths[top] - tips.depths[first];
    for (const second of seconds) {
      if (tips.depths[second] > deepest || !differ(tips, first, second)) continue;
      const weight = sides[0][first] + sides[sides.length - 1][second] + rest(first, second, top);
      const gain = weight - tolls[first] - tolls[second];
      if (gain <= this.gain) continue;
      this.gain = gain;
      this.first = first;
      this.second = second;
    }
  }

  /** Adds `others` to `lists`. */
  merge(lists: Lists, others: Lists, top: number): void {
    const { depths, limit, negativeLength } = this.tips;
    for (let side = 0; side < lists.length; side++) {
      const shortlist = this.shortlists[side];
      if (limit === Number.POSITIVE_INFINITY) {
        shortlist.tips = lists[side];
        for (const tip of others[side]) shortlist.offer(tip);
        continue;
      }
      const [left, right] = [lists[side], others[side]];
      const deepest = depths[top] + limit + negativeLength;
      shortlist.tips = [];
      lists[side] = [];
      for (let one = 0, other = 0; one < left.length || other < right.length; ) {
        const isLeft = other === right.length || (one < left.length && depths[left[one]] <= depths[right[other]]);
        const tip = isLeft ? left[one++] : right[other++];
        if (depths[tip] > deepest) break;
        if (this.tolls[tip] < this.weighing.most && shortlist.offer(tip)) lists[side].push(tip);
      }
    }
  }
}
