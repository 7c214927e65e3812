import Papa from "papaparse";
import { expect, test } from "vitest";
import { pathpack, scratch, succeeded } from "../support/command.js";

const file = scratch();
const named = (tree, paths) => ["--tree", file("tree", tree), "--paths", file("paths", paths)];
const birds = ["--tree", "examples/species.nwk", "--paths", "examples/pairs.csv"];

test("a solution with unnamed and repeated nodes passes verify, and keeps the other columns", () => {
  const { stdout } = pathpack([...birds, "--format", "json"]);
  expect(JSON.parse(stdout).chosen[1]).toEqual({
    path: 3,
    from: "Merula_alba",
    to: "Merula_parva",
    weight: 0.85,
    columns: { id: "P3", trait: "song" },
  });
  expect(pathpack(["verify", ...birds, "--solution", "-"], stdout)).toEqual(
    succeeded(expect.stringMatching(/^ok.* 2\.35\n$/)),
  );
});

test("the table lines up with wide and combining characters, and spells out control characters", () => {
  const rows = "京都,x\x1b[2J,1.5\nq\u0323,👍,10\n";
  expect(pathpack(named(rows, rows)).stdout).toBe(
    [
      "path  from  to          weight",
      "   1  京都  x\\u001b[2J     1.5",
      "   2  q\u0323     👍              10",
      "",
      "total 11.5",
      "",
    ].join("\n"),
  );
});

test("CSV keeps formulas as text, and numbers and odd cells as they were", () => {
  const paths = 'from,to,weight,path,=note\n=1+1,@x,2,-5,"a;=b,""c""\nd"\n';
  const { stdout } = pathpack([...named("=1+1,@x", paths), "--format", "csv"]);
  expect(Papa.parse(stdout.trim()).data).toEqual([
    ["path", "from", "to", "weight", "input path", "'=note"],
    ["1", "'=1+1", "'@x", "2", "-5", 'a;=b,"c"\nd'],
  ]);
  expect(pathpack([...named("京,都", "京,都"), "--format", "csv"]).stdout).toBe(
    "\ufeffpath,from,to,weight\n1,京,都,1\n",
  );
});

test.each([
  ["x,x,0.33333333333333331\ny,y,0.66666666666666663", 1],
  ["x,x,1.00000000000000000001\ny,y,2", 3],
])("too many digits are rounded, reported and verified: %j", (paths, total) => {
  const input = named("x,y", paths);
  const { status, stdout, stderr } = pathpack([...input, "--format", "json"]);
  const solution = JSON.parse(stdout);
  expect([status, solution.total]).toEqual([0, total]);
  expect(solution.errorBound).toBeLessThan(1e-13);
  expect(stderr).toContain(`the total is within ${solution.errorBound} of the exact optimum`);
  expect(pathpack(["verify", ...input, "--solution", "-"], stdout).status).toBe(0);
});

test("options reach the readers, and a file may come from standard input", () => {
  const options = ["--tree-columns", "up,down", "--path-columns", "2,3,1", "--root-marker", "-1", "--decimal", "comma"];
  const words = ["--tree", file("tree", "id,up,down\n1,-1,x\n2,x,y"), "--paths", "-", ...options, "--format", "total"];
  expect(pathpack(words, "1,234;x;y")).toEqual(succeeded("1.234\n"));
});

test.each([
  [["--tree", "examples/species.nwk"], "go together"],
  [[...birds, "examples/contest/1.in"], "not both"],
  [["--root-marker", "0"], "goes with --tree"],
  [[...birds, "--tree-columns", "1,2"], "a Newick tree has neither columns"],
  [[...birds, "--path-columns", "1"], "has 1 entry"],
  [["--tree", "examples/roads.csv", "--paths", "examples/pairs.csv"], "examples/pairs.csv, line 2: "],
])("refuses %j", (words, message) => {
  expect(pathpack(words)).toEqual({ status: 2, stdout: "", stderr: expect.stringContaining(message) });
});

test("rounding is told in full: the weights lost, the bound that a solution left out, and no false tie", () => {
  const input = named("x,y\ny,z", "x,x,5\ny,y,1e-30\ny,y,2e-30\nz,z,-1e-30");
  const { stdout, stderr } = pathpack([...input, "--format", "json"]);
  expect(stderr).toContain("rounds 2 positive weights to zero");
  const { errorBound, ...silent } = JSON.parse(stdout);
  expect(pathpack(["verify", ...input, "--solution", "-"], JSON.stringify(silent)).stdout).toContain(
    `5 ± ${errorBound}`,
  );
  const story = pathpack(["explain", ...input, "--path", "4"]).stdout;
  expect(story).not.toContain("tie");
  expect(story).toContain("needs 1e-30 more");
});
