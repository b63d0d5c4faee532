// Builds `dist/` from the workspace packages. `types.js` adds the types.
import { rmSync } from "node:fs";
import { build } from "esbuild";

/** @type {import("esbuild").BuildOptions} */
const shared = {
  bundle: true,
  platform: "node",
  target: "node20",
  packages: "external",
  outdir: "dist",
};

rmSync("dist", { recursive: true, force: true });

// Split, so that each entry loads only what it needs and all of them share one copy of it.
await build({
  ...shared,
  format: "esm",
  splitting: true,
  entryPoints: {
    index: "packages/repo/src/public.ts",
    lock: "packages/lock/src/public.ts",
    config: "packages/config/src/public.ts",
    graph: "packages/graph/src/public.ts",
    netlock: "packages/netlock/src/public.ts",
    "ftp-helper-main": "packages/netlock/src/ftp/helper-main.ts",
    "watchdog-main": "packages/cli/src/supervise/watchdog-main.ts",
  },
});

// The command is one CommonJS file, because starting Node's ES module loader would make it slower
// than hg.
await build({
  ...shared,
  format: "cjs",
  entryPoints: { cli: "packages/cli/src/main.ts" },
  outExtension: { ".js": ".cjs" },
  plugins: [
    {
      name: "netlock is loaded on demand",
      setup(bundler) {
        bundler.onResolve({ filter: /^@hgkit\/netlock$/ }, () => ({
          path: "./netlock.js",
          external: true,
        }));
      },
    },
  ],
  define: { "import.meta.url": "moduleUrl" },
  banner: {
    js: '"use strict"; const moduleUrl = require("node:url").pathToFileURL(__filename).href;',
  },
});
