import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { type BuildOptions, build } from "esbuild";
import { compileWasm } from "./compile-wasm.js";

function save(file: string, contents: string | Uint8Array): void {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, contents, { mode: file.endsWith(".cjs") ? 0o755 : 0o644 });
}

const { version } = JSON.parse(readFileSync("package.json", "utf8"));
const solver = await compileWasm();
rmSync("dist", { recursive: true, force: true });
// The tests drive the solver directly.
save("build/solver.wasm", solver);

/** A part of the report page, as text. */
async function forPage(file: string): Promise<string> {
  const { outputFiles } = await build({ entryPoints: [file], bundle: true, minify: true, write: false });
  return outputFiles[0].text;
}

const constants = {
  VERSION: version,
  SOLVER: Buffer.from(solver).toString("base64"),
  VIEWER_SCRIPT: await forPage("src/report/viewer/main.ts"),
  VIEWER_STYLE: await forPage("src/report/viewer/style.css"),
};

async function bundle(options: BuildOptions): Promise<void> {
  const { outputFiles } = await build({
    bundle: true,
    packages: "external",
    platform: "node",
    target: "node20",
    define: Object.fromEntries(Object.entries(constants).map(([name, value]) => [name, JSON.stringify(value)])),
    ...options,
    write: false,
  });
  // The bundler turns constants into variables, which V8 would then reload in every step of the hot loops.
  for (const { path, text } of outputFiles) save(path, text.replace(/^var ([A-Z_]+ = \w+;)$/gm, "const $1"));
}

// One build for the library and the commands, so that they share one copy of everything.
await bundle({
  entryPoints: {
    index: "src/index.ts",
    readers: "src/readers.ts",
    main: "src/cli/main.ts",
    "fast/declined-total": "src/cli/fast/declined-total.ts",
  },
  format: "esm",
  splitting: true,
  chunkNames: "chunks/[name]-[hash]",
  outdir: "dist",
});

// The entry is CommonJS because Node starts that faster than a module.
await bundle({
  entryPoints: ["src/cli/bin.ts"],
  external: ["./main.js", "./fast/declined-total.js"],
  format: "cjs",
  banner: { js: "#!/usr/bin/env node" },
  outfile: "dist/pathpack.cjs",
});

// A judge runs this as a script, but inside a package such as ours Node takes it for a module, with no `require`.
await bundle({
  entryPoints: ["src/cli/fast/submission.ts"],
  format: "cjs",
  target: "node16",
  minify: true,
  banner: { js: `// pathpack ${version}, MIT licence\nconst start = (require) => {` },
  footer: {
    js: '};\nif (typeof require === "function") start(require);\nelse import("node:fs").then((fs) => start(() => fs));',
  },
  outfile: "dist/submission.js",
});

execFileSync(process.execPath, ["node_modules/typescript/bin/tsc", "-p", "tsconfig.types.json"], { stdio: "inherit" });
