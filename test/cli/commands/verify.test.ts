import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { pathpack, succeeded } from "../../support/command.js";

// Stands for what users have stored, so it must never be regenerated.
const stored = readFileSync("test/fixtures/sample-1.solution.json", "utf8");
const verify = (solution) => pathpack(["verify", "examples/contest/1.in", "--solution", "-"], solution);

test("accepts a stored solution, also as PowerShell saves it", () => {
  const accepted = succeeded("ok: the solution is feasible and proven optimal, with total 19\n");
  expect(verify(stored)).toEqual(accepted);
  expect(verify(Buffer.from(`\ufeff${stored}`, "utf16le"))).toEqual(accepted);
});

test.each([
  ['"weight": 10', '"weight": 11', "path 1 has weight 10 in the input, not 11"],
  ['"from": 4', '"from": 5', "path 1 has from 4 in the input, not 5"],
  ['"path": 1', '"path": 0', "the input has no path 0"],
  ['"price": 10 }', '"price": 5 }, { "vertex": 4, "price": 5 }', "vertex 4 has two prices"],
  ['"price": 10', '"price": "10"', 'the price of vertex 4 is "10", not a finite number'],
  ['"price": 7', '"price": 6', "the prices along path 3 add up to 8, less than its weight 9"],
])("says no when %s becomes %s", (before, after, reason) => {
  expect(verify(stored.replace(before, after))).toEqual({ status: 1, stdout: `rejected: ${reason}\n`, stderr: "" });
});

test.each([
  [stored.slice(0, 60), "not valid JSON"],
  ["19", 'the solution has no "total"'],
  ['{"total": 0, "chosen": 1, "prices": []}', '"chosen" must be an array'],
  ['{"total": 0, "chosen": [], "prices": [null]}', 'entry 1 of "prices" has no "vertex"'],
])("refuses a file that is no solution %#", (text, message) => {
  expect(verify(text)).toEqual({ status: 2, stdout: "", stderr: expect.stringContaining(message) });
});

test.each([
  ["network.edge-solution.json", "--tree examples/network.csv --paths examples/calls.csv", "--disjoint edges", 8.5],
  ["sample-1.ruled-solution.json", "examples/contest/1.in", "--take 2 --leave 1", 7],
])("the stored %s passes with its rules, and not without", (fixture, input, rules, total) => {
  const words = ["verify", ...input.split(" "), "--solution", `test/fixtures/${fixture}`];
  expect(pathpack([...words, ...rules.split(" ")])).toEqual(succeeded(expect.stringContaining(`total ${total}\n`)));
  expect(pathpack(words).status).toBe(1);
});
