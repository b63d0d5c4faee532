import type { Assignment, Section, Sections } from "../../syntax/statements.ts";
import { type ConfigFinding, finding, quoted, shown } from "../../system/errors.ts";
import { table as loadTable, type Table } from "../table.ts";
import { parseAs, wordsFor } from "../types.ts";
import { suggestName, suggestSection } from "./suggest.ts";

/** Each source's findings together, by line. */
export function check(sections: Sections): ConfigFinding[] {
  const table = loadTable();
  const includes = sections.missingIncludes.map(({ origin, line, path }) =>
    finding(
      "missing-include",
      { origin, line },
      `%include names ${quoted(path)}, which doesn't exist`,
    ),
  );
  const found = [...sections.values()].flatMap((section) =>
    table.sections.has(section.name)
      ? checkKnown(table, section)
      : checkUnknown(table, section, sections),
  );
  // A file that is included twice is reported once.
  const distinct = new Map(
    [...includes, ...found].map((each) => [`${each.source} ${each.problem}`, each]),
  );
  return [...distinct.values()].sort((a, b) =>
    a.source.localeCompare(b.source, "en", { numeric: true }),
  );
}

function assignments({ statements }: Section): Assignment[] {
  return statements.filter(
    (each): each is Assignment => each.value !== undefined && each.origin.trusted,
  );
}

function checkUnknown(table: Table, section: Section, sections: Sections): ConfigFinding[] {
  const { name: title, headers } = section;
  const set = assignments(section);
  const swallowed = set.flatMap((each) => checkContinuations(table, title, each));
  if (title === "") {
    const strays = set.filter(({ name }) => table.sections.get("ui")?.named.has(name));
    const problem = (name: string) => `${name} comes before any section, so hg ignores it`;
    return [
      ...swallowed,
      ...strays.map((each) =>
        finding("unknown-section", at(each, title), problem(each.name), "ui"),
      ),
    ];
  }
  const extensions = sections.get("extensions")?.values;
  if (extensions?.has(title) || extensions?.has(`hgext.${title}`)) return swallowed;
  const suggestion = suggestSection(
    table,
    title,
    set.map(({ name }) => name),
  );
  if (!suggestion) return swallowed;
  const places = headers.length > 0 ? headers.filter(({ origin }) => origin.trusted) : set;
  const problem = `hg has no section ${quoted(title)}`;
  return [
    ...swallowed,
    ...places.map(({ origin, line }) =>
      finding("unknown-section", { origin, line, section: title }, problem, suggestion),
    ),
  ];
}

function checkKnown(table: Table, section: Section): ConfigFinding[] {
  return assignments(section).flatMap((statement) => {
    const { name, value } = statement;
    const where = at(statement, section.name);
    const swallowed = checkContinuations(table, section.name, statement);
    const suggestion = suggestName(table, section.name, name);
    const full = `${section.name}.${name}`;
    if (suggestion)
      return [finding("unknown-name", where, `hg has no option ${full}`, suggestion), ...swallowed];
    const type = table.find(section.name, name)?.type ?? "text";
    if (swallowed.length > 0) return swallowed;
    if (NO_COMMENT.test(full) && /\s#\s/.test(value)) {
      const problem = `${full} takes in the comment after it; a comment needs a line of its own, not indented`;
      return [finding("continuation", where, problem)];
    }
    if (parseAs(type, value) !== undefined) return [];
    const [bare = ""] = value.split(/\s+[#;]/, 1);
    const unquoted = bare.replace(/^(["'])(.*)\1$/, "$2");
    const mended =
      parseAs(type, unquoted) === undefined || unquoted.includes("@") ? undefined : unquoted;
    const why = bare !== value ? "; a comment needs a line of its own, not indented" : "";
    return [
      finding(
        "wrong-type",
        where,
        `${full} is ${shown(value)}, which is not ${wordsFor(type)}${why}`,
        mended,
      ),
    ];
  });
}

/** A name or a path, which no shell gets to see. */
const NO_COMMENT = /^(ui\.(user(name)?|ignore(\..*)?|style|merge)|(extensions|paths)\..*)$/s;
/** Values of these sections are never more than one line. */
const ONE_LINE =
  /^(extensions|paths|auth|color|merge-patterns|hostfingerprints|hostsecurity|schemes)$/;

const CLOSED = /"[^"]*"|'[^']*'|\([^()]*\)|\{[^{}]*\}/g;
const LINES_LOOKED_BACK = 100;

function checkContinuations(table: Table, section: string, statement: Assignment): ConfigFinding[] {
  const { name, value, origin, lines } = statement;
  const options = table.sections.get(section);
  const type = options?.find(name)?.type ?? "text";
  const texts = value.split("\n");
  const isSetting = (text: string, index: number) => {
    const header = /^\[(.*)\]$/.exec(text)?.[1];
    if (/^%(include|unset)\s/.test(text) || table.sections.has(header ?? "")) return true;
    const [, other, space] = /^([\w.:*-]+)(\s*)=(?!=)/.exec(text) ?? [];
    if (other === undefined || !options) return false;
    if (options.named.has(other) || ONE_LINE.test(section) || !/text|list/.test(type)) return true;
    if (/^(merge-tools|extdiff|ui)$/.test(section) && /^\w[\w-]*\.\w/.test(other)) return true;
    if (section === "ui" && name === "username") return true;
    // A script may assign to a variable, but not with a space before the "=".
    const above = texts.slice(0, Math.min(index, LINES_LOOKED_BACK)).join("\n");
    const isOpen =
      /[\\,|&]$/.test(texts[index - 1] ?? "") || /["'({]/.test(above.replace(CLOSED, ""));
    return (
      /^(alias|hooks|defaults|revsetalias)$/.test(section) &&
      space !== "" &&
      !isOpen &&
      !/python/.test(value)
    );
  };
  return texts.flatMap((text, index) => {
    if (index === 0 || !isSetting(text, index)) return [];
    const problem = `this line is indented, so hg takes it for more of the value of ${section}.${name}`;
    return [finding("continuation", { origin, line: lines?.[index], section, name }, problem)];
  });
}

function at({ origin, line, lines, name }: Assignment, section: string) {
  return { origin, line: lines?.[0] ?? line, section, name };
}
