import { strictEqual } from "node:assert";
import { type Lengths, SHAPES, type Shape } from "../src/contest/shapes.js";
import { grouped } from "../src/text.js";
import { geometricMean, type Program, race, type Timing } from "./measure.js";
import { figure, MAIN_SHAPES, pathpack, printHead, printRow, recipeOf, writeFile, writeInput } from "./setting.js";

/** The plain call against its rivals, and then the other shapes and short paths against the plain call's mean. */
export async function benchCommand(size: number, rivals: Program[], runs: number): Promise<void> {
  const idle: Program = {
    name: "empty Node",
    command: `node ${await writeFile("empty.cjs", () => {})}`,
    isUnchecked: true,
  };
  const programs = [pathpack("pathpack"), ...rivals, idle];
  const printTimes = (label: string, times: number[], megabytes: number): void => {
    const ratios = rivals.map((_, index) => figure(times[0] / times[index + 1], 2));
    printRow(label, ...times.map((time) => figure(time)), ...ratios, figure(megabytes));
  };
  const columns = [...programs.map(({ name }) => `${name}, ms`), ...rivals.map(({ name }) => `÷ ${name}`), "peak MB"];
  printHead(`The command, N = M = ${grouped(size)}`, "Shape", ...columns);
  const rows: Timing[][] = [];
  for (const shape of MAIN_SHAPES) {
    const { timings } = race(programs, await writeInput(recipeOf(shape, "long", size)), runs);
    rows.push(timings);
    printTimes(
      shape,
      timings.map(({ milliseconds }) => milliseconds),
      timings[0].megabytes,
    );
  }
  const means = programs.map((_, index) => geometricMean(rows.map((row) => row[index].milliseconds)));
  printTimes("geometric mean", means, geometricMean(rows.map(([own]) => own.megabytes)));

  const others = SHAPES.flatMap((shape): [Shape, Lengths][] =>
    MAIN_SHAPES.includes(shape)
      ? [[shape, "short"]]
      : [
          [shape, "long"],
          [shape, "short"],
        ],
  );
  printHead(`Other inputs, N = M = ${grouped(size)}`, "Shape, paths", "pathpack, ms", "÷ the mean above", "peak MB");
  const witness = rivals.find(({ name }) => name === "floor");
  for (const [shape, lengths] of others) {
    const input = await writeInput(recipeOf(shape, lengths, size));
    const {
      answer,
      timings: [own],
    } = race([programs[0]], input, runs);
    if (witness)
      strictEqual(answer, race([witness], input, 1).answer, `pathpack and floor disagree on ${shape}, ${lengths}`);
    printRow(
      `${shape}, ${lengths}`,
      figure(own.milliseconds),
      figure(own.milliseconds / means[0], 2),
      figure(own.megabytes),
    );
  }
}
