import { dirname, isAbsolute, sep } from "node:path";
import { type ConfigStep, explain } from "./layers/explain.ts";
import { check, meantBy } from "./options/check/check.ts";
import { EXPANDED_PATHS, Resolution } from "./options/effective.ts";
import type { KnownOptions } from "./options/known-options.ts";
import { type ConfigPath, resolvePaths } from "./options/remotes.ts";
import { split, table } from "./options/table.ts";
import { type OptionValue, parseAs, wordsFor } from "./options/types.ts";
import type { Assignment, Sections } from "./syntax/statements.ts";
import {
  type ConfigFinding,
  ConfigValueError,
  type ConfigWarning,
  shown,
  sourceOf,
} from "./system/errors.ts";
import type { Host } from "./system/host.ts";
import { hasNewer } from "./system/versions.ts";
import { expandHome, expandPath, expandVariables } from "./values/expand.ts";
import { listIn } from "./values/list.ts";
import { parseBool, parseByteSize, parseInteger } from "./values/scalars.ts";

/** Any text, though an editor offers the known names. */
type Known<Name> = Name | (string & {});
type NamesIn<Section> = Section extends keyof KnownOptions
  ? keyof KnownOptions[Section] & string
  : never;
type ValueOf<Section, Name> = Section extends keyof KnownOptions
  ? Name extends keyof KnownOptions[Section]
    ? KnownOptions[Section][Name]
    : OptionValue | undefined
  : OptionValue | undefined;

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
    return this.#sections.find(section, name)?.value;
  }

  /**
   * `1`, `yes`, `true`, `on` or `always`; `0`, `no`, `false`, `off` or `never`.
   * @throws `ConfigValueError` for a value of another type.
   */
  getBool(section: string, name: string): boolean | undefined {
    return this.#typed(section, name, parseBool, "a boolean, such as true or false");
  }

  /**
   * A whole number that JavaScript can hold exactly.
   * @throws `ConfigValueError` for a value of another type.
   */
  getInt(section: string, name: string): number | undefined {
    return this.#typed(section, name, parseInteger, "an integer below 2^53");
  }

  /**
   * A size such as `512`, `10 KB` or `1.5m`, in bytes.
   * @throws `ConfigValueError` for a value of another type.
   */
  getBytes(section: string, name: string): number | undefined {
    return this.#typed(section, name, parseByteSize, "a byte size, such as 512 or 10 MB");
  }

  /** The value as a list. Commas or white space separate the entries, which may be quoted. */
  getList(section: string, name: string): string[] | undefined {
    const found = this.#sections.find(section, name);
    return found && listIn(section, found);
  }

  /** A path from a file has `~` expanded, and is relative to that file. Any other is unchanged. */
  getPath(section: string, name: string): string | undefined {
    const found = this.#sections.find(section, name);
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
    const found = this.#sections.find(section, name);
    return found && sourceOf(found.origin.path, found.line);
  }

  /**
   * The value that hg would use, parsed as the option's type. That is the value set under the
   * option's name or its older name, else what `ui.tweakdefaults` implies, else the default. It is
   * undefined if there is no default, or if hg computes one where it uses the option; `explain`
   * tells which. An option that hg doesn't know is text.
   * @throws `ConfigValueError` for a value of another type.
   */
  effective<Section extends Known<keyof KnownOptions>, Name extends Known<NamesIn<Section>>>(
    section: Section,
    name: Name,
  ): ValueOf<Section, Name>;
  effective(section: string, name: string): OptionValue | undefined {
    const { option, winner } = new Resolution(this.#sections, this.#host, section, name);
    const type = option?.type ?? "text";
    if (!winner) {
      const value = option?.default;
      return typeof value === "string"
        ? parseAs(type, value)
        : Array.isArray(value)
          ? [...value]
          : value;
    }
    if (type === "path") return this.getPath(section, name);
    if (option?.section === "ui" && option.name === "username")
      return expandVariables(winner.value, this.#host);
    if (EXPANDED_PATHS.test(`${section}.${name}`)) return expandPath(winner.value, this.#host);
    const parsed = parseAs(type, winner.value);
    if (parsed !== undefined) return parsed;
    if (option?.isNew && !hasNewer("newer options", this.#host.options)) return winner.value;
    return this.#refuse(section, winner, wordsFor(type));
  }

  /** The locations of `[paths]`, by name, resolved as hg resolves them. */
  paths(): ConfigPath[] {
    return resolvePaths(this.#sections.get("paths")?.values ?? new Map(), this.#host);
  }

  /** Where a bare `hg pull` or `hg push` goes; with `:multi-urls`, the first such place. */
  defaultPath(direction: "pull" | "push"): string | undefined {
    const paths = this.paths();
    const named = (wanted: string) => paths.find(({ name }) => name === wanted);
    return direction === "pull"
      ? named("default")?.url
      : (named("default-push") ?? named("default"))?.pushUrl;
  }

  /** Finds likely mistakes, whether hg complains of them or passes over them in silence. */
  check(): ConfigFinding[] {
    return check(this.#sections, this.#host);
  }

  /**
   * Every assignment and `%unset` of a setting, in the order read, and what became of each.
   * The option `effective` adds the option's older name, `ui.tweakdefaults` and the default.
   */
  explain(section: string, name: string, options: { effective?: boolean } = {}): ConfigStep[] {
    if (options.effective) return new Resolution(this.#sections, this.#host, section, name).steps();
    const found = this.#sections.get(section);
    return found ? explain(found, name) : [];
  }

  /** @internal The setting or section that this unknown name was probably meant for. */
  meantBy(title: string): string | undefined {
    const { section, name } = split(title);
    // Asked here, so that the command doesn't load the rules for a name that is right.
    return table().isNamed(section, name) ? undefined : meantBy(title, this.#sections);
  }

  /** @internal Every setting that anything was said about, in force or not. */
  mentioned(): [section: string, name: string][] {
    return [...this.#sections.values()].flatMap((section) =>
      Array.from(section.byName.keys(), (name): [string, string] => [section.name, name]),
    );
  }

  /** @internal The main names of the options that hg knows by name. */
  known(): [section: string, name: string][] {
    const options = [...table().sections.values()].flatMap(({ named }) => [...named.values()]);
    return Array.from(new Set(options), ({ section, name }) => [section, name]);
  }

  #typed<T>(
    section: string,
    name: string,
    parse: (value: string) => T | undefined,
    type: string,
  ): T | undefined {
    const found = this.#sections.find(section, name);
    if (!found) return undefined;
    return parse(found.value) ?? this.#refuse(section, found, type);
  }

  #refuse(section: string, found: Assignment, type: string): never {
    const problem = `${section}.${found.name} is ${shown(found.value)}, which is not ${type}`;
    throw new ConfigValueError(problem, found.origin.path, found.line);
  }
}
