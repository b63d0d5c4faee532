// Builds `dist/` from the workspace packages. `types.js` adds the types.
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { join } from "node:path";
import { build } from "esbuild";
import { ENTRIES } from "./entries.js";

/** @typedef {import("esbuild").BuildOptions} BuildOptions */
/** @typedef {import("esbuild").Plugin} Plugin */

const { version, dependencies } = JSON.parse(readFileSync("package.json", "utf8"));
/** @type {Set<string>} */
const inlined = new Set();

/** @param {BuildOptions} options */
async function bundle(options) {
  const result = await build({
    bundle: true,
    platform: "node",
    target: "node20",
    format: "cjs",
    mainFields: ["module", "main"],
    metafile: true,
    ...options,
    loader: { ".py": "text" },
  });
  for (const input of Object.keys(result.metafile?.inputs ?? {})) {
    const [folder] = /^.*node_modules\/[^/]+/.exec(input) ?? [];
    if (folder) inlined.add(folder);
  }
  return result;
}

/**
 * Leaves sibling packages to their own files.
 * @param {RegExp} filter
 * @returns {Plugin}
 */
const siblings = (filter) => ({
  name: "siblings",
  setup: (bundler) =>
    bundler.onResolve({ filter }, ({ path }) => ({
      path: `./${path.split("/")[1]}.cjs`,
      external: true,
    })),
});

/**
 * Leaves something in a file of its own, for Node to load on first need.
 * @param {RegExp} filter
 * @param {string} path
 * @returns {Plugin}
 */
const late = (filter, path) => ({
  name: path,
  setup: (bundler) => bundler.onResolve({ filter }, () => ({ path, external: true })),
});
/** @type {Plugin} */
const lateParts = {
  name: "late parts",
  setup: (bundler) =>
    bundler.onResolve({ filter: /^\.\/late\.ts$/ }, ({ resolveDir }) => ({
      path: resolveDir.endsWith("lending") ? "./lending.cjs" : "./proofs.cjs",
      external: true,
    })),
};
const lateTable = late(/table\.json$/, "./options.json");

/**
 * An ES module has no `require`, so an inlined library's built-ins are imported for it.
 * @type {Plugin}
 */
const importedBuiltins = {
  name: "imported built-ins",
  setup(bundler) {
    bundler.onResolve({ filter: /^[\w:/]+$/ }, ({ path, kind }) =>
      kind === "require-call" && isBuiltin(path) ? { path, namespace: "builtin" } : undefined,
    );
    bundler.onLoad({ filter: /./, namespace: "builtin" }, ({ path }) => ({
      contents: `export * from "node:${path.replace("node:", "")}";`,
    }));
  },
};

rmSync("dist", { recursive: true, force: true });

/**
 * A program's bundler would leave a helper's file behind, so helpers travel as text.
 * @param {string} main
 */
async function asText(main) {
  const { outputFiles } = await bundle({
    entryPoints: [main],
    minify: true,
    keepNames: true,
    write: false,
  });
  return JSON.stringify(outputFiles?.[0]?.text);
}

const define = {
  FTP_HELPER_SOURCE: await asText("packages/netlock/src/ftp/helper-main.ts"),
  WITNESS_THREAD_SOURCE: await asText("packages/witness/src/thread-main.ts"),
  VERSION: JSON.stringify(version),
};

// For Node: one CommonJS file a package, so that `import` and `require` reach the same copy.
const packages = readdirSync("packages").filter((name) => name !== "cli");
await bundle({
  entryPoints: [
    ...packages.map((name) => ({ in: `packages/${name}/src/index.ts`, out: name })),
    { in: "packages/witness/src/late.ts", out: "proofs" },
    { in: "packages/repo/src/lending/late.ts", out: "lending" },
  ],
  outdir: "dist/node",
  outExtension: { ".js": ".cjs" },
  external: Object.keys(dependencies),
  plugins: [siblings(/^@hgkit\//), lateTable, lateParts],
  define,
});

cpSync("packages/config/src/options/table.json", "dist/node/options.json");

// For bundlers and browsers: ES modules that need nothing else, split so that they share one copy.
const { metafile } = await bundle({
  format: "esm",
  splitting: true,
  entryPoints: ENTRIES.map(({ file, name }) => ({
    in: `packages/${name}/src/public.ts`,
    out: file,
  })),
  outdir: "dist/bundler",
  plugins: [importedBuiltins],
  define,
});

for (const { file, name } of ENTRIES) {
  const names = metafile?.outputs[`dist/bundler/${file}.js`]?.exports ?? [];
  const picks = names.map((each) => `exports.${each} = all.${each};\n`).join("");
  writeFileSync(`dist/${file}.cjs`, `const all = require("./node/${name}.cjs");\n${picks}`);
  writeFileSync(`dist/${file}.js`, `export { ${names.join(", ")} } from "./${file}.cjs";\n`);
}

/**
 * Makes `require` put these off until one of their names is used. Each takes some milliseconds to
 * load, and most commands use none of them.
 */
const LOAD_ON_USE = `"use strict";
require = ((load) => Object.assign((name) =>
  /^node:(child_process|worker_threads|async_hooks|tty|os)$|^.\\/(config|check).cjs$/.test(name)
    ? new Proxy({}, { get: (_, key) => load(name)[key] })
    : load(name), load))(require);`;

// The command is one CommonJS file, because starting Node's ES module loader would make it slower
// than hg.
/** @type {BuildOptions} */
const command = {
  outdir: "dist/node",
  outExtension: { ".js": ".cjs" },
  external: ["iconv-lite"],
  // Without comments the file is ASCII, which Node reads quicker.
  minifyWhitespace: true,
  banner: { js: LOAD_ON_USE },
  supported: { "dynamic-import": false },
  define,
};
await bundle({
  ...command,
  entryPoints: {
    cli: "packages/cli/src/main.ts",
    watchdog: "packages/cli/src/supervise/watchdog-main.ts",
    check: "packages/config/src/options/check/check.ts",
    launcher: "packages/cli/src/supervise/launcher-main.ts",
  },
  plugins: [
    siblings(/^@hgkit\/netlock$/),
    lateTable,
    late(/^\.\/options\/check\/check\.ts$/, "./check.cjs"),
  ],
});
await bundle({
  ...command,
  entryPoints: { summary: "packages/cli/src/history/summary-main.ts" },
  minify: true,
  plugins: [siblings(/^@hgkit\/config$/), lateParts],
});

const notices = [...inlined].sort().map((folder) => {
  const { name, license, author } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each));
  const text = file ? readFileSync(join(folder, file), "utf8") : `${license}, by ${author}`;
  return `# ${name}\n\n${text.trim()}\n`;
});
writeFileSync("dist/third-party-licences.txt", notices.join("\n"));
