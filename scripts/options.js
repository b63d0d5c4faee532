// Writes the table of options, and its types, from the hg that is installed.
// usage: node scripts/options.js [FOLDER]
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

/** @typedef {{ type: string, default?: unknown, priority?: number, secondName?: string[] }} Facts */

/** @type {Record<string, string>} */
const TYPES = {
  bool: "boolean",
  int: "number",
  float: "number",
  bytes: "number",
  list: "string[]",
};

const folder = process.argv[2] ?? "packages/config/src/options";
const options = { encoding: /** @type {const} */ ("utf8"), env: { ...process.env, HGRCPATH: "" } };
const python = execFileSync("hg", ["debuginstall", "--template", "{pythonexe}"], options);
const script = fileURLToPath(new URL("options.py", import.meta.url));
/** @type {{ sections: Record<string, Record<string, Facts>> }} */
const { sections, ...rest } = JSON.parse(execFileSync(python, [script], options));

/** @param {string} name @param {string[]} lines */
const block = (name, lines) =>
  `${JSON.stringify(name)}: {\n${lines.map((line) => `    ${line}`).join("\n")}\n  }`;

const data = Object.entries(sections).map(([section, named]) => {
  const lines = Object.entries(named).map((entry) =>
    entry.map((part) => JSON.stringify(part)).join(": "),
  );
  return block(
    section,
    lines.map((line, index) => (index < lines.length - 1 ? `${line},` : line)),
  );
});
writeFileSync(
  join(folder, "table.json"),
  `${JSON.stringify(rest).slice(0, -1)}, "sections": {\n  ${data.join(",\n  ")}\n}}\n`,
);

/** @type {Map<string, Map<string, string>>} */
const typed = new Map();
for (const [section, named] of Object.entries(sections)) {
  for (const [name, facts] of Object.entries(named)) {
    if (facts.priority !== undefined) continue;
    const union = facts.type.split("|").map((type) => TYPES[type] ?? "string");
    const type = [...union, ...("default" in facts ? [] : ["undefined"])].join(" | ");
    for (const [where = "", what = ""] of [
      [section, name],
      ...(facts.secondName ? [facts.secondName] : []),
    ]) {
      typed.set(where, (typed.get(where) ?? new Map()).set(what, type));
    }
  }
}
const types = [...typed].map(([section, named]) =>
  block(
    section,
    [...named].map(([name, type]) => `${JSON.stringify(name)}: ${type};`),
  ),
);
writeFileSync(
  join(folder, "known-options.ts"),
  `// Written by scripts/options.js.\n\n/** The type of each option that Mercurial knows by name. */\nexport interface KnownOptions {\n  ${types.join(";\n  ")};\n}\n`,
);
