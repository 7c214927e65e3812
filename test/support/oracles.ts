// Slow, plain answers to compare with. They import nothing from src on purpose.

function neighboursOf(problem) {
  const neighbours = new Map();
  const touch = (vertex) => neighbours.get(vertex) ?? neighbours.set(vertex, []).get(vertex);
  for (const vertex of problem.vertices ?? []) touch(vertex);
  for (const [from, to] of problem.edges) {
    touch(from).push(to);
    touch(to).push(from);
  }
  return neighbours;
}

/** Each vertex's parent, parents first. */
function search(neighbours, root) {
  const parent = new Map([[root, undefined]]);
  for (const vertex of parent.keys()) {
    for (const next of neighbours.get(vertex) ?? []) if (!parent.has(next)) parent.set(next, vertex);
  }
  return parent;
}

/** The vertices of every path, from its `from` to its `to`. */
export function routesOf(problem) {
  const neighbours = neighboursOf(problem);
  return problem.paths.map(({ from, to }) => {
    const parent = search(neighbours, to);
    const route = [];
    for (let vertex = from; vertex !== undefined; vertex = parent.get(vertex)) route.push(vertex);
    return route;
  });
}

/** What each path occupies under the problem's rule: its vertices, or its edges. */
function footprintsOf(problem) {
  const edgesOf = (route) => route.slice(1).map((vertex, step) => `${[vertex, route[step]].sort()}`);
  return routesOf(problem).map((route) => (problem.disjoint === "edges" ? edgesOf(route) : route));
}

/** Every choice of pairwise disjoint routes that keeps the rules, with its total. */
export function allChoices(problem, routes = footprintsOf(problem)) {
  const { take = [], leave = [] } = problem;
  const choices = [{ chosen: [], used: new Set(), total: 0 }];
  routes.forEach((route, path) => {
    for (const { chosen, used, total } of [...choices]) {
      if (route.some((vertex) => used.has(vertex))) continue;
      const weight = problem.paths[path].weight;
      choices.push({ chosen: [...chosen, path], used: new Set([...used, ...route]), total: total + weight });
    }
  });
  return choices.filter(
    ({ chosen }) => take.every((path) => chosen.includes(path)) && !leave.some((path) => chosen.includes(path)),
  );
}

export const bestOf = (choices) => choices.reduce((best, { total }) => Math.max(best, total), -Infinity);

/** For each path of a tree: its top, and its route. Also the tree's vertices, parents first. */
export function rootedRoutes(problem) {
  const parent = search(neighboursOf(problem), problem.edges[0][0]);
  const depth = new Map();
  for (const [vertex, above] of parent) depth.set(vertex, (depth.get(above) ?? 0) + 1);
  const paths = problem.paths.map(({ from, to, weight }) => {
    const route = [];
    let [lower, upper] = [from, to];
    while (lower !== upper) {
      if (depth.get(lower) < depth.get(upper)) [lower, upper] = [upper, lower];
      route.push(lower);
      lower = parent.get(lower);
    }
    return { from, to, weight, top: lower, depth: depth.get(lower), route: [...route, lower] };
  });
  return { parent, paths };
}

/** The O(NM) dynamic program: the best of a subtree either leaves its root free or takes a path topped there. */
export function plainProgram(problem) {
  const { parent, paths } = rootedRoutes(problem);
  const topped = new Map();
  for (const path of paths) topped.set(path.top, [...(topped.get(path.top) ?? []), path]);
  const best = new Map();
  const ofChildren = new Map([...parent.keys()].map((vertex) => [vertex, 0]));
  for (const [vertex, above] of [...parent].reverse()) {
    let most = ofChildren.get(vertex);
    for (const { route, weight } of topped.get(vertex) ?? []) {
      let total = weight;
      for (const on of route) total += ofChildren.get(on) - (on === vertex ? 0 : best.get(on));
      most = Math.max(most, total);
    }
    best.set(vertex, most);
    ofChildren.set(above, ofChildren.get(above) + most);
  }
  return best.get(problem.edges[0][0]);
}
