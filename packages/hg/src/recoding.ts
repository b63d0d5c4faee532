/** hg runs in UTF-8 for us, but would read the user's settings as UTF-8 too. `recode.py` mends that. */
import { readFileSync } from "node:fs";
import { quietly } from "@hgkit/lock";
import type { Environment } from "./environment.ts";
import RECODE_SOURCE from "./recode.py?raw";

/** Those of `recode.py`. */
const TEXT_SECTIONS = ["committemplate", "templates", "templatealias", "revsetalias", "email"];

interface Settings {
  get(section: string, name: string): string | undefined;
  items(section: string): readonly (readonly [name: string, value: string])[];
}

export interface Recoding {
  readonly source: string;
  readonly variables: Environment;
}

/** What a user whose environment is `env` needs, if anything. Most need no look at their settings. */
export function recodingFor(env: Environment, readSettings: () => Settings): Recoding | undefined {
  if (!hasOwnEncoding(env)) return undefined;
  const originals = originalBytes(env);
  const isNeeded = originals.length > 0 || quietly(() => isAllAscii(readSettings())) !== true;
  const variables = { HGKIT_USERS_ENCODING: env.HGENCODING, ...Object.fromEntries(originals) };
  return isNeeded ? { source: RECODE_SOURCE, variables } : undefined;
}

function hasOwnEncoding(env: Environment): boolean {
  const locale = process.platform === "win32" ? "ANSI" : env.LC_ALL || env.LC_CTYPE || env.LANG;
  return !/^(C|POSIX|(us-)?ascii|cp65001)?$|utf[-_]?8/i.test(env.HGENCODING || locale || "");
}

function isAllAscii(settings: Settings): boolean {
  const names = ["username", "user"].map((name) => settings.get("ui", name));
  const texts = TEXT_SECTIONS.flatMap((section) => settings.items(section));
  return !/\P{ASCII}/u.test([names, texts].join());
}

/** Node turns a variable's bytes that aren't UTF-8 into U+FFFD. Only Linux has the original. */
function originalBytes(env: Environment): [name: string, hex: string][] {
  return ["HGUSER", "EMAIL"].flatMap((name) => {
    if (!env[name]?.includes("\ufffd")) return [];
    const all = quietly(() => readFileSync("/proc/self/environ", "latin1").split("\0")) ?? [];
    const value = all.find((each) => each.startsWith(`${name}=`))?.slice(name.length + 1) ?? "";
    const bytes = Buffer.from(value, "latin1");
    return String(bytes) === env[name] ? [[`HGKIT_BYTES_OF_${name}`, bytes.toString("hex")]] : [];
  });
}
