/** What is recorded in `surface.json` is promised to users: add to it, and never take from it. */
import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { hgkit, PROJECT } from "../support/processes.ts";
import surface from "../surface.json";

const { exports: entries } = JSON.parse(readFileSync(join(PROJECT, "package.json"), "utf8"));

/** Each name that a declaration file exports, with the text of the file that declares it. */
function declarations(file) {
  const text = readFileSync(file, "utf8");
  const found = new Map();
  for (const [, name] of text.matchAll(
    /^export (?:declare |abstract )*(?:class|function|interface|type|const) (\w+)/gm,
  )) {
    found.set(name, text);
  }
  for (const [, names, from] of text.matchAll(
    /^export (?:type )?(\*|\{[^}]*\}) from "(.*)\.js"/gm,
  )) {
    for (const [name, source] of declarations(join(dirname(file), `${from}.d.ts`))) {
      if (names === "*" || names.match(/\w+/g).includes(name)) found.set(name, source);
    }
  }
  return found;
}

/** A name, with the members that its class or interface declares. */
function outline([name, source]) {
  const body =
    source.match(
      new RegExp(`^export .*(?:class|interface) ${name}\\b.*\\{\\n([^]*?)^\\}`, "m"),
    )?.[1] ?? "";
  const members = Array.from(
    body.matchAll(/^ {4}(?:abstract |static |readonly |get )*(\w+)\??[(:<= ]/gm),
    ([, member]) => member,
  );
  return [name, members.filter((member) => !/^(constructor|private)$/.test(member)).join(" ")];
}

test.each(Object.keys(entries).filter((entry) => entries[entry].import))(
  "the entry %s",
  async (entry) => {
    const declared = declarations(join(PROJECT, entries[entry].module.types));
    const specifier = entry.replace(".", "hgkit");
    expect(Object.fromEntries([...declared].map(outline))).toEqual(
      Object.assign(
        {},
        ...(specifier === "hgkit"
          ? ["hgkit", "hgkit/lock", "hgkit/graph", "hgkit/config"]
          : [specifier]
        ).map((part) => surface.exports[part]),
      ),
    );
    const undocumented = [...declared].filter(
      ([name, source]) => !new RegExp(`\\*/\\nexport [a-z ]+ ${name}\\b`).test(source),
    );
    expect(undocumented.map(([name]) => name)).toEqual([]);
    expect([...declared.keys()]).toEqual(
      expect.arrayContaining(Object.keys(await import(specifier))),
    );
  },
);

test.each(Object.entries(surface.flags))("the flags of hgkit %s", async (command, flags) => {
  const { stdout } = await hgkit(...command.split(" ").filter(Boolean), "--help");
  expect(stdout.match(/(?<=^ {2}|^ {2}-\w, )-[\w-]+/gm).join(" ")).toBe(flags);
});
