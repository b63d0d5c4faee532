/** A setting as Git spells it, or with a section repeated in its name. */
import { split } from "../table.ts";
import { type Mistake, type Rule, type Setting, titleOf } from "./mistake.ts";

const GIT: [pattern: RegExp, meant: string][] = [
  [/^(user\.(name|email|username)|ui\.(name|email|user\.(name|email)))$/, "ui.username"],
  [/^core\.editor$/, "ui.editor"],
  [/^core\.pager$/, "pager.pager"],
  [/^(core|ui)\.excludesfile$/i, "ui.ignore"],
  [/^(core|ui)\.sshcommand$/i, "ui.ssh"],
  [/^color\.ui$/, "ui.color"],
  [/^merge\.tool$/, "ui.merge"],
  [/^diff\.context$/, "diff.unified"],
  [/^http\.proxy$/, "http_proxy.host"],
  [/^remote[ .]"?origin"?\.url$|^paths\.origin\.url$/, "paths.default"],
];
/** `[smtp]` and `[http_proxy]` name the login differently, so people mix them up. */
const MIXED_UP = new Map([
  ["smtp.user", "smtp.username"],
  ["smtp.passwd", "smtp.password"],
  ["http_proxy.username", "http_proxy.user"],
  ["http_proxy.password", "http_proxy.passwd"],
]);

export function hgSpelling(title: string): string | undefined {
  return MIXED_UP.get(title) ?? GIT.find(([pattern]) => pattern.test(title))?.[1];
}

export const foreignSpelling: Rule = (setting) => {
  const title = titleOf(setting);
  const meant = hgSpelling(title);
  if (!meant) return repeatedSection(setting);
  const value = meant === "ui.username" ? fullUserName(setting) : setting.value;
  const problem = `hg ignores ${title}; its own name for that is ${meant}`;
  return { code: "wrong-section", problem, mended: { ...split(meant), value } };
};

/** Git keeps the name and the address apart. */
function fullUserName({ sections, section, name, value }: Setting): string {
  const [given] = ["name", "user.name", "username"].flatMap(
    (each) => sections.find(section, each)?.value ?? [],
  );
  const own = sections.find("ui", "username")?.value;
  const address = sections.find(section, name.replace(/(user)?name$/, "email"))?.value;
  const person = given ?? own;
  return person && address && !person.includes("@") ? `${person} <${address}>` : (person ?? value);
}

function repeatedSection({ table, section, name }: Setting): Mistake | undefined {
  const meant = split(name);
  const isOwn = meant.section === section;
  // In [color], names such as ui.warning and color.pink are labels. Other tools have their own
  // ways.
  const isHgs = section === "" || (table.sections.has(section) && section !== "color");
  if (!isHgs || meant.name === "" || table.isNamed(section, name)) return undefined;
  const isMeant = isOwn
    ? table.sections.get(section)?.isOpen || table.find(section, meant.name)
    : table.isNamed(meant.section, meant.name) ||
      /^(extensions|paths|alias|hooks)$/.test(meant.section);
  const hasOwnMeaning =
    !isOwn && section !== "" && !/^(ui|diff|extensions|paths|alias)$/.test(section);
  if (!isMeant || hasOwnMeaning || (section === "merge-tools" && !meant.name.includes(".")))
    return undefined;
  const problem = `${name} has a section in its name; that goes in the header alone`;
  return { code: "wrong-section", problem, mended: meant };
}
