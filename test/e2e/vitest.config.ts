import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/e2e/**/*.test.ts"],
    // One browser and one editor at a time is all that a small machine can drive reliably.
    fileParallelism: false,
    testTimeout: 600_000,
    hookTimeout: 1_200_000,
    expect: { poll: { timeout: 90_000, interval: 200 } },
  },
});
