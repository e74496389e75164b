import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    exclude: ["test/e2e/**"],
    // Tests share no state, and loading the parsers once per file would dominate the run.
    isolate: false,
    testTimeout: 120_000,
  },
});
