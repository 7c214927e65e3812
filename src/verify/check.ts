/** Checks a solution against the three conditions in docs/algorithm.md. O((N + M) log N). */
import { endNames, type Instance } from "../problem/instance.js";
import { findStructureFault } from "../problem/structure.js";
import type { Claim, Verdict } from "../problem/types.js";
import { hasWholeWeights, placesThatFit, type Scale, scaleWeights, UNIT_MARGIN } from "../problem/units.js";
import { show } from "../text.js";
import { type Ancestry, traceAncestry } from "./ancestors.js";

/** Ends a check. It never leaves this file. */
class Rejection extends Error {}

/** A verdict that also gives the bound on the error that the checker worked out, 0 unless weights were rounded. */
type Finding = { ok: true; errorBound: number } | Exclude<Verdict, { ok: true }>;

/** Throws PathpackError when the problem itself is bad; a bad solution only gets a verdict. */
export function checkClaim(instance: Instance, claim: Claim): Finding {
  const fault = findStructureFault(instance);
  if (fault) throw fault;
  const ancestry = traceAncestry(instance.vertexCount, instance.edges);
  return judge((): number => {
    const chosen = readChosen(instance, claim);
    checkDisjoint(instance, ancestry, chosen);
    const prices = readPrices(instance, claim);
    const [finest, coarser] = allowedPlaces(instance, chosen);
    const checkIn = (places: number): number => {
      const scale = scaleWeights(instance, places);
      checkSums(instance, ancestry, scale, claim, chosen, prices);
      return scale.errorBound;
    };
    // Only a solution that admits to rounding may have used the coarser unit.
    const lenient = coarser !== finest && claim.errorBound ? judge(() => checkIn(coarser)) : undefined;
    return lenient?.ok ? lenient.errorBound : checkIn(finest);
  });
}

function judge(check: () => number): Finding {
  try {
    return { ok: true, errorBound: check() };
  } catch (error) {
    if (error instanceof Rejection) return { ok: false, reason: error.message };
    throw error;
  }
}

function readChosen(instance: Instance, claim: Claim): number[] {
  const { weights, naming } = instance;
  const chosen: number[] = [];
  const seen = new Uint8Array(weights.length);
  for (const entry of claim.chosen) {
    if (!Number.isInteger(entry.path))
      throw new Rejection(`a chosen path is given as ${show(entry.path)}, not as an integer`);
    const path = (entry.path as number) - naming.firstPath;
    if (path < 0 || path >= weights.length) throw new Rejection(`the input has no path ${show(entry.path)}`);
    if (seen[path]) throw new Rejection(`path ${entry.path} is chosen twice`);
    seen[path] = 1;
    chosen.push(path);
    const [from, to] = endNames(instance, path);
    for (const [field, actual] of [
      ["from", from],
      ["to", to],
      ["weight", weights[path]],
    ] as const) {
      if (entry[field] === undefined || entry[field] === actual) continue;
      throw new Rejection(`path ${entry.path} has ${field} ${show(actual)} in the input, not ${show(entry[field])}`);
    }
  }
  return chosen;
}

function readPrices({ vertexCount, naming }: Instance, claim: Claim): Float64Array {
  const prices = new Float64Array(vertexCount);
  const seen = new Uint8Array(vertexCount);
  for (const [name, price] of claim.prices) {
    const vertex = naming.vertexOf(name);
    if (vertex < 0) throw new Rejection(`vertex ${show(name)} has a price but is not in the tree`);
    if (seen[vertex]) throw new Rejection(`vertex ${show(name)} has two prices`);
    if (typeof price !== "number" || !Number.isFinite(price)) {
      throw new Rejection(`the price of vertex ${show(name)} is ${show(price)}, not a finite number`);
    }
    if (price < 0) throw new Rejection(`the price of vertex ${show(name)} is negative: ${price}`);
    seen[vertex] = 1;
    prices[vertex] = price;
  }
  return prices;
}

/** Every step marks a new vertex or ends the check, so the walks take O(N) in all. */
function checkDisjoint({ vertexCount, ends, naming }: Instance, ancestry: Ancestry, chosen: number[]): void {
  const owner = new Int32Array(vertexCount).fill(-1);
  const occupy = (vertex: number, path: number): void => {
    if (owner[vertex] >= 0) {
      const pair = `${owner[vertex] + naming.firstPath} and ${path + naming.firstPath}`;
      throw new Rejection(`paths ${pair} share vertex ${show(naming.nameOf(vertex))}`);
    }
    owner[vertex] = path;
  };
  for (const path of chosen) {
    const top = ancestry.meet(ends[2 * path], ends[2 * path + 1]);
    occupy(top, path);
    for (const end of [ends[2 * path], ends[2 * path + 1]]) {
      for (let vertex = end; vertex !== top; vertex = ancestry.parent[vertex]) occupy(vertex, path);
    }
  }
}

/** The unit comes from the input's own weights: a solution that could name it could round everything to zero. */
function allowedPlaces(instance: Instance, chosen: number[]): number[] {
  const { weights } = instance;
  const chosenWeight = chosen.reduce((sum, path) => sum + weights[path], 0);
  const size = weights.reduce((most, weight) => Math.max(most, weight), Math.max(chosenWeight, 0)) || 1;
  if (!hasWholeWeights(instance)) return [placesThatFit(size), placesThatFit(size * (1 + UNIT_MARGIN))];
  const places = Math.max(placesThatFit(size), 0);
  return [places, places];
}

function checkSums(
  instance: Instance,
  { order, parent, meet }: Ancestry,
  scale: Scale,
  claim: Claim,
  chosen: number[],
  prices: Float64Array,
): void {
  const { ends, weights, naming } = instance;
  let total = 0;
  for (const path of chosen) {
    if (weights[path] < 0) {
      throw new Rejection(`path ${path + naming.firstPath} has a negative weight, so leaving it out is better`);
    }
    total += scale.weights[path];
  }
  if (!(total <= Number.MAX_SAFE_INTEGER)) throw new Rejection("the chosen paths weigh too much to add up exactly");
  if (claim.total !== scale.value(total)) {
    throw new Rejection(`the total is given as ${show(claim.total)}, but the chosen paths weigh ${scale.value(total)}`);
  }
  const { errorBound = scale.errorBound } = claim;
  if (typeof errorBound !== "number" || !(errorBound >= scale.errorBound)) {
    throw new Rejection(`the error bound is given as ${show(errorBound)}, but rounding needs ${scale.errorBound}`);
  }

  const fromRoot = new Float64Array(prices.length);
  let priceSum = 0;
  for (const vertex of order) {
    const price = prices[vertex] && scale.count(prices[vertex]);
    priceSum += price;
    // Stopping here keeps every later sum within the exact range.
    if (priceSum > total) {
      const excess = prices.reduce((sum, each) => sum + each, 0).toPrecision(15);
      throw new Rejection(`the prices add up to ${Number(excess)}, more than the chosen paths' ${claim.total}`);
    }
    if (prices[vertex] > 0 && scale.value(price) !== prices[vertex]) {
      throw new Rejection(`the price of vertex ${show(naming.nameOf(vertex))} has too many digits to check exactly`);
    }
    fromRoot[vertex] = price + fromRoot[parent[vertex]];
  }

  // The chosen paths are disjoint, so once each is covered the prices cannot add up to less than the total.
  for (let path = 0; path < weights.length; path++) {
    const from = ends[2 * path];
    const to = ends[2 * path + 1];
    const top = meet(from, to);
    const aboveTop = parent[top] === top ? 0 : fromRoot[parent[top]];
    const covered = fromRoot[from] - aboveTop + (fromRoot[to] - fromRoot[top]);
    if (covered >= scale.weights[path]) continue;
    const shortfall = `add up to ${scale.value(covered)}, less than its weight ${weights[path]}`;
    throw new Rejection(`the prices along path ${path + naming.firstPath} ${shortfall}`);
  }
}
