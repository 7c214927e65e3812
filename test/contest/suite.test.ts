import { readdirSync, readFileSync } from "node:fs";
import { beforeAll, expect, test } from "vitest";
import { validate } from "../../src/contest/validate.js";
import { pathpack, scratch } from "../support/command.js";
import { plainProgram } from "../support/oracles.js";
import { fromContestText } from "../support/problems.js";
import { WRONG_SOLUTIONS } from "../support/wrong-solutions.js";

const file = scratch();
const cases = [];
/** Those that the slow programs can do in no time. */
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

// With unit weights the deepest top first is right, and on a line no two paths share only their top.
test.each([
  ["greedy by weight", [1, 2, 3, 4, 5, 6]],
  ["greedy by deepest top", [1, 3, 5, 6]],
  ["sharing an end", [1, 2, 3, 4, 5, 6]],
  ["sharing a top", [1, 4, 5, 6]],
  ["ignoring weights", [1, 3, 5, 6]],
])("%s fails in every subtask where it is wrong", (name, subtasks) => {
  const caught = smallCases().filter(
    ({ problem, answer }) => problem.paths.length <= 15 && WRONG_SOLUTIONS[name](problem) !== answer,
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
