import fc from "fast-check";
import { expect, test } from "vitest";
import { fromProblem } from "../../src/problem/arguments.js";
import { explainSolved } from "../../src/problem/explain.js";
import { solveInstance } from "../../src/problem/solve.js";
import { tellStory } from "../../src/problem/story.js";
import { allChoices, routesOf } from "../support/oracles.js";
import { smallProblems } from "../support/problems.js";

test("the route and collisions are true, and the changes lead to the promised total", () => {
  const property = fc.property(smallProblems({ weight: fc.integer({ min: -1, max: 4 }) }), (problem) => {
    const solved = solveInstance(fromProblem(problem));
    const figures = explainSolved(solved);
    const before = [...solved.packing.chosen];
    const routes = routesOf(problem);
    const choices = allChoices(problem);
    const names = (vertices) => vertices.map(solved.instance.naming.nameOf);

    routes.forEach((route, path) => {
      const story = tellStory(solved, path, figures.breakEven[path]);
      expect(names(story.route)).toEqual(route);
      const shared = before.map((other) => [other, route.filter((vertex) => routes[other].includes(vertex))]);
      expect(new Map([...story.collisions].map(([other, vertices]) => [other, names(vertices)]))).toEqual(
        new Map(shared.filter(([other, vertices]) => other !== path && vertices.length > 0)),
      );

      const isChosen = before.includes(path);
      const kept = before.filter((other) => other !== path && !story.dropped.includes(other));
      const after = [...kept, ...story.added, ...(isChosen ? [] : [path])].sort((first, second) => first - second);
      expect(choices.find(({ chosen }) => `${chosen}` === `${after}`)?.total).toBe(
        isChosen ? figures.totalWithout[path] : figures.totalWith[path],
      );
    });
  });
  fc.assert(property, { numRuns: 1500 });
});
