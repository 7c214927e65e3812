import { defineConfig } from "vitest/config";

export default defineConfig({
  // Some tests start the command many times. The limit only catches hangs; no test measures speed.
  test: {
    include: ["test/**/*.test.ts"],
    setupFiles: ["test/support/setup.ts"],
    testTimeout: 120_000,
    maxWorkers: "100%",
  },
});
