import { readdirSync, readFileSync } from "node:fs";
import { beforeAll, expect, test } from "vitest";
import { validate } from "../../src/contest/validate.js";
import { pathpack, scratch } from "../support/command.js";
import { plainProgram, rootedRoutes } from "../support/oracles.js";
import { fromContestText } from "../support/problems.js";

const file = scratch();
const cases = [];
/** Those that the slow programs below can do in no time. */
const smallCases = () =>
  cases.filter(({ text }) => text.length < 1000).map((each) => ({ ...each, problem: fromContestText(each.text) }));

beforeAll(() => {
  expect(pathpack(["generate", "--suite", file("suite")])).toMatchObject({ status: 0, stdout: "" });
  for (const name of readdirSync(file("suite")).filter((name) => name.endsWith(".in"))) {
    const read = (name) => readFileSync(file(`suite/${name}`), "utf8");
    cases.push({ name, subtask: Number(name[7]), text: read(name), answer: Number(read(name.replace(/in$/, "out"))) });
  }
}, 300_000);

test("every input is valid for its subtask, and each subtask has its smallest and its largest", () => {
  for (const { text, subtask } of cases) expect(validate(Buffer.from(text), subtask).ok).toBe(true);
  const sizes = (subtask) =>
    cases.filter((each) => each.subtask === subtask).map(({ text }) => Number.parseInt(text, 10));
  expect([1, 2, 3, 4, 5, 6].map((subtask) => [Math.min(...sizes(subtask)), Math.max(...sizes(subtask))])).toEqual(
    [1e5, 1e5, 1e5, 1e5, 1000, 1e5].map((largest) => [2, largest]),
  );
});

test("the outputs agree with the plain dynamic program", () => {
  expect(smallCases().length).toBeGreaterThan(40);
  for (const { problem, answer } of smallCases()) expect(answer).toBe(plainProgram(problem));
});

const greedy = (order) => (problem) => {
  const used = new Set();
  let total = 0;
  for (const { route, weight } of rootedRoutes(problem).paths.sort(order)) {
    if (route.some((vertex) => used.has(vertex))) continue;
    for (const vertex of route) used.add(vertex);
    total += weight;
  }
  return total;
};

/** The exact optimum when two paths may share one vertex, if it is excused in both. */
const lenient = (isExcused) => (problem) => {
  const clash = (one, other) => {
    const shared = one.route.filter((vertex) => other.route.includes(vertex));
    return shared.length > 1 || shared.some((vertex) => !isExcused(one, vertex) || !isExcused(other, vertex));
  };
  const best = ([first, ...rest]) =>
    first ? Math.max(best(rest), first.weight + best(rest.filter((path) => !clash(first, path)))) : 0;
  return best(rootedRoutes(problem).paths);
};

// With unit weights the deepest top first is right, and on a line no two paths share only their top.
test.each([
  ["greedy by weight", greedy((one, other) => other.weight - one.weight), [1, 2, 3, 4, 5, 6]],
  ["greedy by deepest top", greedy((one, other) => other.depth - one.depth), [1, 3, 5, 6]],
  ["sharing an end", lenient(({ from, to }, vertex) => vertex === from || vertex === to), [1, 2, 3, 4, 5, 6]],
  ["sharing a top", lenient(({ top }, vertex) => vertex === top), [1, 4, 5, 6]],
])("%s fails in every subtask where it is wrong", (_name, wrongSolution, subtasks) => {
  const caught = smallCases().filter(
    ({ problem, answer }) => problem.paths.length <= 15 && wrongSolution(problem) !== answer,
  );
  expect([...new Set(caught.map(({ subtask }) => subtask))]).toEqual(subtasks);
});

test("it overwrites nothing, and then writes nothing", () => {
  const { name } = cases.at(-1);
  const kept = file(name.replace(/in$/, "out"), "mine");
  const before = readdirSync(file("."));
  expect(pathpack(["generate", "--suite", file(".")])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("overwrites nothing"),
  });
  expect([readFileSync(kept, "utf8"), readdirSync(file("."))]).toEqual(["mine", before]);
});
