/** What `surface.json` and `signatures.txt` record is promised to users: add to them, and never take away. */
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { readApi } from "../../scripts/api-model.js";
import { read } from "../support/manual.ts";
import { needs } from "../support/needs.ts";
import { hgkit, PROJECT } from "../support/processes.ts";
import { scratch } from "../support/scratch.ts";
import surface from "../surface.json";

const { api } = readApi();
const sorted = (names) =>
  [...new Set(names)].filter((name) => /^(?!constructor$)\w+$/.test(name)).sort();

test.each([...api.keys()])("the names of %s", async (entry) => {
  const parts =
    entry === "hgkit" ? ["hgkit", "hgkit/lock", "hgkit/graph", "hgkit/config"] : [entry];
  const promised = parts.flatMap((part) => Object.entries(surface.exports[part]));
  const declared = api.get(entry);
  expect(
    Object.fromEntries(
      declared.map(({ name, members }) => [name, sorted(members.map((each) => each.name))]),
    ),
  ).toEqual(
    Object.fromEntries(promised.map(([name, members]) => [name, sorted(members.split(" "))])),
  );
  expect(declared.filter(({ doc }) => !doc).map(({ name }) => name)).toEqual([]);
  expect(declared.map(({ name }) => name)).toEqual(
    expect.arrayContaining(Object.keys(await import(entry))),
  );
});

test("the signatures, and the API reference, are what the declarations say", () => {
  needs("Unix");
  const fresh = ["api.md", "signatures.txt"].map((name) => join(scratch(), name));
  execFileSync(process.execPath, ["scripts/api.js", ...fresh], { cwd: PROJECT });
  expect(fresh.map((path) => readFileSync(path, "utf8"))).toEqual(
    ["docs/api.md", "test/signatures.txt"].map(read),
  );
});

test("each error that the reference names is exported", () => {
  needs("Unix");
  const named = read("docs/api.md").match(/(?<=`)[A-Z]\w+Error(?=`)/g);
  const exported = [...api.values()].flat().map(({ name }) => name);
  expect(named.filter((name) => !exported.includes(name) && !(name in globalThis))).toEqual([]);
});

test.each(Object.entries(surface.flags))("the flags of hgkit %s", async (command, flags) => {
  const { stdout } = await hgkit(...command.split(" ").filter(Boolean), "--help");
  expect(stdout.match(/(?<=^ {2}|^ {2}-\w, )-[\w-]+/gm).join(" ")).toBe(flags);
});
