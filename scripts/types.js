// Bundles the declarations that `tsc` wrote: only what the entries need, for `import` and `require` alike.
import { rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { resolve } from "node:path";
import { rollup } from "rollup";
import { dts } from "rollup-plugin-dts";
import { ENTRIES } from "./entries.js";

const EMITTED = "dist/emitted";
const TYPES = "dist/types";
const DECLARATION =
  /^(?:declare )?(?:abstract )?(?:class|const|function|interface|type) ([\w$]+)/gm;
const LIB_REFERENCE = /^\/\/\/ <reference lib=.*\n/gm;

/** Users have no `@hgkit/*` packages. @type {import("rollup").Plugin} */
const siblings = {
  name: "siblings",
  resolveId(name) {
    const [, sibling, entry = "index"] = /^@hgkit\/(\w+)(?:\/(public))?$/.exec(name) ?? [];
    return sibling && resolve(EMITTED, sibling, "src", `${entry}.d.ts`);
  },
};

const bundle = await rollup({
  input: Object.fromEntries(
    ENTRIES.map(({ file, name }) => [file, `${EMITTED}/${name}/src/public.d.ts`]),
  ),
  plugins: [siblings, dts()],
  external: (name) => name.startsWith("node:"),
  treeshake: { moduleSideEffects: false },
  onwarn({ message }) {
    // Entries share some types that they don't export, such as the base of two kinds of options.
    if (!message.includes("private shared type")) throw new Error(message);
  },
});
const { output } = await bundle.write({
  dir: TYPES,
  entryFileNames: "[name].d.ts",
  chunkFileNames: "shared.d.ts",
  minifyInternalExports: false,
});
rmSync(EMITTED, { recursive: true });
writeFileSync(`${TYPES}/package.json`, '{ "type": "commonjs" }\n');

/**
 * Moves each `export` from the list at the end to its declaration. Only then can TypeScript 5.2 name
 * a type in a user's own declarations.
 * @param {string} code
 */
function exportInPlace(code) {
  const declared = new Set(Array.from(code.matchAll(DECLARATION), ([, name]) => name));
  const others = (/** @type {string} */ list) =>
    list.split(", ").filter((name) => !declared.has(name));
  return code
    .replace(/(?<=^export (?:type )?\{ ).*(?= \};$)/gm, (list) => others(list).join(", "))
    .replace(DECLARATION, "export $&");
}

const chunks = output.filter((each) => each.type === "chunk");
for (const { fileName, code } of chunks) {
  // A reference counts only at the top of its file.
  const references = [...new Set(code.match(LIB_REFERENCE))].join("");
  writeFileSync(
    `${TYPES}/${fileName}`,
    references + exportInPlace(code.replace(LIB_REFERENCE, "")),
  );
}

for (const { name, exports } of chunks.filter((each) => each.isEntry)) {
  // The bundler forgets that some classes are exported as types alone.
  const values = createRequire(import.meta.url)(`../dist/${name}.cjs`);
  const list = exports.map((each) => `  ${each in values ? "" : "type "}${each},\n`).join("");
  for (const ending of ["d.ts", "d.cts"])
    writeFileSync(`dist/${name}.${ending}`, `export {\n${list}} from "./types/${name}.js";\n`);
}
