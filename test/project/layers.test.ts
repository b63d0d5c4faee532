import { cpSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { PROJECT, start } from "../support/processes.ts";
import { scratch, writeFiles } from "../support/scratch.ts";

test.each([
  ["repo/src/storage/new.ts", 'import "../history/view.ts";', "storage/ is below that"],
  ["lock/src/files/new.ts", 'export * from "../acquire.ts";', "files/ is below that"],
  ["graph/src/new.ts", 'import type { Lock } from "@hgkit/lock";', "may not import"],
  ["lock/src/new.ts", 'import "commander";', "may not import"],
  ["graph/package.json", '{ "dependencies": { "priorityqueuejs": "^1.0.0" } }', "the same"],
  ["system/package.json", '{ "dependencies": { "@hgkit/lock": "workspace:*" } }', "each other"],
  ["repo/src/new.ts", 'require("../../lock/src/index.ts");', "by its package name"],
  ["repo/src/extra/new.ts", "", "its place in the table"],
])("the check of layers refuses %s with: %s", async (file, text, fault) => {
  const cwd = scratch();
  const filter = (path) => !path.endsWith("node_modules");
  cpSync(`${PROJECT}packages`, join(cwd, "packages"), { recursive: true, filter });
  cpSync(`${PROJECT}package.json`, join(cwd, "package.json"));
  writeFiles(cwd, { [`packages/${file}`]: text });
  const { code, stderr } = await start("node", [`${PROJECT}scripts/layers.js`], { cwd }).closed;
  expect([code, stderr.trim().split("\n")]).toEqual([1, [expect.stringContaining(fault)]]);
});
