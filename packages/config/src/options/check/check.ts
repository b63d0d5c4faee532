import type { Assignment, Origin, Section, Sections } from "../../syntax/statements.ts";
import { type ConfigFinding, quoted, sourceOf, withoutControls } from "../../system/errors.ts";
import type { Host } from "../../system/host.ts";
import { isSecretName, withoutSecrets } from "../../values/urls.ts";
import { table } from "../table.ts";
import { indentedSettings } from "./continuations.ts";
import { unloadable } from "./extensions.ts";
import { misnamedHook } from "./hooks.ts";
import { type Mistake, type Rule, type Setting, titleOf } from "./mistake.ts";
import { misplaced } from "./placement.ts";
import { foreignSpelling } from "./spellings.ts";
import { strayInName, strayInValue } from "./stray-text.ts";
import { suggestName, suggestSection } from "./suggest.ts";
import { badValue } from "./values.ts";

export { meantBy } from "./meant.ts";

const misspelt: Rule = (setting) => {
  const suggestion = suggestName(setting.table, setting.section, setting.name);
  if (!suggestion) return undefined;
  const problem = `hg has no option ${titleOf(setting)}`;
  return { code: "unknown-name", problem, suggestion, mended: { name: suggestion } };
};

/** Of each list, the first rule that finds something is the one reported. */
const NAME_RULES = [strayInName, foreignSpelling, misspelt, misplaced, misnamedHook];
const VALUE_RULES = [strayInValue, unloadable, badValue];

/** Each source's findings together, by line. */
export function check(sections: Sections, host: Host): ConfigFinding[] {
  const found = [
    ...sections.utf16.map((origin) => {
      const problem = "the file is UTF-16, which stops every hg command; save it as UTF-8";
      return finding({ origin, line: 1 }, { code: "unreadable", problem });
    }),
    ...sections.missingIncludes.map(({ path, ...place }) => {
      const problem = `%include names ${quoted(path)}, which doesn't exist`;
      return finding(place, { code: "missing-include", problem });
    }),
    ...[...sections.values()].flatMap((section) => checkSection(section, sections, host)),
  ];
  // A file that is included twice is reported once.
  const distinct = new Map(found.map((each) => [`${each.source} ${each.problem}`, each]));
  const { compare } = new Intl.Collator("en", { numeric: true });
  return [...distinct.values()].sort((a, b) => compare(a.source, b.source));
}

function checkSection(section: Section, sections: Sections, host: Host): ConfigFinding[] {
  const settings = section.statements
    .filter((each): each is Assignment => each.value !== undefined && each.origin.trusted)
    .map((statement): Setting => {
      const { name, value } = statement;
      return { section: section.name, name, value, statement, sections, table: table(), host };
    });
  const headers = checkHeaders(section, settings, sections);
  return headers.length > 0
    ? [...headers, ...settings.flatMap(checkLines)]
    : settings.flatMap(checkSetting);
}

function checkHeaders(
  { name, headers }: Section,
  settings: Setting[],
  sections: Sections,
): ConfigFinding[] {
  const isAnExtensions = [name, `hgext.${name}`].some((each) => sections.find("extensions", each));
  if (name === "" || table().sections.has(name) || isAnExtensions) return [];
  const suggestion = suggestSection(
    table(),
    name,
    settings.map((each) => each.name),
  );
  if (!suggestion) return [];
  const problem = `hg has no section ${quoted(name)}`;
  const places =
    headers.length > 0
      ? headers.filter(({ origin }) => origin.trusted)
      : settings.map((each) => each.statement);
  return places.map(({ origin, line }) =>
    finding(
      { origin, line, section: name },
      { code: "unknown-section", problem, suggestion },
      `[${suggestion}]`,
    ),
  );
}

function checkSetting(setting: Setting): ConfigFinding[] {
  const firstOf = (rules: Rule[]) =>
    rules.reduce<Mistake | undefined>((found, rule) => found ?? rule(setting), undefined);
  const indented = checkLines(setting);
  // A value that has swallowed other settings is wrong for that reason alone.
  const mistake = firstOf(NAME_RULES) ?? (indented.length > 0 ? undefined : firstOf(VALUE_RULES));
  if (!mistake) return indented;
  const { origin, line, lines } = setting.statement;
  const place = { ...setting, origin, line: lines?.[0] ?? line };
  return [finding(place, mistake, mistake.mended && lineOf(setting, mistake.mended)), ...indented];
}

function checkLines(setting: Setting): ConfigFinding[] {
  const { origin, lines } = setting.statement;
  const problem = `this line is indented, so hg takes it for more of the value of ${titleOf(setting)}`;
  return indentedSettings(setting).map(({ text, index }) =>
    finding({ ...setting, origin, line: lines?.[index] }, { code: "continuation", problem }, text),
  );
}

function lineOf(setting: Setting, mended: NonNullable<Mistake["mended"]>): string {
  const { section, name, value } = { ...setting, ...mended };
  const header = section === setting.section ? "" : `[${section}]\n`;
  return `${header}${name} = ${value.replaceAll("\n", " ")}`.trimEnd();
}

function masked(correction: string): string {
  const valueAt = correction.indexOf("=") + 1;
  const name =
    correction
      .slice(0, valueAt - 1)
      .split("\n")
      .at(-1) ?? "";
  return valueAt > 0 && isSecretName(name)
    ? `${correction.slice(0, valueAt)} ***`
    : withoutSecrets(correction);
}

function finding(
  place: { origin: Origin; line: number | undefined; section?: string; name?: string },
  { code, problem, suggestion }: Mistake,
  correction?: string,
): ConfigFinding {
  return {
    code,
    source: sourceOf(place.origin.path, place.line),
    section: place.section ?? null,
    name: place.name ?? null,
    problem: withoutControls(problem),
    suggestion: suggestion ?? null,
    correction: correction === undefined ? null : masked(correction),
  };
}
