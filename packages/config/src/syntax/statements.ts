/** Everything that was said about each section, in order, from which its values follow. */

/** One reading of a file, or another source such as `--config`. */
export interface Origin {
  readonly path: string;
  /** The `%include` that led here. */
  readonly includedBy?: { readonly origin: Origin; readonly line: number };
  readonly trusted: boolean;
  /** For a repository's file, the folder that its `[paths]` are relative to. */
  readonly repository?: string;
  /** For the file of a share's source: that repository's `.hg`. */
  readonly shareSource?: string | undefined;
  /** Whether `HGPLAIN` drops a setting that comes from here. */
  readonly drops?: ((section: string, name: string) => boolean) | undefined;
}

/**
 * An assignment or, with no value, an `%unset`. It is a class because V8 may allocate a much-used
 * object literal straight into its old generation, which makes parsing three times slower.
 */
export class Statement {
  constructor(
    readonly name: string,
    readonly value: string | undefined,
    readonly origin: Origin,
    /** Counts files, and the stretches between their includes, in the order read. */
    readonly reading: number,
    /** The last line. */
    readonly line?: number,
    /** Every line, if there are several. */
    readonly lines?: readonly number[],
  ) {}
}

export interface Assignment extends Statement {
  readonly value: string;
}

export class Section {
  readonly statements: Statement[] = [];
  readonly headers: { origin: Origin; line: number }[] = [];
  /** Whether a trusted source has named it. */
  declared = false;
  readonly #values = new Map<string, Assignment>();
  #applied = 0;
  #byName: Map<string, Statement[]> | undefined;

  constructor(readonly name: string) {}

  /** The assignments in force, in hg's order. Worked out on demand, as most sections go unread. */
  get values(): ReadonlyMap<string, Assignment> {
    const values = this.#values;
    for (; this.#applied < this.statements.length; this.#applied++) {
      const statement = this.statements[this.#applied] as Assignment;
      if (this.whyIgnored(statement)) continue;
      const { size } = values;
      if (statement.value !== undefined && values.set(statement.name, statement).size > size)
        continue;
      // A name that is set again moves to the end.
      values.delete(statement.name);
      if (statement.value !== undefined) values.set(statement.name, statement);
    }
    return values;
  }

  /** Each name's statements. Ask only once all sources have been read. */
  get byName(): ReadonlyMap<string, Statement[]> {
    if (this.#byName) return this.#byName;
    this.#byName = new Map();
    for (const statement of this.statements) {
      const earlier = this.#byName.get(statement.name);
      if (earlier) earlier.push(statement);
      else this.#byName.set(statement.name, [statement]);
    }
    return this.#byName;
  }

  whyIgnored({ origin, name }: Statement): "untrusted" | "plain" | undefined {
    if (!origin.trusted) return "untrusted";
    return origin.drops?.(this.name, name) ? "plain" : undefined;
  }
}

export class Sections extends Map<string, Section> {
  readonly missingIncludes: { origin: Origin; line: number; path: string }[] = [];
  /** The trusted files that we can read, and hg can't. */
  readonly utf16: Origin[] = [];
  /** Whether the text came from this machine's files, so that paths in it can be tried. */
  isFromFiles = false;

  /** The assignment in force. */
  find(section: string, name: string): Assignment | undefined {
    return this.get(section)?.values.get(name);
  }

  open(name: string): Section {
    let section = this.get(name);
    if (!section) {
      section = new Section(name);
      this.set(name, section);
    }
    return section;
  }
}
