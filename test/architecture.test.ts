import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { expect, test } from "vitest";
import { PROJECT } from "./support/processes.ts";

const MAY_IMPORT = {
  lock: [],
  graph: [],
  config: [],
  repo: ["lock", "graph", "config"],
  netlock: ["lock"],
  cli: ["lock", "config", "repo", "netlock"],
};
const PACKAGES = join(PROJECT, "packages");

function importsOf(file, pattern = /(?:from |import ?\(?)"([^"]+)"/g) {
  return Array.from(readFileSync(file, "utf8").matchAll(pattern), ([, specifier]) => specifier);
}

test.each(readdirSync(PACKAGES))(
  "%s imports siblings one way, through their entry files",
  (name) => {
    const source = join(PACKAGES, name, "src");
    const files = readdirSync(source, { recursive: true }).filter((file) => file.endsWith(".ts"));
    const reached = files.flatMap((file) =>
      importsOf(join(source, file))
        .filter((specifier) => /^(\.|@?hgkit)/.test(specifier))
        .map((specifier) =>
          specifier.startsWith(".")
            ? relative(PACKAGES, join(source, dirname(file), specifier))
            : specifier,
        ),
    );
    const entries = MAY_IMPORT[name].flatMap((sibling) => [
      `${sibling}/src/index.ts`,
      `${sibling}/src/public.ts`,
    ]);
    expect(reached.length).toBeGreaterThan(0);
    expect(
      reached.filter((path) => !path.startsWith(`${name}/src/`) && !entries.includes(path)),
    ).toEqual([]);
  },
);

/** The packages and outside modules that loading a built file loads. */
function loadedBy(file, found = new Set()) {
  const path = join(PROJECT, "dist", file);
  for (const name of importsOf(path, /^\/\/ packages\/(\w+)\//gm)) found.add(name);
  for (const specifier of importsOf(path, /(?:from |^import |[ (]require\()"([^"]+)"/gm)) {
    if (specifier.startsWith(".")) loadedBy(specifier, found);
    else found.add(specifier.startsWith("node:") ? "node" : specifier);
  }
  return found;
}

test.each([
  ["lock.js", "lock node"],
  ["graph.js", "graph priorityqueuejs"],
  ["config.js", "config node"],
  ["index.js", "config graph lock node priorityqueuejs repo"],
  ["cli.cjs", "cli commander config graph lock node priorityqueuejs repo"],
])("%s loads only what it needs", (file, expected) => {
  expect([...loadedBy(file)].sort().join(" ")).toBe(expected);
});
