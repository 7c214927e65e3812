import { chmodSync, chownSync, existsSync, linkSync, lstatSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { pathpack, scratch, shell, succeeded } from "../support/command.js";
import { sampleText } from "../support/problems.js";

const file = scratch();
const SAMPLE = "examples/contest/1.in";

test.skipIf(!existsSync("/dev/full")).each(["", "--format json"])("a full disk is named: %j", (options) => {
  expect(shell(`pathpack ${SAMPLE} ${options} > /dev/full`)).toEqual({
    status: 2,
    stdout: "",
    stderr: "pathpack: cannot write the output: the disk is full\n",
  });
});

describe.skipIf(process.platform === "win32")("--output", () => {
  const draw = (target) => pathpack(["report", SAMPLE, "--output", target]);
  const isDrawn = (target) => readFileSync(target, "utf8").startsWith("<svg");

  test("writes into a named pipe", () => {
    const pipe = file("pipe.svg");
    const { stdout } = shell(`mkfifo ${pipe}; cat ${pipe} & pathpack report ${SAMPLE} --output ${pipe}; wait`);
    expect([stdout.slice(0, 4), lstatSync(pipe).isFIFO()]).toEqual(["<svg", true]);
  });

  test("writes through a dangling link and a second name", () => {
    symlinkSync("missing.svg", file("link.svg"));
    expect(draw(file("link.svg"))).toEqual(succeeded(""));
    expect([lstatSync(file("link.svg")).isSymbolicLink(), isDrawn(file("missing.svg"))]).toEqual([true, true]);
    linkSync(file("one.svg", "old"), file("two.svg"));
    draw(file("two.svg"));
    expect(isDrawn(file("one.svg"))).toBe(true);
  });

  test("refuses a read-only file", () => {
    chmodSync(file("locked.svg", "old"), 0o444);
    expect(draw(file("locked.svg"))).toMatchObject({ status: 2, stderr: expect.stringContaining("read-only") });
    expect(readFileSync(file("locked.svg"), "utf8")).toBe("old");
  });

  test("keeps a file's mode and owner", () => {
    chmodSync(file("shared.svg", "old"), 0o666);
    if (process.getuid() === 0) chownSync(file("shared.svg"), 1234, 5678);
    const { mode, uid, gid } = statSync(file("shared.svg"));
    draw(file("shared.svg"));
    expect(statSync(file("shared.svg"))).toMatchObject({ mode, uid, gid });
    expect(isDrawn(file("shared.svg"))).toBe(true);
  });
});

describe("gzip", () => {
  const packed = file("1.in.gz", gzipSync(sampleText(1)));

  test("is unpacked for every kind of input", () => {
    expect(pathpack([packed])).toEqual(succeeded("19\n"));
    expect(pathpack([], readFileSync(packed))).toEqual(succeeded("19\n"));
    expect(pathpack(["validate", packed]).status).toBe(0);
    const solution = gzipSync(pathpack([packed, "--format", "json"]).stdout);
    expect(pathpack(["verify", packed, "--solution", "-"], solution).status).toBe(0);
  });

  test("is refused when cut short, or too large once unpacked", () => {
    expect(pathpack([], readFileSync(packed).subarray(0, 30)).stderr).toContain("damaged or cut short");
    const large = Buffer.concat(Array(257).fill(gzipSync(Buffer.alloc(2 ** 20))));
    expect(pathpack(["--tree", "-", "--paths", packed], large).stderr).toContain(
      "unpacked input is over the limit of 256",
    );
  });
});
