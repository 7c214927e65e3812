import { cpSync, readFileSync, statSync } from "node:fs";
import { resolve } from "node:path";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { pathpack, scratch, shell } from "../support/command.js";
import { contestText, labelled, sampleText, shaped } from "../support/problems.js";
import { openFile } from "./chromium.js";

const file = scratch();
const example = (name) => readFileSync(`examples/${name}`);
const open = (options) => openFile(resolve("dist/app.html"), options);

/** Does something, and waits until the page has answered it. */
async function act(page, action) {
  await page.evaluate(() => document.body.removeAttribute("aria-busy"));
  await action();
  await page.waitForSelector("body[aria-busy=false]");
}
const press = (page, name) => act(page, () => page.getByRole("button", { name, exact: true }).click());
const choose = (page, label, value, within = "#setup") =>
  act(page, () => page.locator(within).getByLabel(label).first().selectOption(value));
const headline = (page) => page.textContent("#headline");

function send(page, files) {
  const encoded = Object.entries(files).map(([name, contents]) => [name, Buffer.from(contents).toString("base64")]);
  return page.evaluate((list) => {
    const dataTransfer = new DataTransfer();
    for (const [name, base64] of list)
      dataTransfer.items.add(new File([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))], name));
    dispatchEvent(new DragEvent("drop", { dataTransfer }));
  }, encoded);
}
const drop = (page, files) => act(page, () => send(page, files));

async function download(page, name) {
  const [saved] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("button", { name, exact: true }).click(),
  ]);
  return readFileSync(await saved.path(), "utf8");
}

test("is one file of at most 500 KB", () => {
  expect(statSync("dist/app.html").size).toBeLessThan(500_000);
});

test.each([
  ["Election campaign", "Total 19:"],
  ["Tours on roads", "Total 21.75:"],
  ["Pairs of birds", "4 independent pairs"],
])("one click on %s draws it", async (name, words) => {
  const page = await open();
  await press(page, name);
  expect(await headline(page)).toContain(words);
  expect(await page.locator(".route").count()).toBeGreaterThan(1);
});

test("dropped files find their places in any order, also one by one and gzipped", async () => {
  const page = await open();
  await drop(page, { "b.csv": example("tours.csv"), "a.csv": example("roads.csv") });
  expect(await headline(page)).toContain("Total 21.75");
  await drop(page, { "tree.gz": gzipSync(example("birds.nwk")) });
  expect(await headline(page)).toContain("among 14 tips");
  await drop(page, { traits: "name,x\nPica ficta,1\nPica nigra,2" });
  expect(await headline(page)).toContain("1 independent pair among 2 tips");
  await drop(page, { paths: "Pica ficta,Pica nigra,7" });
  expect(await headline(page)).toContain("Total 7:");
});

test("a second set of files replaces the first in any order, a corrected file keeps the options, and spare ones are named", async () => {
  const page = await open();
  await press(page, "Tours on roads");
  await drop(page, { "network.csv": example("network.csv") });
  expect(await page.textContent(".card.empty")).toContain("Add this file next");
  await drop(page, { "calls.csv": example("calls.csv") });
  await choose(page, "May not share", "edges");
  await drop(page, { "calls.csv": `${example("calls.csv")}`.replace("2.5", "3.5") });
  expect(await headline(page)).toContain("Total 9.5");
  await drop(page, { "birds.csv": example("birds.csv") });
  await drop(page, { "birds.nwk": example("birds.nwk") });
  expect(await page.textContent("#command")).toBe("pathpack pairs --tree birds.nwk --traits birds.csv");
  await drop(page, { LICENSE: readFileSync("LICENSE"), "b.csv": example("birds.csv"), "b.nwk": example("birds.nwk") });
  expect(await page.textContent("#unused")).toBe("Not used: LICENSE.");
  await drop(page, { "1.out": "19\n", "1.in": sampleText(1).replace("10", "1.5") });
  expect(await page.textContent(".failure")).toContain("1.in, line 9");
});

test("files can be picked and pasted", async () => {
  const page = await open();
  await act(page, () => page.locator("input[type=file]").first().setInputFiles("examples/species.nwk"));
  await page.getByRole("button", { name: "Paste…" }).last().click();
  await page.keyboard.insertText(`${example("pairs.csv")}`);
  await press(page, "Use this text");
  expect(await headline(page)).toContain("Total 2.35");
  const paste = (text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
  };
  await act(page, () => page.evaluate(paste, sampleText(4)));
  expect(await headline(page)).toContain("Total 29191");
});

test("shows how a table was read, and offers a choice where the command would ask for an option", async () => {
  const page = await open();
  await drop(page, {
    "two.nwk": "((a,c),(b,d));\n((a,b),(c,d));",
    "p.csv": "Survey\nfrom;to;cost;id\na;b;1,234;x\nc;d;2;y",
  });
  const number = page.locator(".failure").getByLabel("Tree number");
  await act(page, () => number.fill("2").then(() => number.press("Enter")));
  for (const [index, value] of ["from", "to"].entries())
    await page.locator(".failure select").nth(index).selectOption(value);
  await choose(page, "Weight", "cost", ".failure");
  await choose(page, "Decimal mark", "comma", ".failure");
  expect(await headline(page)).toContain("Total 3.234");
  expect(await page.locator(".header mark").allTextContents()).toEqual(["from", "to", "cost"]);
  expect(await page.textContent(".skipped")).toContain("Survey");
});

test("shows every note, and an error with its line", async () => {
  const page = await open();
  await drop(page, {
    "tree.csv": Buffer.from("from,to\n\x93\x8c\x8b\x9e,b", "latin1"),
    "p.csv": "from,to,weight\nb,b,1\n東京,b,5",
  });
  expect(await page.textContent(".failure pre")).toBe("3  東京,b,5");
  await choose(page, "Encoding", "shift_jis", ".note");
  expect([await headline(page), await page.locator(".note:visible, .failure").count()]).toEqual([
    expect.stringContaining("Total 5"),
    0,
  ]);
});

test("taking and leaving solve again and tell the cost, by keyboard too, and undo goes back", async () => {
  const page = await open();
  await press(page, "Election campaign");
  await page.getByRole("button", { name: "Take path 2" }).focus();
  await act(page, () => page.keyboard.press("Enter"));
  expect(await page.textContent("#change")).toBe(
    "That costs 2: the total goes from 19 to 17. Added #2, #4. Dropped #3.",
  );
  expect(await page.evaluate(() => [document.activeElement.ariaLabel, document.activeElement.ariaPressed])).toEqual([
    "Take path 2",
    "true",
  ]);
  expect(await page.getByRole("button", { name: "Take path 3" }).isDisabled()).toBe(true);
  await press(page, "Leave path 1");
  expect(await headline(page)).toContain("Total 7:");
  await press(page, "Undo that");
  await press(page, "Leave path 1");
  await act(page, () => page.keyboard.press("Control+z"));
  expect(await headline(page)).toContain("Total 17:");
  await press(page, "Undo");
  expect(await headline(page)).toContain("Total 19:");
});

test("the downloads and the copied command give what the command does", async () => {
  cpSync("examples", file("."), { recursive: true });
  const page = await open({ permissions: ["clipboard-read", "clipboard-write"] });
  const compare = async (drawing) => {
    await page.getByRole("button", { name: /^Cop/ }).click();
    const command = await page.evaluate(() => navigator.clipboard.readText());
    const run = (line) => shell(`cd ${file(".")}; ${line}`).stdout;
    expect(await download(page, "CSV")).toBe(run(`${command} --format csv`));
    expect(await download(page, "JSON")).toBe(run(`${command} --format json`));
    for (const [name, output] of [
      ["SVG", "out.svg"],
      ["Report", "out.html"],
    ]) {
      expect(await download(page, name)).toBe(
        run(`${command.replace(/solve|pairs/, drawing)} --output ${output} > /dev/null; cat ${output}`),
      );
    }
    return command;
  };
  await drop(page, { "network.csv": example("network.csv"), "calls.csv": example("calls.csv") });
  await choose(page, "May not share", "edges");
  await press(page, "Take path 2");
  expect(await compare("report")).toContain("--disjoint edges --take 2");

  await press(page, "Pairs of birds");
  await choose(page, "and in", "");
  await choose(page, "Aim for", "mass");
  await choose(page, "Must be equal in", "region");
  await act(page, () =>
    page
      .getByLabel("Longest distance")
      .fill("12")
      .then(() => page.keyboard.press("Tab")),
  );
  expect(await compare("pairs")).toContain("--contrast song --difference mass --within region --max-distance 12");
});

test("a contest-size input is solved off the page's thread, and can be cancelled", async () => {
  const input = contestText(labelled(shaped("random", "mixed", 100_000)));
  const page = await open();
  // The click comes in the same task in which the run starts, so it cannot be late.
  await page.evaluate(() => {
    const observer = new MutationObserver(() => {
      if (document.body.ariaBusy !== "true") return;
      observer.disconnect();
      document.querySelector("#cancel").click();
    });
    observer.observe(document.body, { attributes: true });
  });
  await drop(page, { "large.in": input });
  expect([await page.isVisible("#cancelled"), await page.isVisible("#result")]).toEqual([true, false]);
  await press(page, "Solve again");
  expect(await headline(page)).toContain(`Total ${pathpack([], input).stdout.trim()}:`);
  expect(page.workers()).toHaveLength(1);
});

test("names stay text", async () => {
  const page = await open();
  const name = "<img src=x onerror=alert(1)>";
  await drop(page, {
    [`${name}.nwk`]: `('${name}',b,c);`,
    [`${name}.csv`]: `n,<img>\n${name},${name}!\nb,x\n${name}2,y`,
  });
  await choose(page, "Must differ in", "<img>");
  expect([await page.locator("img").count(), await page.textContent("#paths tbody")]).toEqual([
    0,
    expect.stringContaining(name),
  ]);
});

test("fits a phone's width, in light and in dark", async () => {
  const page = await open({ viewport: { width: 360, height: 700 }, colorScheme: "dark" });
  for (const name of ["Tours on roads", "Pairs of birds"]) {
    await press(page, name);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  }
  const paper = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
  expect(await paper()).toBe("rgb(20, 23, 28)");
  await page.click("#theme");
  expect(await paper()).toBe("rgb(255, 255, 255)");
});
