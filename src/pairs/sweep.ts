/**
 * The heaviest disjoint pairs of tips, without a list of candidates. It is the recurrence of the core: every pair has
 * one top, where it gains its weight minus the tolls of its two tips. But of each subtree only the few contenders are
 * tried. Groups are merged smaller into larger, so without a limit on the distance it takes O(N log N) time, plus the
 * matchings of edge-disjoint pairs. docs/algorithm.md has more.
 */
import { Junction, NONE } from "../core/edges/junction.js";
import { markRoute } from "../core/route.js";
import { Tolls } from "../core/tolls.js";
import { Contenders, type Lists } from "./contenders.js";
import { MAX_OFFERS, Offers } from "./offers.js";
import type { Tips } from "./tips.js";
import type { Weighing } from "./weighing.js";

/** A subtree's contenders, by group. */
type Groups = Map<number, Lists>;
/** One group's contenders in the subtree of one child. */
type Branch = [child: number, lists: Lists];

/** Positions: two tips and their top. */
export type Found = [first: number, second: number, top: number];

export function sweepPairs(
  tips: Tips,
  weighing: Weighing,
  isEdgeDisjoint: boolean,
  progress: (fraction: number) => void,
): Found[] {
  const sweep = new Sweep(tips, weighing, isEdgeDisjoint);
  for (let here = 0; here < tips.forest.vertexCount; here++) {
    sweep.visit(here);
    if (here % 256 === 0) progress(here / tips.forest.vertexCount);
  }
  return sweep.select();
}

class Sweep {
  private readonly tips: Tips;
  private readonly contenders: Contenders;
  private readonly tolls: Tolls;
  private readonly offers: Offers;
  /** Only for edge-disjoint pairs. */
  private readonly junction: Junction | undefined;
  private readonly isTip: Uint8Array;
  /** By child: what a pair pays to go on upwards from its parent. */
  private readonly losses: Float64Array;
  /** The subtrees whose parents are still to come, the latest last. Tips are not among them. */
  private readonly open: [root: number, groups: Groups][] = [];

  constructor(tips: Tips, weighing: Weighing, isEdgeDisjoint: boolean) {
    const { vertexCount } = tips.forest;
    this.tips = tips;
    this.contenders = new Contenders(tips, weighing);
    this.tolls = new Tolls(tips.forest);
    this.offers = new Offers(vertexCount);
    this.junction = isEdgeDisjoint
      ? new Junction(vertexCount, Math.min(tips.positions.length ** 2, MAX_OFFERS))
      : undefined;
    this.isTip = new Uint8Array(vertexCount);
    for (const tip of tips.positions) this.isTip[tip] = 1;
    this.losses = new Float64Array(vertexCount);
  }

  visit(here: number): void {
    if (this.tolls.childBefore(here, here) >= 0) {
      const { groups, meetings } = this.gather(here);
      if (this.junction) this.matchChildren(here, meetings, this.junction);
      else this.priceVertex(here, meetings);
      for (const [group, [[, lists]]] of meetings) groups.set(group, lists);
      if (groups.size > 0) this.open.push([here, groups]);
    }
    this.offers.close(here);
    this.tolls.finish(here, this.losses);
  }

  /** The child's groups that are the most, and for every group that another child has, all its branches. */
  private gather(here: number): { groups: Groups; meetings: Map<number, Branch[]> } {
    const { tolls, open, contenders } = this;
    const meetings = new Map<number, Branch[]>();
    const meet = (group: number, branch: Branch): void => {
      if (!meetings.get(group)?.push(branch)) meetings.set(group, [branch]);
    };
    let largest: (typeof open)[number] | undefined;
    for (let child = tolls.childBefore(here, here); child >= 0; child = tolls.childBefore(here, child)) {
      if (this.isTip[child]) meet(this.tips.groups[child], [child, contenders.listsOf(child)]);
      let subtree = open.at(-1)?.[0] === child ? open.pop() : undefined;
      if (subtree && subtree[1].size > (largest?.[1].size ?? 0)) [subtree, largest] = [largest, subtree];
      if (subtree) for (const [group, lists] of subtree[1]) meet(group, [subtree[0], lists]);
    }
    for (const [group, branches] of meetings) {
      const lists = largest?.[1].get(group);
      if (largest && lists) branches.push([largest[0], lists]);
      for (const [, each] of branches) this.updateTolls(each, 0);
    }
    return { groups: largest?.[1] ?? new Map(), meetings };
  }

  private updateTolls(lists: Lists, more: number): void {
    for (const list of lists) {
      for (const tip of list) {
        this.tolls.climb(tip);
        this.contenders.tolls[tip] = this.tolls.paid + more;
      }
    }
  }

  /** Vertex-disjoint: the best pair sets the price. Each group's branches end up merged into its first. */
  private priceVertex(here: number, meetings: Map<number, Branch[]>): void {
    const { contenders, tolls } = this;
    contenders.gain = 0;
    for (const branches of meetings.values()) {
      for (let index = 1; index < branches.length; index++) {
        contenders.compare(branches[0][1], branches[index][1], here);
        contenders.merge(branches[0][1], branches[index][1], here);
      }
    }
    if (contenders.gain === 0) return;
    this.offers.add(contenders, NONE, NONE);
    for (let child = tolls.childBefore(here, here); child >= 0; child = tolls.childBefore(here, child))
      this.losses[child] = contenders.gain;
  }

  /** Edge-disjoint: every two children offer their best pair. Merging has to wait, as each child has its own loss. */
  private matchChildren(here: number, meetings: Map<number, Branch[]>, junction: Junction): void {
    const { contenders, offers } = this;
    for (const branches of meetings.values()) {
      for (let one = 0; one < branches.length; one++) {
        for (let other = 0; other < one; other++) {
          contenders.gain = 0;
          contenders.compare(branches[one][1], branches[other][1], here);
          if (contenders.gain > 0) offers.add(contenders, branches[one][0], branches[other][0]);
        }
      }
    }
    offers.close(here);
    offers.match(here, junction, NONE);
    junction.findLosses(this.losses);
    for (const branches of meetings.values()) {
      for (const [child, lists] of branches) this.updateTolls(lists, this.losses[child]);
      for (let index = 1; index < branches.length; index++) contenders.merge(branches[0][1], branches[index][1], here);
    }
  }

  /** From the roots down, as in the core. */
  select(): Found[] {
    const { offers, junction } = this;
    const { vertexCount, parent } = this.tips.forest;
    const taken = new Int32Array(vertexCount).fill(NONE);
    const found: Found[] = [];
    for (let top = vertexCount - 1; top >= 0; top--) {
      for (const [first, second] of offers.chosenAt(top, junction, taken[top])) {
        found.push([first, second, top]);
        markRoute(parent, first, second, top, taken);
      }
    }
    return found;
  }
}
