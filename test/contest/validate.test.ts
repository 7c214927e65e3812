import { expect, test } from "vitest";
import { validate } from "../../src/contest/validate.js";
import { pathpack, succeeded } from "../support/command.js";
import { contestText, labelled, sampleText, shaped } from "../support/problems.js";

const check = (text, subtask) => validate(Buffer.from(text), subtask);
const GOOD = "3\n1 2\n2 3\n1\n1 3 1\n";
const sized = (size, pathCount) => contestText(labelled(shaped("random", "long", size, { pathCount })));

test.each(
  [
    [sampleText(1), [1, 5, 6]],
    [sampleText(2), [1, 3, 5, 6]],
    [sampleText(3), [1, 4, 5, 6]],
    [GOOD, [1, 2, 3, 4, 5, 6]],
    [GOOD.replace("2 3", "3 2"), [1, 4, 5, 6]],
    [GOOD.replace("3 1", "3 10000"), [1, 3, 5, 6]],
    [sized(1000, 1000), [5, 6]],
    [sized(1001, 15), [1, 6]],
    [sized(1000, 1001), [6]],
    [sized(1001, 16), [6]],
  ].map((row) => row.reverse()),
)("lists subtasks %j", (subtasks, text) => {
  expect(check(text)).toEqual({ ok: true, subtasks });
});

test.each([
  ["", 'line 1: expected "N", but the file ends'],
  [`\ufeff${GOOD}`, "line 1: the file must be plain ASCII"],
  [GOOD.replaceAll("\n", "\r\n"), "line 1: a line must end with LF alone"],
  [GOOD.trim(), "line 5: the last line must end with a newline"],
  [`${GOOD}\n`, "line 6: nothing may follow"],
  [GOOD.replace("1 2", "\n1 2"), "line 2: blank lines"],
  [GOOD.replace("1 2", " 1 2"), "line 2: a line must not start with a space"],
  [GOOD.replace("1 2", "1 2 "), "line 2: a line must not end with a space"],
  [GOOD.replace("1 2", "1  2"), "line 2: numbers must be separated by exactly one"],
  [GOOD.replace("1 2", "1\t2"), "line 2: numbers must be separated by exactly one"],
  [GOOD.replace("1 2\n", "1 2 "), 'line 2: expected "X Y", found "1 2 2 3"'],
  [GOOD.replace("1 2", "1 02"), "line 2: Y has a leading zero"],
  [GOOD.replace("3 1", "3 +1"), "line 5: C must be written with digits only"],
  ["1\n1\n1 1 1\n", "line 1: N must be from 2 to 100,000, not 1"],
  ["100001\n", "line 1: N must be from 2 to 100,000"],
  ["2\n1 2\n0\n", "line 3: M must be from 1 to 100,000, not 0"],
  ["2\n1 2\n100001\n", "line 3: M must be from 1 to 100,000"],
  ["2\n1 2\n2\n1 2 1\n", 'line 5: expected "A B C", but the file ends'],
  [GOOD.replace("1 2", "0 2"), "line 2: X must be from 1 to 3, not 0"],
  [GOOD.replace("1 2", "2 2"), "line 2: X and Y must differ"],
  [GOOD.replace("1 3", "1 4"), "line 5: B must be from 1 to 3, not 4"],
  [GOOD.replace("1 3", "3 3"), "line 5: A and B must differ"],
  [GOOD.replace("3 1", "3 0"), "line 5: C must be from 1 to 10,000, not 0"],
  [GOOD.replace("3 1", "3 10001"), "line 5: C must be from 1 to 10,000"],
  [GOOD.replace("2 3", "2 1"), "line 3: the edge from 2 to 1 repeats"],
  ["5\n1 2\n2 3\n3 1\n4  5\n", "line 4: the edge from 3 to 1 closes a cycle"],
])("refuses %j", (text, reason) => {
  expect(check(text)).toEqual({ ok: false, reason: expect.stringContaining(reason) });
});

test("the command answers on standard output, and holds a file to a subtask", () => {
  expect(pathpack(["validate", "examples/contest/1.in"])).toEqual(succeeded("valid for subtasks 1, 5, 6\n"));
  const refused = (reason) => ({ status: 1, stdout: `invalid: ${reason}\n`, stderr: "" });
  expect(pathpack(["validate", "--subtask", "3"], sampleText(1))).toEqual(
    refused('line 2: edge 1 must be "1 2" in subtask 3'),
  );
  expect(pathpack(["validate", "--subtask", "2"], sampleText(2))).toEqual(
    refused("line 10: C must be 1 in subtask 2, not 4"),
  );
});
