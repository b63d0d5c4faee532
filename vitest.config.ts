import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const packages = fileURLToPath(new URL("packages/", import.meta.url));

export default defineConfig({
  // Node 20 has no `using` syntax.
  esbuild: { target: "node20" },
  resolve: {
    alias: [
      { find: /^@hgkit\/(\w+)\/public$/, replacement: `${packages}$1/src/public.ts` },
      { find: /^@hgkit\/(\w+)$/, replacement: `${packages}$1/src/index.ts` },
    ],
  },
  test: {
    include: ["packages/*/test/**/*.test.ts", "test/**/*.test.ts"],
    // Real hg starts slowly and looks at a lock once a second.
    testTimeout: 120_000,
    hookTimeout: 300_000,
    maxWorkers: 3,
  },
});
