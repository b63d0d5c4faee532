import { defineConfig } from "vitest/config";

export default defineConfig({
  // Node 20 has no `using` syntax.
  esbuild: { target: "node20" },
  test: {
    include: ["packages/*/test/**/*.test.ts", "test/**/*.test.ts"],
    // Real hg starts slowly and looks at a lock once a second.
    testTimeout: 120_000,
    hookTimeout: 300_000,
    maxWorkers: 3,
  },
});
