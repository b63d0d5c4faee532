/**
 * Facts about Mercurial's options. `scripts/options.js` writes them, and they are read on first
 * need.
 */
import { type Difference, hasNewer, type VersionOptions } from "../system/versions.ts";

export interface Option {
  readonly section: string;
  /** For a pattern, its regular expression. */
  readonly name: string;
  /**
   * `bool`, `int`, `float`, `bytes`, `list`, `path`, `text` or `witness`, or `=word`; `|` joins
   * several.
   */
  readonly type: string;
  readonly default?: boolean | number | string | string[];
  /** Whether hg works the default out where it uses the option. */
  readonly computed?: true;
  readonly secondName?: readonly [section: string, name: string];
  /** Only a pattern has one. The lowest is tried first. */
  readonly priority?: number;
  /** Whether it came after the oldest Mercurial in the table. */
  readonly isNew?: true;
  /** What the newest Mercurial says of it, if that differs. */
  readonly newer?: Omit<Option, "section" | "name">;
}

type Facts = Omit<Option, "section" | "name">;

interface Data {
  readonly tweakdefaults: [section: string, name: string, value: string][];
  /** In sections whose names are the user's own, those that mean something to hg. */
  readonly usual: Record<string, string[]>;
  /** Each as `name|abbreviation`. */
  readonly commands: string[];
  readonly extensions: string[];
  readonly builtIn: string[];
  readonly mergeTools: string[];
  readonly sections: Record<string, Record<string, Facts>>;
}

export class SectionOptions {
  /** By either name. */
  readonly named = new Map<string, Option>();
  readonly patterns: { option: Option; whole: RegExp }[] = [];

  find(name: string): Option | undefined {
    return this.named.get(name) ?? this.patterns.find(({ whole }) => whole.test(name))?.option;
  }

  /** Whether its names are the user's own, as those of `[alias]` are. */
  get isOpen(): boolean {
    return this.named.size + this.patterns.length === 0 || this.find("anything") !== undefined;
  }
}

export class Table {
  readonly sections = new Map<string, SectionOptions>();
  readonly tweakdefaults: Data["tweakdefaults"];
  readonly usual: ReadonlyMap<string, string[]>;
  /** The main name of each command, by any of its names. */
  readonly commands = new Map<string, string>();
  /** Those that come with hg, or once did. */
  readonly extensions: readonly string[];
  /** The extensions that are built into hg, which ignores their lines in `[extensions]`. */
  readonly builtIn: readonly string[];
  readonly mergeTools: readonly string[];

  constructor({ sections, tweakdefaults, usual, commands, extensions, builtIn, mergeTools }: Data) {
    for (const names of commands.map((each) => each.split("|")))
      for (const name of names) this.commands.set(name, names[0] as string);
    this.extensions = extensions;
    this.builtIn = builtIn;
    this.mergeTools = mergeTools;
    this.usual = new Map(Object.entries(usual));
    this.tweakdefaults = tweakdefaults;
    const all = Object.entries(sections).flatMap(([section, named]) => {
      this.sections.set(section, new SectionOptions());
      return Object.entries(named).map(([name, facts]): Option => ({ ...facts, section, name }));
    });
    // Among patterns of one priority, the longer is more specific.
    all.sort((a, b) => (a.priority ?? 0) - (b.priority ?? 0) || b.name.length - a.name.length);
    for (const option of all) {
      const { named, patterns } = this.sections.get(option.section) as SectionOptions;
      if (option.priority === undefined) named.set(option.name, option);
      else patterns.push({ option, whole: new RegExp(`^(?:${option.name})$`, "s") });
    }
    for (const option of all) {
      const [section, name] = option.secondName ?? [];
      if (section && name) this.sections.get(section)?.named.set(name, option);
    }
  }

  find(section: string, name: string): Option | undefined {
    return this.sections.get(section)?.find(name);
  }

  /** Whether hg knows this very name, and not just a pattern that covers it. */
  isNamed(section: string, name: string): boolean {
    return this.sections.get(section)?.named.has(name) ?? false;
  }
}

/** The option as that version of Mercurial has it. */
export function inVersion(option: Option, version: VersionOptions): Option {
  const { section, name, newer } = option;
  const isNewer = newer && hasNewer(`${section}.${name}` as Difference, version);
  return isNewer ? { ...newer, section, name } : option;
}

export function split(title: string): { section: string; name: string } {
  const [section = "", name = ""] = title.split(/\.(.*)/s, 2);
  return { section, name };
}

const HGKIT: Record<string, Facts> = {
  witness: { type: "witness" },
  "witness.ttl": { type: "float", default: 10 },
  "witness.user": { type: "text" },
  "witness.password": { type: "text" },
  "witness.ca": { type: "path" },
  "witness.cert": { type: "path" },
  "witness.key": { type: "path" },
};

let loaded: Table | undefined;

export function table(): Table {
  if (loaded) return loaded;
  const data = require("./table.json") as Data;
  loaded = new Table({ ...data, sections: { ...data.sections, hgkit: HGKIT } });
  return loaded;
}
