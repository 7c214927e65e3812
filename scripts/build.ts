import { execFileSync } from "node:child_process";
import { chmodSync, readFileSync, rmSync } from "node:fs";
import { type BuildOptions, build } from "esbuild";

const { version } = JSON.parse(readFileSync("package.json", "utf8"));
rmSync("dist", { recursive: true, force: true });

const common: BuildOptions = {
  bundle: true,
  packages: "external",
  platform: "node",
  target: "node20",
  define: { VERSION: JSON.stringify(version) },
};

// One build for the library and the command, so that they share one copy of everything.
await build({
  ...common,
  entryPoints: { index: "src/index.ts", main: "src/cli/main.ts" },
  format: "esm",
  splitting: true,
  chunkNames: "chunks/[name]-[hash]",
  outdir: "dist",
});

// The entry is CommonJS because Node starts that faster than a module.
await build({
  ...common,
  entryPoints: ["src/cli/bin.ts"],
  external: ["./main.js"],
  format: "cjs",
  banner: { js: "#!/usr/bin/env node" },
  outfile: "dist/pathpack.cjs",
});
chmodSync("dist/pathpack.cjs", 0o755);

execFileSync(process.execPath, ["node_modules/typescript/bin/tsc", "-p", "tsconfig.types.json"], { stdio: "inherit" });
