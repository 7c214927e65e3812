import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { COMMANDS } from "../../src/cli/command-list.js";
import { pathpack, succeeded } from "../support/command.js";

test("--version", () => {
  expect(pathpack(["--version"])).toEqual(succeeded(`${JSON.parse(readFileSync("package.json", "utf8")).version}\n`));
});

test.each(Object.keys(COMMANDS))("help has examples for %s", (name) => {
  const example = new RegExp(`Examples:[^]*pathpack ${name} `);
  expect(pathpack(["--help"])).toEqual(succeeded(expect.stringMatching(example)));
  expect(pathpack([name, "--help"])).toEqual(succeeded(expect.stringMatching(example)));
});

test.each([
  [["--formt", "json"], "solve has no option --formt"],
  [["--format"], "--format needs a value"],
  [["--format", "xml"], 'must be one of total, table, json, csv, not "xml"'],
  [["--format", "csv", "--format", "json"], "given twice"],
  [["one.txt", "two.txt"], 'expected a command or one file, but got "one.txt" and "two.txt"'],
  [["solv", "input.txt"], "did you mean pathpack solve input.txt"],
  [["verfiy", "my input", "--solution", "-"], "did you mean pathpack verify 'my input' --solution -"],
  [["slove"], "did you mean pathpack solve"],
  [
    ["examples/species.nwk", "examples/pairs.csv", "--format", "csv"],
    "did you mean pathpack --tree examples/species.nwk --paths examples/pairs.csv --format csv",
  ],
  [["--format", "json", "solve"], "must come first"],
  [["missing.in"], "cannot read missing.in: there is no such file"],
  [["examples"], "cannot read examples: it is a folder"],
  [["verify"], "--solution FILE is required"],
  [["verify", "--solution", "-"], "only one input can come from standard input"],
])("refuses %j", (words, message) => {
  expect(pathpack(words)).toEqual({ status: 2, stdout: "", stderr: expect.stringContaining(message) });
});
