import { expect, test } from "vitest";
import { HGKIT, PROJECT, start } from "../support/processes.ts";

const LIST = `process.on("exit", () => console.error(Object.keys(require.cache)
  .flatMap((path) => /(?<=dist\\/node\\/)\\w+|(?<=node_modules\\/)[\\w-]+(?=\\/(?!.*node_modules))/.exec(path) ?? [])
  .sort().join(" ")));`;

test.each([
  ["hgkit/lock", "loan lock system witness"],
  ["hgkit/graph", "graph priorityqueuejs"],
  ["hgkit/config", "config system"],
  ["hgkit", "config graph loan lock priorityqueuejs repo system witness"],
  [HGKIT, "cli"],
])("%s loads only what it needs", async (entry, expected) => {
  const args = ["--eval", `${LIST} require(${JSON.stringify(entry)});`];
  const { stderr } = await start(process.execPath, args, { cwd: `${PROJECT}test` }).closed;
  expect(stderr.trim().split("\n").at(-1)).toBe(expected);
});
