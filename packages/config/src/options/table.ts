/** Facts about Mercurial's options. `scripts/options.js` writes them, and they are read on first need. */

export interface Option {
  readonly section: string;
  /** For a pattern, its regular expression. */
  readonly name: string;
  /** `bool`, `int`, `float`, `bytes`, `list`, `path` or `text`, or two of them with `|` between. */
  readonly type: string;
  readonly default?: boolean | number | string | string[];
  /** Whether hg works the default out where it uses the option. */
  readonly computed?: true;
  readonly secondName?: readonly [section: string, name: string];
  /** Only a pattern has one. The lowest is tried first. */
  readonly priority?: number;
}

type Facts = Omit<Option, "section" | "name">;

interface Data {
  readonly tweakdefaults: [section: string, name: string, value: string][];
  readonly sections: Record<string, Record<string, Facts>>;
}

class SectionOptions {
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

  constructor({ sections, tweakdefaults }: Data) {
    this.tweakdefaults = tweakdefaults;
    const all = Object.entries(sections).flatMap(([section, named]) => {
      this.sections.set(section, new SectionOptions());
      return Object.entries(named).map(([name, facts]): Option => ({ ...facts, section, name }));
    });
    // Among patterns of one priority, the longer says more.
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
}

let loaded: Table | undefined;

export function table(): Table {
  loaded ??= new Table(require("./table.json") as Data);
  return loaded;
}
