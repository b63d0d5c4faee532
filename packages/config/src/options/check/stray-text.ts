/** hg takes a value as it stands: quotes, odd spaces and a comment after it are all part of it. */
import { type Mistake, type Rule, type Setting, titleOf } from "./mistake.ts";

/** Settings whose value is a name or a path, which no shell gets to see. */
const LITERAL = new RegExp(
  `^(${[
    "ui\\.(user(name)?|ignore(\\..*)?|style|merge|interface|color)",
    "(extensions|paths|trusted)\\..*",
    "(merge|diff)-tools\\..*\\.executable",
    "extdiff\\.cmd\\..*",
    "auth\\..*\\.(prefix|username|schemes|key|cert)",
    "(smtp|http_proxy)\\.(host|user(name)?)",
    "web\\.(cacerts|style|baseurl|allow[-_](push|read))",
  ].join("|")})$`,
  "s",
);
const COMMAND =
  /^(ui\.(editor|ssh|remotecmd)|pager\.pager|(alias|defaults|hooks)\.[^:]*|merge-tools\..*\.args|extdiff\.opts\..*)$/s;
/** What a browser or a word processor puts for a space. */
const ODD_SPACE = /[\u00a0\u2007\u202f\u200b\ufeff]/g;
const IN_QUOTES = /"(?:[^"\\]|\\.)*"|'[^']*'/gs;
/** In a list, quotes keep an entry with a space together. */
const LIST = /^(trusted\.|web\.allow)/;
const MAX_LENGTH = 4096;

export const strayInName: Rule = ({ table, section, name }) => {
  if (!table.sections.has(section) || name.search(ODD_SPACE) < 0) return undefined;
  const problem = `the name ${name.replace(ODD_SPACE, "")} has a no-break space, which hg takes for part of it`;
  return { code: "stray-text", problem, mended: { name: name.replace(ODD_SPACE, "") } };
};

export const strayInValue: Rule = (setting) => {
  const title = titleOf(setting);
  const isLiteral = LITERAL.test(title);
  if ((!isLiteral && !COMMAND.test(title)) || setting.value.length > MAX_LENGTH) return undefined;
  const mistakes: Omit<Mistake, "mended">[] = [];
  let { value } = setting;
  for (const [mend, code, what] of STEPS) {
    const mended = mend(value, isLiteral, setting);
    if (mended !== value)
      mistakes.push({ code, problem: `the value of ${title} includes ${what}` });
    value = mended;
  }
  return mistakes[0] && { ...mistakes[0], mended: { value } };
};

type Mend = (value: string, isLiteral: boolean, setting: Setting) => string;

/** The same text, with the inside of its quotes blanked out. */
const outsideQuotes = (command: string) =>
  command.replace(IN_QUOTES, (text) => "_".repeat(text.length));

const withPlainSpaces: Mend = (value, isLiteral) => {
  const seen = isLiteral ? value : outsideQuotes(value);
  const plain = value.replace(ODD_SPACE, (space, at: number) =>
    seen[at] !== space ? space : /[\u200b\ufeff]/.test(space) ? "" : " ",
  );
  return plain === value ? value : plain.trim();
};

const withoutComment: Mend = (value, isLiteral, { section, name }) => {
  // A shell drops a comment by itself. That harms only a command to which hg adds a file's name.
  const isWholeScript =
    value.startsWith("!") ||
    /^(pager|merge-tools)$/.test(section) ||
    (section === "hooks" && !value.startsWith("python:"));
  if (isWholeScript) return value;
  const isPerson = section === "ui" && name.startsWith("user");
  const start = isLiteral
    ? value.search(isPerson ? /(^|\s|(?<=>))(#(?!\d)|;|\/\/ )/ : /(^|\s)[#;]/)
    : outsideQuotes(value).search(
        section === "ui" ? /\s(#|; [\w ]+$)/ : /(?<!\s-[a-zA-FH-Z]|--keyword)\s(#(\s|[a-z])|;\s)/,
      );
  return start < 0 ? value : value.slice(0, start).trimEnd();
};

const withoutQuotes: Mend = (value, isLiteral, setting) => {
  const { section, name, sections } = setting;
  const isPerson = section === "ui" && name.startsWith("user");
  const [, curly, rest = ""] = /^[“”]([^“”]*)[“”](.*)$/s.exec(value) ?? [];
  if (curly !== undefined)
    return (isPerson || rest === "" || !/\s/.test(curly) ? curly : `"${curly}"`) + rest;
  if (isPerson && value.split('"').length === 2) return value.replace('"', "");
  const [, double, single] = /^"([^"]*)"$|^['‘]([^']*)['’]$/s.exec(value) ?? [];
  const inner = double ?? single;
  const isList = LIST.test(titleOf(setting)) || !!sections.find(section, `${name}:multi-urls`);
  if (
    inner === undefined ||
    isList ||
    /^(merge-tools\..*\.args|extdiff\.opts\..*)$/s.test(titleOf(setting))
  )
    return value;
  // Quotes are right around one word of a command, such as a program's path with a space in it.
  const isSeveralWords = /\s--?\w/.test(inner) || /^[^/\\]*\s/.test(inner);
  const isToolsPath = name === "merge" && /\s/.test(inner);
  return (isLiteral && !isToolsPath) || isSeveralWords || inner.startsWith("python:")
    ? inner
    : value;
};

const STEPS: [Mend, Mistake["code"], string][] = [
  [
    (value, isLiteral) => (isLiteral ? value.replace(/^=\s*/, "") : value),
    "stray-text",
    'a second "="',
  ],
  [withPlainSpaces, "stray-text", "a no-break space"],
  [
    withoutComment,
    "continuation",
    "the comment after it; a comment needs a line of its own, not indented",
  ],
  [withoutQuotes, "stray-text", "its quotes"],
];
