import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { PROJECT } from "./support/processes.ts";

function importsOf(file, pattern) {
  return Array.from(readFileSync(file, "utf8").matchAll(pattern), ([, specifier]) => specifier);
}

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
