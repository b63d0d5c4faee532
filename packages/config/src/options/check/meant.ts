import type { Sections } from "../../syntax/statements.ts";
import { split, table } from "../table.ts";
import { hgSpelling } from "./spellings.ts";
import { nearWord, suggestName, suggestSection } from "./suggest.ts";

/** What someone who asked for an unknown section or `section.name` probably wanted. */
export function meantBy(title: string, sections: Sections): string | undefined {
  const { section, name } = split(title);
  const known = table();
  const isSection = (each: string) => known.sections.has(each) || !!sections.get(each)?.declared;
  const homeOf = (option: string) => {
    const isSet = [...sections.keys()].find((each) => each !== "" && sections.find(each, option));
    const home =
      isSet ?? ["ui", ...known.sections.keys()].find((each) => known.isNamed(each, option));
    return home && `${home}.${option}`;
  };
  if (!title.includes("."))
    return isSection(title) ? undefined : (homeOf(title) ?? suggestSection(known, title, []));
  const spelt = hgSpelling(title);
  if (spelt) return spelt;
  if (!isSection(section)) return suggestSection(known, section, [name])?.concat(".", name);
  const ownNames = [...(sections.get(section)?.values.keys() ?? [])];
  const near = suggestName(known, section, name) ?? nearWord(name, ownNames);
  const isClosed = known.sections.get(section)?.isOpen === false && !known.find(section, name);
  return near ? `${section}.${near}` : isClosed ? homeOf(name) : undefined;
}
