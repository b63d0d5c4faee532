/** A value of the wrong type, or a near miss where hg knows only a few. */
import { shown } from "../../system/errors.ts";
import { parseAs, wordsFor } from "../types.ts";
import { type Mistake, type Rule, type Setting, titleOf } from "./mistake.ts";
import { nearWord } from "./suggest.ts";

const COLORS = "black red green yellow blue magenta cyan white".split(" ");
export const COLOR_EFFECTS = [
  ...COLORS,
  ...COLORS.map((color) => `${color}_background`),
  ..."none bold dim italic underline inverse blink invisible standout purple_background".split(" "),
];
const BOOLEANS = "true false yes no on off always never";

/** A newer Mercurial may know more, so only a near miss of these is a mistake. */
const CHOICES: [setting: RegExp, words: string][] = [
  [/^ui\.color$/, `auto debug ${BOOLEANS}`],
  [/^color\.(pager)?mode$/, "auto ansi win32 terminfo off debug"],
  [/^ui\.interface(\.\w+)?$/, "curses text"],
  [/^(ui|merge-tools\..*)\.mergemarkers$/, "basic detailed"],
  [/^ui\.portablefilenames$/, `warn ignore abort ${BOOLEANS}`],
  [/^ui\.style$/, "default compact changelog bisect phases status show xml"],
  [/^ui\.message-output$/, "channel stderr stdio"],
  [/^phases\.checksubrepos$/, "ignore follow abort"],
  [/^commands\.update\.check$/, "abort none linear noconflict"],
  [/^merge\.check(ignored|unknown)$/, "abort warn ignore"],
  [/^merge\.on-failure$/, "continue halt prompt"],
  [/^merge-tools\..*\.premerge$/, `keep keep-merge3 keep-mergediff ${BOOLEANS}`],
  [/^merge-tools\..*\.check$/, "changed conflicts prompt"],
  [/^format\.revlog-compression$/, "zlib zstd none"],
  [/^smtp\.tls$/, `starttls smtps none ${BOOLEANS}`],
  [/^hostsecurity\.(.*:)?minimumprotocol$/, "tls1.0 tls1.1 tls1.2 tls1.3"],
  [/^eol\.native$/, "LF CRLF"],
  [/^patch\.eol$/, "strict lf crlf auto"],
  [/^server\.concurrent-push-mode$/, "strict check-related"],
  [/^rewrite\.empty-successor$/, "skip keep"],
  [/^censor\.policy$/, "abort ignore"],
  [/^mq\.git$/, `auto keep ${BOOLEANS}`],
  [/^web\.style$/, "paper gitweb monoblue coal spartan"],
  [/^web\.allow[-_]archive$/, "bz2 gz zip"],
  [/^paths\..*:bookmarks\.mode$/, "default ignore mirror"],
  [/^storage\..*slow-path$/, "allow warn abort default"],
  [/^usage\.resources(\.\w+)?$/, "default low medium high"],
  [/^usage\.repository-role$/, "default client server"],
  [/^experimental\.evolution$/, `all createmarkers allowunstable exchange ${BOOLEANS}`],
  [/^progress\.format$/, "topic bar number unit estimate speed item"],
  [/^auth\..*\.schemes$/, "http https"],
  [/^color\.(?!color\.|terminfo\.)/, COLOR_EFFECTS.join(" ")],
];
const MAX_LENGTH = 500;
const ANY_CASE = /^(ui\.portablefilenames|patch\.eol|mq\.git|.*\.premerge)$/;

export const badValue: Rule = (setting) =>
  wrongType(setting) ?? nearChoice(setting) ?? oddPath(setting);

function wrongType(setting: Setting): Mistake | undefined {
  const { table, section, name, value } = setting;
  const option = table.find(section, name);
  const type = (option?.newer ?? option)?.type ?? "text";
  if (parseAs(type, value) !== undefined) return undefined;
  const [bare = ""] = value.split(/\s[#;]/, 1);
  const unquoted = bare.trim().replace(/^(["'])(.*)\1$/, "$2");
  const suggestion =
    parseAs(type, unquoted) === undefined || unquoted.includes("@") ? undefined : unquoted;
  const words = type
    .split("|")
    .flatMap((each) => (each === "bool" ? BOOLEANS.split(" ") : (/^=(.+)/.exec(each)?.[1] ?? [])));
  const completions = words.filter((word) => unquoted.length > 1 && word.startsWith(unquoted));
  const mended =
    suggestion ??
    nearWord(unquoted, words) ??
    (completions.length === 1 ? completions[0] : undefined);
  const why = bare !== value ? "; a comment needs a line of its own, not indented" : "";
  const problem = `${titleOf(setting)} is ${shown(value)}, which is not ${wordsFor(type)}${why}`;
  return {
    code: "wrong-type",
    problem,
    suggestion,
    mended: mended === undefined ? undefined : { value: mended },
  };
}

function nearChoice(setting: Setting): Mistake | undefined {
  const { table, sections, value } = setting;
  const title = titleOf(setting);
  const isTool = /^(ui\.merge|merge-patterns\..*)$/s.test(title) && /^(:|\w+:[\w-]+$)/.test(value);
  const known = isTool
    ? table.mergeTools.flatMap((tool) => [tool, `internal${tool}`])
    : CHOICES.find(([pattern]) => pattern.test(title))?.[1].split(" ");
  if (!known || value.length > MAX_LENGTH) return undefined;
  const mend = (word: string) => {
    const isAnyCase = ANY_CASE.test(title) || BOOLEANS.split(" ").includes(word.toLowerCase());
    const isRight =
      (isAnyCase && known.includes(word.toLowerCase())) || sections.find("color", `color.${word}`);
    // A number makes a word of its own, as in the width of item-20.
    return (isRight || /-\d+$/.test(word) ? undefined : nearWord(word, known)) ?? word;
  };
  const [bare = ""] = value.split(/\s[#;]\s/, 1);
  const unquoted = bare.trimEnd().replace(/^(["'])([\w ,:-]*)\1$/, "$2");
  const suggestion = unquoted.replace(/[^\s,]+/g, mend);
  if (suggestion === value || !suggestion.split(/[\s,]+/).some((word) => known.includes(word)))
    return undefined;
  const problem = `hg doesn't know ${shown(value)} as a value of ${title}`;
  return { code: "unknown-value", problem, suggestion, mended: { value: suggestion } };
}

/** hg warns of this at every start. */
function oddPath(setting: Setting): Mistake | undefined {
  if (setting.section !== "paths" || setting.name.includes(":") || !setting.value.includes("%%"))
    return undefined;
  const problem = `${titleOf(setting)} has "%%", of which hg warns at every start`;
  return { code: "stray-text", problem, mended: { value: setting.value.replaceAll("%%", "%") } };
}
