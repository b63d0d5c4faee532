// Writes docs/api.md from the doc comments in the built declarations.
// usage: node scripts/api.js [FILE]
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

/** @typedef {{ name: string, kind: string, head: string, doc: string, body: string }} Declaration */

const ENTRIES = {
  hgkit: "index",
  "hgkit/lock": "lock",
  "hgkit/config": "config",
  "hgkit/graph": "graph",
  "hgkit/netlock": "netlock",
};
const DOC = String.raw`(?:/\*\*((?:(?!\*/)[^])*)\*/\s*)?`;
const DECLARATION = new RegExp(
  String.raw`^${DOC}^(?:export )?(?:declare |abstract )*(class|function|interface|type) (\w+)(.*)\n((?:[ }].*\n)*)`,
  "gm",
);
const MEMBER = new RegExp(
  String.raw`^ {4}${DOC}(?:abstract |static |readonly |get )*(\w+)\??([(:<= ].*)`,
  "gm",
);

/** @param {string} text */
function declaredBy(text) {
  return Array.from(
    text.matchAll(DECLARATION),
    ([, doc = "", kind = "", name = "", head = "", body = ""]) => ({ name, kind, head, doc, body }),
  );
}

/**
 * What a declaration file exports.
 * @param {string} file
 * @returns {Declaration[]}
 */
function declarationsIn(file) {
  const text = readFileSync(file, "utf8");
  const own = declaredBy(text);
  const passedOn = [...text.matchAll(/^export (?:type )?(\*|\{[^}]*\}) from "(.*)\.js"/gm)].flatMap(
    ([, names = "", from]) =>
      declarationsIn(join(dirname(file), `${from}.d.ts`)).filter(
        ({ name }) => names === "*" || names.split(/\W+/).includes(name),
      ),
  );
  return [
    ...own.filter(({ name }) => new RegExp(`^export [a-z ]+ ${name}\\b`, "m").test(text)),
    ...passedOn,
  ];
}

/** @param {string} doc */
const plain = (doc) =>
  doc
    .replace(/\s*\n\s*\*?\s*/g, " ")
    .replaceAll("|", "\\|")
    .trim();
/** @param {string} name */
const code = (name) => `\`${name}\``;

/** @param {Declaration} declaration */
function membersOf(declaration) {
  // A base that users can't name is listed as part of what extends it.
  const body = [declaration, ...hiddenBasesOf(declaration)].map((each) => each.body).join("");
  const all = Array.from(body.matchAll(MEMBER), ([, doc = "", name = "", rest = ""]) => ({
    name,
    doc: plain(doc),
    rest,
  }));
  return all.filter(
    ({ name }, at) =>
      !/^(constructor|private)$/.test(name) && all.findIndex((each) => each.name === name) === at,
  );
}

/** @param {Declaration} declaration */
function basesOf({ kind, head }) {
  const bases =
    kind === "type" ? head : (/extends (.*)/.exec(head.replace(/^<.*?>/, ""))?.[1] ?? "");
  return (
    bases
      .replace(/"[^"]*"/g, "")
      .match(/\b[A-Z]\w*(Options|Status|Error|FileSystem)\b|\bLock\b/g) ?? []
  );
}

/** @param {Declaration} declaration */
function hiddenBasesOf(declaration) {
  return basesOf(declaration).flatMap((base) =>
    exported.has(base) ? [] : (everything.get(base) ?? []),
  );
}

/** @param {string[]} header @param {string[][]} rows */
function table(header, rows) {
  if (rows.length === 0) return [];
  return [
    [header, header.map(() => "---"), ...rows].map((row) => `| ${row.join(" | ")} |`).join("\n"),
  ];
}

/** @param {Declaration[]} declarations */
function sectionsOf(declarations) {
  const isError = (/** @type {Declaration} */ { name }) => name.endsWith("Error");
  const hasLines = (/** @type {Declaration} */ each) =>
    !isError(each) &&
    each.kind !== "function" &&
    (each.name.endsWith("Options") || each.kind === "class" || /Lock$/.test(each.name));
  /** @param {Declaration} each */
  const said = (each) => {
    const bases = [each, ...hiddenBasesOf(each)]
      .flatMap(basesOf)
      .filter((base) => exported.has(base))
      .map(code);
    return (
      plain(each.doc) +
      (bases.length > 0 ? ` Extends ${new Intl.ListFormat("en").format(bases)}.` : "")
    );
  };
  /** @param {Declaration} each */
  const withFields = (each) => {
    const fields = membersOf(each).flatMap(({ name }) =>
      name === "code" && isError(each) && !each.body.includes("abstract") ? [] : code(name),
    );
    return said(each) + (fields.length > 0 ? ` It has ${fields.join(", ")}.` : "");
  };
  const functions = declarations.filter(({ kind }) => kind === "function");
  const types = declarations.filter(
    (each) => each.kind !== "function" && !isError(each) && !hasLines(each),
  );
  return [
    ...table(
      ["Function", "What it does"],
      functions.map((each) => [code(each.name), plain(each.doc)]),
    ),
    ...declarations.filter(hasLines).flatMap((each) => [
      `### ${each.name}`,
      said(each),
      ...table(
        [each.name.endsWith("Options") ? "Option" : "Member", "Meaning"],
        membersOf(each).map(({ name, doc }) => [code(name), doc]),
      ),
    ]),
    "### Errors and other types",
    ...table(
      ["Error", "`code`", "When"],
      declarations
        .filter(isError)
        .map((each) => [
          code(each.name),
          /code = "(\w+)"/.exec(each.body)?.[1]?.replace(/.+/, code) ?? "",
          withFields(each),
        ]),
    ),
    ...table(
      ["Type", "Meaning"],
      types.map((each) => [code(each.name), withFields(each)]),
    ),
  ];
}

const everything = new Map(
  readdirSync("dist/types", { recursive: true, encoding: "utf8" })
    .filter((file) => file.endsWith(".d.ts"))
    .flatMap((file) => declaredBy(readFileSync(join("dist/types", file), "utf8")))
    .map((each) => [each.name, each]),
);
const byEntry = new Map(
  Object.entries(ENTRIES).map(([entry, file]) => {
    const all = declarationsIn(`dist/${file}.d.ts`);
    const distinct = all.filter(
      ({ name }, at) => all.findIndex((each) => each.name === name) === at,
    );
    return [entry, distinct.sort((a, b) => a.name.localeCompare(b.name, "en"))];
  }),
);
const exported = new Set([...byEntry.values()].flat().map(({ name }) => name));
/** A name is listed once, under the smallest entry that has it. @param {string} name */
const homeOf = (name) =>
  ["hgkit/lock", "hgkit/config", "hgkit/graph", "hgkit/netlock", "hgkit"].find((entry) =>
    byEntry.get(entry)?.some((each) => each.name === name),
  );

const page = [
  "<!-- Generated by scripts/api.js from the doc comments. Do not edit. -->",
  "# API index",
  "Every public call, option and error. `hgkit` also exports all of `hgkit/lock`, `hgkit/config` and\n`hgkit/graph`. Durations are in milliseconds. The command's flags are under [command line](command-line.md).",
  ...[...byEntry].flatMap(([entry, all]) => [
    `## ${entry}`,
    ...sectionsOf(all.filter(({ name }) => homeOf(name) === entry)),
  ]),
];
writeFileSync(process.argv[2] ?? "docs/api.md", `${page.join("\n\n")}\n`);
