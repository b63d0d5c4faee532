// Users have no `@hgkit/*` packages, so the declarations that `tsc` wrote must find each other by path.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, posix, relative, sep } from "node:path";

const TYPES = join("dist", "types");

for (const name of readdirSync(TYPES, { recursive: true, encoding: "utf8" })) {
  if (!name.endsWith(".d.ts")) continue;
  const file = join(TYPES, name);
  const top = relative(dirname(file), TYPES).replaceAll(sep, posix.sep);
  const text = readFileSync(file, "utf8").replace(
    /"@hgkit\/(\w+)(?:\/(public))?"/g,
    (_, sibling, entry = "index") => `"${top}/${sibling}/src/${entry}.ts"`,
  );
  writeFileSync(file, text);
}
