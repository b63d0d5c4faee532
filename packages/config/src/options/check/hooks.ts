/** hg never runs a hook whose name it doesn't know, and says nothing. */
import type { Table } from "../table.ts";
import type { Rule, Setting } from "./mistake.ts";
import { nearWord } from "./suggest.ts";

/** These come before a hook's name, to say something about it. */
const NO_HOOKS = ["priority", "tonative"];
const AROUND_A_COMMAND = /^(pre|post|fail)-(.+)$/s;

/** Git's names, and natural guesses. */
const OTHER_NAMES = new Map([
  ["pre-receive", "pretxnchangegroup"],
  ["post-receive", "changegroup"],
  ["commit-msg", "pretxncommit"],
  ["postcommit", "commit"],
  ["postupdate", "update"],
]);

const eventsOf = (table: Table) => table.usual.get("hooks") ?? [];

export function isHook(table: Table, name: string): boolean {
  const [type = ""] = name.split(/[.:]/, 1);
  const [, , command] = AROUND_A_COMMAND.exec(type) ?? [];
  return eventsOf(table).includes(type) || (!!command && table.commands.get(command) === command);
}

export const misnamedHook: Rule = (setting) => {
  if (setting.section !== "hooks") return undefined;
  const [, type = "", rest = ""] = /^([^.:]*)(.*)$/s.exec(setting.name) ?? [];
  const isOption = rest.endsWith(":run-with-plain");
  const isKnown = isHook(setting.table, type);
  if (NO_HOOKS.includes(type) || (isKnown && (isOption || !rest.startsWith(":")))) return undefined;
  const right = isKnown ? type : meantHook(type, setting);
  if (!right) return undefined;
  const suggestion = right + (isOption ? rest : rest.replace(/^:/, "."));
  const problem = `hg has no hook ${setting.name}, so it never runs`;
  return { code: "unknown-name", problem, suggestion, mended: { name: suggestion } };
};

function meantHook(type: string, { table, sections }: Setting): string | undefined {
  const events = eventsOf(table);
  const [, when, word = ""] = /^(pre|post|fail)[-_]?(.+)$/is.exec(type) ?? [];
  const isWellFormed = AROUND_A_COMMAND.test(type);
  if (isWellFormed && (sections.find("alias", word) || word.startsWith("debug"))) return undefined;
  const command = table.commands.get(word);
  const around = (name: string | undefined) =>
    when && name ? `${when.toLowerCase()}-${name}` : undefined;
  const near = nearWord(word, [...new Set(table.commands.values())]);
  // A command of another extension can be a bundled one with a letter before it, as with pdiff.
  const nearCommand = near && !word.endsWith(near) && near[0] === word[0] ? near : undefined;
  const [, event = "", label = ""] = /^([a-z]+)[-_ ](.+)$/s.exec(type) ?? [];
  return (
    OTHER_NAMES.get(type) ??
    events.find((each) => each === type.toLowerCase().replace(/[-_]/g, "")) ??
    around(command) ??
    (isWellFormed ? around(nearCommand) : undefined) ??
    nearWord(type, events) ??
    (when === "post" && events.includes(word) ? word : undefined) ??
    around(nearCommand) ??
    (events.includes(event) ? `${event}.${label}` : undefined) ??
    (/^(push|pull)$/.test(type) ? `post-${type}` : undefined) ??
    (table.commands.has(label) ? nearWord(event, ["pre", "post"])?.concat("-", label) : undefined)
  );
}
