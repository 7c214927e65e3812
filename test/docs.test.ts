// Runs every example in the docs. A `console` block shows its output, and a `js` block has it in comments.
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { describe, expect, test } from "vitest";
import { node, scratch, shell, succeeded } from "./support/command.js";

const pages = [
  "README.md",
  "CONTRIBUTING.md",
  ...readdirSync("docs")
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];
const blocksOf = (language) =>
  pages.flatMap((page) =>
    [...readFileSync(page, "utf8").matchAll(new RegExp(`\`\`\`${language}\\n([^]*?)\`\`\``, "g"))].map((match) => [
      page,
      match[1],
    ]),
  );

describe.skipIf(process.platform === "win32")("examples", () => {
  const file = scratch();
  cpSync("examples", file("examples"), { recursive: true });
  mkdirSync(file("node_modules"));
  symlinkSync(resolve("."), file("node_modules/pathpack"));
  symlinkSync(resolve("dist"), file("dist"));

  test.each(blocksOf("console"))("commands in %s print what it shows (%#)", (_page, block) => {
    for (const [, line, output] of block.matchAll(/^\$ (.*)\n((?:(?!\$ ).*\n)*)/gm)) {
      expect(shell(`cd "${file(".")}"; { ${line}; } 2>&1`).stdout).toBe(output);
    }
  });

  test.each(blocksOf("js"))("code in %s prints what it shows (%#)", (_page, block) => {
    const output = [...block.matchAll(/^console\.log.*; \/\/ (.*\n)/gm)].map((match) => match[1]).join("");
    expect(node([file("example.mjs", block)], "", file("."))).toEqual(succeeded(output));
  });
});

test.each(pages)("the links in %s lead somewhere", (page) => {
  const targets = [...readFileSync(page, "utf8").matchAll(/\]\(([^)#]+)/g)].map((match) =>
    join(dirname(page), match[1]),
  );
  expect(targets.filter((target) => !existsSync(target))).toEqual([]);
});
