/**
 * A setting under the wrong header, or whose header was lost. Many names mean something in several
 * sections, so the value must look right for the other one too.
 */
import { parseAs } from "../types.ts";
import { isExtension } from "./extensions.ts";
import { isHook } from "./hooks.ts";
import type { Rule, Setting } from "./mistake.ts";
import { COLOR_EFFECTS } from "./values.ts";

/** Where people's settings belong, the likeliest first. */
const HOMES =
  "ui diff pager phases web smtp email http_proxy trusted commands format progress server color mq".split(
    " ",
  );
/**
 * Sections with few valid names. Anything else there that looks like a path, an alias or a hook is
 * taken for one.
 */
const STRICT = /^(|ui|diff|extensions|phases|pager|trusted|auth|http_proxy)$/;
/** Sections where the user chooses the names, and values aren't booleans or numbers. */
const OPEN =
  /^(alias|defaults|paths|hooks|extensions|color|merge-tools|merge-patterns|extdiff|revsetalias|hostfingerprints)$/;
const CORE =
  /^(hostsecurity|merge|patch|annotate|bookmarks|share|worker|rebase|histedit|eol|graph)$/;
/** Earlier versions of hg had these. */
const RETIRED = /^pager\.quiet$/;
/** No other tool uses these. */
const UNMISTAKABLE =
  /^(tweakdefaults|askusername|statuscopies|showfunc|new-commit|push_ssl|allow[-_]push)$/;
const URL = /^(https?|ssh|file|git(\+\w+)?):\/\//;

export const misplaced: Rule = (setting) => {
  const { table, section, name } = setting;
  if (table.isNamed(section, name) || section === "devel") return undefined;
  if (RETIRED.test(`${section}.${name}`)) return undefined;
  const isOthers = section !== "" && !table.sections.has(section);
  const home = isOthers ? homeFromOthers(setting) : (homeByName(setting) ?? homeByLooks(setting));
  if (home === undefined || home === section) return undefined;
  const mended = { section: home };
  if (section !== "")
    return {
      code: "wrong-section",
      problem: `${name} belongs in [${home}], not in [${section}]`,
      mended,
    };
  const problem = `${name} comes before any section, so hg ignores it`;
  return { code: "unknown-section", problem, suggestion: home, mended };
};

/**
 * A section that hg doesn't know is some other tool's, unless its name says that it was meant for
 * hg.
 */
function homeFromOthers(setting: Setting): string | undefined {
  const isGuess =
    /^(general|settings?|config|options|main|global|default|hg|mercurial|users?|plugins?|remotes?)$/i;
  if (isGuess.test(setting.section))
    return homeByName({ ...setting, section: "" }) ?? homeByLooks({ ...setting, section: "" });
  return UNMISTAKABLE.test(setting.name) || setting.section === "tortoisehg"
    ? homeByName(setting)
    : undefined;
}

/** The section that has an option of this name. */
function homeByName(setting: Setting): string | undefined {
  const { table, section, name, value } = setting;
  const options = table.sections.get(section);
  // Other people's extensions add to the sections of bundled ones, such as [bugzilla].
  const isCore = STRICT.test(section) || HOMES.includes(section) || CORE.test(section);
  const isClosed = section === "" || (isCore && !options?.isOpen && !options?.find(name));
  const isPerson = name === "username" && /<.*@.*>$/.test(value.slice(0, 500));
  if (isPerson && !isAlias(setting)) return "ui";
  if (value === "" && isExtension(table, name) && section !== "") return undefined;
  return HOMES.find((home) => {
    const option = table.sections.get(home)?.named.get(name);
    if (!option || (section !== "" && parseAs(option.type, value) === undefined)) return false;
    if (isClosed || UNMISTAKABLE.test(name)) return true;
    if (!OPEN.test(section)) return false;
    const isSwitch =
      /^(bool|int)/.test(option.type) &&
      !(section === "extensions" && isExtension(table, name) && name !== "git");
    return (
      isSwitch || (/^(username|editor|merge|ignore|ssh|pager)$/.test(name) && !fitsHere(setting))
    );
  });
}

/** Whether the value suits this section, whose names are the user's own. */
function fitsHere(setting: Setting): boolean {
  const { table, section, name, value } = setting;
  if (section === "alias") return isAlias(setting);
  if (section === "defaults") return value.startsWith("-");
  if (section === "extensions") return /^$|^!|\.py$/.test(value) || isExtension(table, name);
  if (section === "paths")
    return URL.test(value) || (/[/\\]/.test(value) && !/^(editor|ignore)$/.test(name));
  return /^(merge-tools|extdiff|revsetalias)$/.test(section) && !/^(username|editor)$/.test(name);
}

function isAlias({ table, sections, value }: Setting): boolean {
  const [word = ""] = value.split(/\s/, 1);
  return (
    value.startsWith("!") ||
    table.commands.has(word) ||
    word.startsWith("debug") ||
    !!sections.find("alias", word)
  );
}

/** The section whose names are the user's own, and whose settings look like this one. */
function homeByLooks(setting: Setting): string | undefined {
  const { table, section, name, value } = setting;
  const isOwnPattern = !table.sections.get(section)?.isOpen && table.find(section, name);
  const isAtHome =
    section === "paths"
      ? URL.test(value) && !name.endsWith(".prefix")
      : section === "extensions" && isExtension(table, name);
  if (isOwnPattern || isAtHome) return undefined;
  const isStrict = STRICT.test(section);
  const isCommon =
    isStrict || OPEN.test(section) || /^(web|format|progress|smtp|email)$/.test(section);
  if (isExtension(table, name) && /^!?$/.test(value) && section !== "defaults") return "extensions";
  if (/^default(-push)?$/.test(name) && (isStrict || URL.test(value))) return "paths";
  if (/.\.prefix$/.test(name) && URL.test(value)) return "auth";
  if (!isCommon) return undefined;
  // These hooks have the names of commands, and a path or an alias may have such a name too.
  const isAmbiguous = /^(commit|update|tag|incoming|outgoing)\b/.test(name);
  if (
    isHook(table, name) &&
    value !== "" &&
    !(section === "alias" && isAlias(setting)) &&
    (isStrict || !isAmbiguous)
  )
    return "hooks";
  if (/^(cmd|opts)\../.test(name) && section !== "merge-tools") return "extdiff";
  if (isHook(table, name) || /^(priority|tonative|gui)\./.test(name)) return undefined;
  if (/.\.(executable|args|premerge|priority|gui)$/.test(name)) return "merge-tools";
  if (/.\.(prefix|username|password|schemes)$/.test(name) && section !== "color") return "auth";
  if (
    /^(status|diff|log|qseries)\./.test(name) &&
    value.split(/[\s,]+/).every((word) => COLOR_EFFECTS.includes(word))
  )
    return "color";
  if (!isStrict && section !== "paths" && section !== "alias") return undefined;
  if (URL.test(value)) return "paths";
  if (/^[^\s!]+\.py$/.test(value)) return "extensions";
  const isDisabled = section === "extensions" && value.startsWith("!");
  return isAlias(setting) && !isDisabled && (isStrict || value.includes(" -"))
    ? "alias"
    : undefined;
}
