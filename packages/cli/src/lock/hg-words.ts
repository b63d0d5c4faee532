/** Reads a command's words for hg commands that take a lock. It only has to be good enough for a hint. */
import { basename } from "node:path";

export interface HgCall {
  /** As it was typed. */
  readonly name: string;
  /** `likely` is a command that we don't know, as from an extension. */
  readonly locks: "yes" | "likely";
  /** The folders that its `--cwd` and `-R` name, in that order. Undefined if they can't be told. */
  readonly folders: string[] | undefined;
  /** What its `--cwd` names, from where its other paths start. */
  readonly cwd: string;
  /** The words after its name. */
  readonly args: readonly string[];
}

const LOCKING = `abort absorb add addremove amend backout bisect checkout ci co commit continue
  convert copy cp evolve fetch fix fold forget graft histedit import merge move mv next patch pick
  prev prune pull purge push qdelete qfinish qimport qnew qpop qpush qrefresh rebase record
  recover remove rename revert rm rollback shelve split strip tag transplant unamend unbundle
  uncommit unshare unshelve up update verify bookmarks branch phase resolve debugrebuilddirstate
  debugrebuildfncache debugsetparents debugstrip debugupdatecaches`.split(/\s+/);
const READING = `annotate archive blame branches bundle cat children churn clone config diff email
  export extdiff files glog grep heads help history id identify in incoming init journal locate
  log manifest obslog out outgoing parents paths qapplied qdiff qheader qnext qprev qseries qtop
  qunapplied root serve share show showconfig st stack status sum summary tags tip version`.split(
  /\s+/,
);
/** These only list, unless an argument matches. */
const LOCKING_WITH: Record<string, RegExp> = {
  bookmarks: /^(?!.* (-l|--list)\b) (.* )?([^- ]|-[dim]\b|--(delete|inactive|rename))/,
  branch: / ([^- ]|-C|--clean)/,
  phase: / (-[a-z]*[pds]|--(public|draft|secret))/,
  resolve: /^(?!.* (-n?ln?|--list)\b)/,
  purge: /^(?!.* (-[p0]|--print0?)\b)/,
  shelve: /^(?!.* (-[lp]|--(list|patch|stat))\b)/,
};
const OPTION_WITH_VALUE =
  /^(-[RT]|--(template|repo|repository|cwd|config|config-file|encoding\w*|color|pager))$/;
/** Programs that run their arguments as a command. */
const LAUNCHER =
  /^((ba|da|k|z)?sh|env|exec|command|nice|ionice|nohup|sudo|time|timeout|xargs|stdbuf|flock|setsid|chronic)$/;
const BEFORE_A_COMMAND = /^(\w+=.*|if|then|else|elif|while|until|do|!|\{)$/s;
const SHELL_TOKEN = /(?:"[^"]*"|'[^']*'|[^\s;&|()`"'])+|[;&|()`\n]/g;
const MAX_ALIASES = 10;

type AliasOf = (name: string) => string | undefined;

export function lockingHgCalls(words: readonly string[], aliasOf: AliasOf): HgCall[] {
  const [program = "", ...args] = words.slice(words.findIndex((w) => !BEFORE_A_COMMAND.test(w)));
  if (isHg(program)) return callOf(args, aliasOf, MAX_ALIASES);
  if (!LAUNCHER.test(basename(program))) return [];
  const next = args.findIndex(
    (word, at) => args[at - 1] !== "-u" && (isHg(word) || LAUNCHER.test(basename(word))),
  );
  const script = /sh$/.test(program) ? args[args.findIndex((w) => /^-\w*c/.test(w)) + 1] : "";
  return [
    ...inScript(script ?? "", aliasOf),
    ...(next < 0 ? [] : lockingHgCalls(args.slice(next), aliasOf)),
  ];
}

export function isHg(word: string): boolean {
  return /^(c?hg(\.exe)?|\$\{?HG\b.*)$/.test(basename(word));
}

function inScript(script: string, aliasOf: AliasOf): HgCall[] {
  const inQuotes = Array.from(
    script.matchAll(/"[^"']*?\$\(([^()]*)\)/g),
    ([, inner = ""]) => inner,
  );
  const commands = [script, ...inQuotes].flatMap(splitScript);
  const calls = commands.flatMap((words) => lockingHgCalls(words, aliasOf));
  const changesFolder = commands.some((words) => words.includes("cd"));
  return changesFolder ? calls.map((call) => ({ ...call, folders: undefined })) : calls;
}

function splitScript(script: string): string[][] {
  const commands: string[][] = [[]];
  const bare = script.replaceAll("\\\n", "").replace(/\d*[<>]+&?\s*[^\s;&|)"']+/g, " ");
  for (const token of bare.match(SHELL_TOKEN) ?? []) {
    if (/^[;&|()`\n]$/.test(token)) commands.push([]);
    else commands.at(-1)?.push(token.replace(/"([^"]*)"|'([^']*)'/g, "$1$2"));
  }
  return commands;
}

function callOf(words: readonly string[], aliasOf: AliasOf, aliasesLeft: number): HgCall[] {
  const { rest, ...places } = withoutGlobalOptions(words);
  const place = rest.findIndex((word) => !word.startsWith("-"));
  const name = rest[place];
  if (name === undefined || rest.some((word) => /^(-h|--help|--version)$/.test(word))) return [];
  const alias = aliasesLeft > 0 ? aliasOf(name) : undefined;
  const otherAliases: AliasOf = (other) => (other === name ? undefined : aliasOf(other));
  const args = rest.slice(place + 1);
  if (alias === undefined) {
    const locks = locksOf(name, args);
    return locks ? [{ name, locks, ...places, args }] : [];
  }
  const calls = alias.startsWith("!")
    ? inScript(alias.slice(1), otherAliases)
    : callOf([...splitScript(alias).flat(), ...args], otherAliases, aliasesLeft - 1);
  return calls.map((call) => ({ ...call, name, ...places }));
}

function withoutGlobalOptions(
  words: readonly string[],
): Pick<HgCall, "folders" | "cwd"> & { rest: string[] } {
  const spread = words.flatMap(
    (word) => /^(-R(?=.)|--[\w-]+(?==))=?(.*)/s.exec(word)?.slice(1) ?? word,
  );
  const valuesOf = (option: RegExp) => spread.filter((_, at) => option.test(spread[at - 1] ?? ""));
  const folders = [...valuesOf(/^--cwd$/), ...valuesOf(/^(-R|--repo|--repository)$/)];
  const isGlobal = (at: number) => OPTION_WITH_VALUE.test(spread[at] ?? "");
  return {
    rest: spread.filter((_, at) => !isGlobal(at) && !isGlobal(at - 1)),
    folders: folders.some((folder) => /[$~]/.test(folder)) ? undefined : folders,
    cwd: valuesOf(/^--cwd$/).at(-1) ?? ".",
  };
}

function locksOf(name: string, args: string[]): HgCall["locks"] | undefined {
  const known = [...LOCKING, ...READING];
  // hg takes any start of a name that fits only one command.
  const meant = known.includes(name) ? name : known.find((each) => each.startsWith(name));
  if (meant === undefined) return /^(debug|[^a-z])/.test(name) ? undefined : "likely";
  const isLocking =
    LOCKING.includes(meant) && LOCKING_WITH[meant]?.test(` ${args.join(" ")}`) !== false;
  return isLocking ? "yes" : undefined;
}
