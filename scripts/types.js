// Makes the declarations that `tsc` wrote stand alone, for `import` and `require` alike.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, posix, relative, sep } from "node:path";
import { ENTRIES } from "./entries.js";

const TYPES = join("dist", "types");

// Users have no `@hgkit/*` packages, so siblings must find each other by path.
for (const name of readdirSync(TYPES, { recursive: true, encoding: "utf8" })) {
  if (!name.endsWith(".d.ts")) continue;
  const file = join(TYPES, name);
  const top = relative(dirname(file), TYPES).replaceAll(sep, posix.sep);
  const text = readFileSync(file, "utf8")
    .replace(
      /"@hgkit\/(\w+)(?:\/(public))?"/g,
      (_, sibling, entry = "index") =>
        `"${top}/${sibling === "witness" ? "lock" : sibling}/src/${entry}.ts"`,
    )
    .replace(/("\.[^"]*)\.ts"/g, '$1.js"');
  writeFileSync(file, text);
}

writeFileSync(join(TYPES, "package.json"), '{ "type": "commonjs" }\n');
for (const { file, name } of ENTRIES) {
  // `witness` only plugs itself into `lock`, whose names it passes on.
  const text = `export * from "./types/${name === "witness" ? "lock" : name}/src/public.js";\n`;
  for (const ending of ["d.ts", "d.cts"]) writeFileSync(`dist/${file}.${ending}`, text);
}
