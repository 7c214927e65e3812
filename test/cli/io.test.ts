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
