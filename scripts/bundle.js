// Builds `dist/` from the workspace packages. `types.js` adds the types.
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { ENTRIES } from "./entries.js";
import {
  bundledText,
  FOR_NODE,
  importedBuiltins,
  importedTextCodecs,
  loadedOnFirstUse,
  separate,
} from "./plugins.js";

const { version, dependencies } = JSON.parse(readFileSync("package.json", "utf8"));
/** The folders of the libraries that are inlined. @type {Set<string>} */
const inlined = new Set();

/** @param {string[]} inputs */
function noteLibraries(inputs) {
  for (const input of inputs) {
    const [folder] = /^.*node_modules\/[^/]+/.exec(input) ?? [];
    if (folder) inlined.add(folder);
  }
}

/** @param {import("esbuild").BuildOptions} options */
async function bundle(options) {
  const plugins = [...(options.plugins ?? []), bundledText(noteLibraries), importedTextCodecs];
  // A map names the source's files and lines. Their text would double the package's size.
  const result = await build({
    ...FOR_NODE,
    sourcemap: true,
    sourcesContent: false,
    ...options,
    plugins,
  });
  noteLibraries(Object.keys(result.metafile?.inputs ?? {}));
  return result;
}

const IN_DIST_NODE = { outdir: "dist/node", outExtension: { ".js": ".cjs" } };
/** Each takes some milliseconds to load, and most programs use none of them. */
const SELDOM_USED = /^\.\/lazy\.ts$|^@hgkit\/hg$|^node:(crypto|zlib|perf_hooks)$/;
/** Most commands use none of these either. */
const SELDOM_USED_BY_COMMANDS =
  /^@hgkit\/netlock$|\/check\/check\.ts$|^node:(child_process|worker_threads|async_hooks|readline|tty|os)$/;

/** @param {RegExp} filter */
const separatePackages = (filter) => separate(filter, (name) => `${name.split("/")[1]}.cjs`);
const separateTable = separate(/table\.json$/, () => "options.json");

rmSync("dist", { recursive: true, force: true });

// For Node: one CommonJS file a package, so that `import` and `require` reach the same copy.
const libraries = readdirSync("packages").filter((name) => !["cli", "supervise"].includes(name));
await bundle({
  ...IN_DIST_NODE,
  entryPoints: [
    ...libraries.map((name) => ({ in: `packages/${name}/src/index.ts`, out: name })),
    { in: "packages/witness/src/lazy.ts", out: "proofs" },
    { in: "packages/loan/src/lazy.ts", out: "lending" },
  ],
  external: Object.keys(dependencies),
  plugins: [
    loadedOnFirstUse(SELDOM_USED),
    separatePackages(/^@hgkit\//),
    separateTable,
    separate(/^\.\/lazy\.ts$/, (_, folder) =>
      /witness.src$/.test(folder) ? "proofs.cjs" : "lending.cjs",
    ),
  ],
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
});

for (const { file, name } of ENTRIES) {
  const names = metafile?.outputs[`dist/bundler/${file}.js`]?.exports ?? [];
  const picks = names.map((each) => `exports.${each} = all.${each};\n`).join("");
  writeFileSync(`dist/${file}.cjs`, `const all = require("./node/${name}.cjs");\n${picks}`);
  writeFileSync(`dist/${file}.js`, `export { ${names.join(", ")} } from "./${file}.cjs";\n`);
}

// The command is one CommonJS file, because starting Node's ES module loader would make it slower
// than hg.
await bundle({
  ...IN_DIST_NODE,
  entryPoints: {
    cli: "packages/cli/src/main.ts",
    check: "packages/config/src/options/check/check.ts",
    watchdog: "packages/supervise/src/watchdog-main.ts",
    launcher: "packages/supervise/src/launcher-main.ts",
  },
  external: ["iconv-lite"],
  // Without comments the file is ASCII, which Node reads quicker.
  minifyWhitespace: true,
  define: { VERSION: JSON.stringify(version) },
  plugins: [
    loadedOnFirstUse(new RegExp(`${SELDOM_USED.source}|${SELDOM_USED_BY_COMMANDS.source}`)),
    separatePackages(/^@hgkit\/(netlock|hg)$/),
    separateTable,
    separate(/\/check\/check\.ts$/, () => "check.cjs"),
  ],
});

const notices = [...inlined].sort().map((folder) => {
  const { name, license, author } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each));
  const text = file ? readFileSync(join(folder, file), "utf8") : `${license}, by ${author}`;
  return `# ${name}\n\n${text.trim()}\n`;
});
writeFileSync("dist/third-party-licences.txt", notices.join("\n"));
