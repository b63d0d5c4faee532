/** An extension that hg can't load, of which it complains at every start. */
import { isAbsolute, join, resolve } from "node:path";
import { quoted, shown } from "../../system/errors.ts";
import { expandPath } from "../../values/expand.ts";
import { parseBool } from "../../values/scalars.ts";
import type { Table } from "../table.ts";
import type { Mistake, Rule, Setting } from "./mistake.ts";
import { nearWord } from "./suggest.ts";

/** Extensions of newer Mercurial, and well-known third-party ones. */
const NOT_IN_THE_TABLE = [
  "chainsaw",
  "git",
  "evolve",
  "topic",
  "hggit",
  "hgsubversion",
  "mercurial_keyring",
];
const PACKAGE = /^hgext(3rd)?[./]/;

const allExtensions = (table: Table) => [...table.extensions, ...NOT_IN_THE_TABLE];

export function isExtension(table: Table, name: string): boolean {
  return allExtensions(table).includes(name.replace(PACKAGE, ""));
}

export const unloadable: Rule = (setting) => {
  const { section, name, value, statement, sections } = setting;
  const isLoaded = sections.find(section, name) === statement && !value.startsWith("!");
  if (section !== "extensions" || name.includes(":") || !isLoaded) return undefined;
  if (setting.table.builtIn.includes(name.replace(PACKAGE, ""))) return undefined;
  return value === "" ? (malformedName(setting) ?? misspeltName(setting)) : badPath(setting);
};

/** No Python module has such a name. */
function malformedName({ table, name }: Setting): Mistake | undefined {
  const [, bang = "", own = ""] = /^(!?)(.*?)(?:\.py)?$/s.exec(name) ?? [];
  const isOthers = /^hgext\.(evolve|topic)$/.test(name);
  if (!isOthers && !/[!,\s]|\.py$|^hg-git$/.test(name)) return undefined;
  const right = isOthers ? name.slice(6) : own.replace("hg-git", "hggit");
  const problem = `hg has no extension ${quoted(name)}${name.includes(",") ? "; each needs a line of its own" : ""}`;
  return {
    code: "extension",
    problem,
    mended: isExtension(table, right) ? { name: right, value: bang } : undefined,
  };
}

function misspeltName({ table, name }: Setting): Mistake | undefined {
  const start = PACKAGE.exec(name)?.[0] ?? "";
  const own = name.slice(start.length);
  const known = allExtensions(table);
  const near = nearWord(own, known);
  // A third-party name is often a bundled one with a short prefix, as in crecord and hgshelve.
  const isOthers = near && own.endsWith(near) && own[0] !== near[0];
  const [, bundled = ""] = /^(?:hgext[_-]?|h[gext]{3,5}\.)(.+)$/s.exec(name) ?? [];
  const withPackage = !start && known.includes(bundled) && `hgext.${bundled}`;
  const suggestion = near ? !isOthers && start + near : withPackage;
  if (!suggestion) return undefined;
  const problem = `hg has no extension ${quoted(name)}`;
  return { code: "extension", problem, suggestion, mended: { name: suggestion } };
}

function badPath(setting: Setting): Mistake | undefined {
  const { table, host, sections, name, value, statement } = setting;
  const failure = (why: string, mended?: string): Mistake => ({
    code: "extension",
    problem: `hg can't load the extension ${name}: ${why}`,
    mended: mended === undefined ? undefined : { ...misspeltName(setting)?.mended, value: mended },
  });
  const isOn = parseBool(value.replace(/^enabled?$/i, "on").replace(/^disabled?$/i, "off"));
  if (isOn !== undefined) return failure(`it takes ${quoted(value)} for a path`, isOn ? "" : "!");
  if (!sections.isFromFiles) return undefined;
  const path = expandPath(value, host);
  // hg resolves a relative path against the current folder, which is often the repository's root.
  const places = isAbsolute(path)
    ? [path]
    : [resolve(path), resolve(statement.origin.repository ?? "", path)];
  const found = places.find((place) => host.has(place));
  const withoutPath = table.extensions.includes(name.replace(PACKAGE, "")) ? "" : undefined;
  if (found === undefined) {
    const withEnding = places.some((place) => host.has(`${place}.py`)) ? `${value}.py` : undefined;
    return failure(`${shown(path)} doesn't exist`, withEnding ?? withoutPath);
  }
  const files = host.list(found);
  if (!files || files.some((file) => file.startsWith("__init__.")) || host.has(`${found}.py`))
    return undefined;
  const inner = [`${name}.py`, `${name}/__init__.py`, `hgext3rd/${name}/__init__.py`].find((each) =>
    host.has(join(found, each)),
  );
  const mended = inner && `${value.replace(/[\\/]$/, "")}/${inner.replace("/__init__.py", "")}`;
  return failure(`the folder ${shown(path)} has no __init__.py`, mended ?? withoutPath);
}
