import { dirname, isAbsolute, sep } from "node:path";
import { ConfigValueError, type ConfigWarning, quoted, sourceOf } from "./errors.ts";
import { expandHome } from "./expand.ts";
import { type ConfigStep, explain } from "./explain.ts";
import type { Host } from "./host.ts";
import { MAX_UNCLOSED_QUOTES } from "./limits.ts";
import { parseList } from "./list.ts";
import { parseBool, parseByteSize, parseInteger } from "./scalars.ts";
import type { Assignment, Sections } from "./statements.ts";

/**
 * Settings as hg would see them. Getters give undefined for one that isn't set, and throw
 * `ConfigValueError` for a value of the wrong type.
 */
export class Config {
  /** What the user should hear about the files. The library prints nothing itself. */
  readonly warnings: readonly ConfigWarning[];
  readonly #sections: Sections;
  readonly #host: Host;

  /** @internal */
  constructor(sections: Sections, warnings: readonly ConfigWarning[], host: Host) {
    this.#sections = sections;
    this.warnings = warnings;
    this.#host = host;
  }

  /** The value as text. */
  get(section: string, name: string): string | undefined {
    return this.#find(section, name)?.value;
  }

  /** `1`, `yes`, `true`, `on` or `always`; `0`, `no`, `false`, `off` or `never`. */
  getBool(section: string, name: string): boolean | undefined {
    return this.#typed(section, name, parseBool, "a boolean, such as true or false");
  }

  /** A whole number that JavaScript can hold exactly. */
  getInt(section: string, name: string): number | undefined {
    return this.#typed(section, name, parseInteger, "an integer below 2^53");
  }

  /** A size such as `512`, `10 KB` or `1.5m`, in bytes. */
  getBytes(section: string, name: string): number | undefined {
    return this.#typed(section, name, parseByteSize, "a byte size, such as 512 or 10 MB");
  }

  /** Entries between commas or white space, which may be quoted. */
  getList(section: string, name: string): string[] | undefined {
    const type = `a list within the limit of ${MAX_UNCLOSED_QUOTES} unclosed quotes`;
    return this.#typed(section, name, parseList, type);
  }

  /** A path, with `~` expanded, and relative to the file that set it. */
  getPath(section: string, name: string): string | undefined {
    const found = this.#find(section, name);
    if (found?.line === undefined) return found?.value;
    const path = expandHome(found.value, this.#host);
    const folder = dirname(found.origin.path);
    if (isAbsolute(path) || folder === ".") return path;
    // Not `join`, which would fold `..` without regard to symlinks.
    return folder.endsWith(sep) ? folder + path : folder + sep + path;
  }

  /** The `name:option` settings that belong to `name`, by option. */
  getSubOptions(section: string, name: string): Map<string, string> {
    const prefix = `${name}:`;
    const own = this.items(section).filter(([key]) => key.startsWith(prefix));
    return new Map(own.map(([key, value]) => [key.slice(prefix.length), value]));
  }

  /** Section names, sorted as hg sorts them. */
  sections(): string[] {
    const declared = [...this.#sections.values()].filter((section) => section.declared);
    const names = declared.map(({ name }) => name);
    // By code point, which is the order of UTF-8 bytes but not of JavaScript's surrogate pairs.
    const hasPairs = names.some((name) => /[\ud800-\udbff]/.test(name));
    return hasPairs ? names.sort((a, b) => Buffer.from(a).compare(Buffer.from(b))) : names.sort();
  }

  /** A section's names and values, in the order they were last set. */
  items(section: string): [name: string, value: string][] {
    const items: [string, string][] = [];
    this.#sections
      .get(section)
      ?.values.forEach(({ name, value }) => void items.push([name, value]));
    return items;
  }

  /** Where the value was set: `file:line`, or a source such as `--config`. */
  source(section: string, name: string): string | undefined {
    const found = this.#find(section, name);
    return found && sourceOf(found.origin.path, found.line);
  }

  /** Every assignment and `%unset` of a setting, in the order read, and what became of each. */
  explain(section: string, name: string): ConfigStep[] {
    const found = this.#sections.get(section);
    return found ? explain(found, name) : [];
  }

  /** @internal Every setting that anything was said about, in force or not. */
  mentioned(): [section: string, name: string][] {
    return [...this.#sections.values()].flatMap((section) =>
      Array.from(section.byName.keys(), (name): [string, string] => [section.name, name]),
    );
  }

  #find(section: string, name: string): Assignment | undefined {
    return this.#sections.get(section)?.values.get(name);
  }

  #typed<T>(
    section: string,
    name: string,
    parse: (value: string) => T | undefined,
    type: string,
  ): T | undefined {
    const found = this.#find(section, name);
    if (!found) return undefined;
    const parsed = parse(found.value);
    if (parsed !== undefined) return parsed;
    const problem = `${section}.${name} is ${quoted(found.value)}, which is not ${type}`;
    throw new ConfigValueError(problem, found.origin.path, found.line);
  }
}
