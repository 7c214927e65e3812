import { expect, test } from "vitest";
import { pathpack } from "../../support/command.js";
import { contestText, sampleText } from "../../support/problems.js";

const sample = sampleText(1);
const second = { path: 2, from: 5, to: 6, weight: 5, chosen: false, totalWith: 17, totalWithout: 19, breakEven: 7 };

test("gives every path's figures as JSON and CSV", () => {
  const { total, paths } = JSON.parse(pathpack(["explain", "--format", "json"], sample).stdout);
  expect([total, paths.length, paths[1]]).toEqual([19, 5, second]);
  expect(pathpack(["explain", "--format", "csv", "--path", "2"], sample).stdout).toBe(
    `${Object.keys(second)}\n${Object.values(second)}\n`,
  );
});

test("aligns negative and large numbers", () => {
  expect(pathpack(["explain"], "1 2  1 1 -1234567  1 1 12345678901").stdout.split("\n").slice(0, 3)).toEqual([
    "path  from  to       weight  chosen   total with  total without   break even",
    "   1     1   1     -1234567      no     -1234567    12345678901  12345678901",
    "   2     1   1  12345678901     yes  12345678901              0            0",
  ]);
});

test("gives one path's changes as JSON", () => {
  expect(JSON.parse(pathpack(["explain", "--path", "2", "--format", "json"], sample).stdout)).toMatchObject({
    paths: [second],
    collisions: [{ path: 3 }],
    dropped: [{ path: 3 }],
    added: [{ path: 4 }],
  });
});

test("tells of a chosen path, a tie and a worthless path", () => {
  expect(pathpack(["explain", "--path", "3"], sample).stdout).toMatch(
    /is chosen.*Forced out, the best total falls from 19 to 17:\n {2}add path 2.*can lose 2/s,
  );
  expect(pathpack(["explain", "--path", "2"], "1 2 1 1 4 1 1 4").stdout).toMatch(
    /stays 4, a tie.*at its own weight, 4/s,
  );
  expect(pathpack(["explain", "--path", "1"], "1 1 1 1 -3").stdout).toMatch(
    /earns nothing.*from 0 to -3, and no other path changes/s,
  );
});

test("shortens a long story", () => {
  const edges = Array.from({ length: 99 }, (_, edge) => [edge + 1, edge + 2]);
  const paths = [{ from: 1, to: 100, weight: 1 }, ...edges.map(([from, to]) => ({ from, to, weight: 1 }))];
  const { stdout } = pathpack(["explain", "--path", "1"], contestText({ edges, paths }));
  expect(stdout).toContain("100 vertices: 1 → 2 → 3 → 4 → 5 → … → 96 → 97 → 98 → 99 → 100\n");
  expect(stdout).toContain("and 40 more");
});

test.each(["0", "6", "x"])("refuses --path %s", (number) => {
  expect(pathpack(["explain", "--path", number], sample)).toEqual({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining("from 1 to 5"),
  });
});

test("a total that the rules make impossible is null in JSON and empty elsewhere", () => {
  const words = ["explain", "examples/contest/1.in", "--take", "2", "--leave", "1"];
  const { paths } = JSON.parse(pathpack([...words, "--format", "json"]).stdout);
  expect(paths.slice(0, 2)).toMatchObject([{ totalWith: null }, { chosen: true, totalWithout: null }]);
  expect(pathpack([...words, "--format", "csv"]).stdout).toMatch(/^1,4,3,10,false,,\d+,$/m);
  expect(pathpack(words).stdout).not.toMatch(/Infinity|null/);
});

test("for edge-disjoint paths it points to --path", () => {
  expect(pathpack(["explain", "examples/contest/1.in", "--disjoint", "edges"])).toEqual({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining("--path K"),
  });
});
