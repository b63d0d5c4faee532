import { dirname } from "node:path";
import {
  type Config,
  ConfigError,
  checkVersion,
  hasNewer,
  type LoadConfigOptions,
  loadConfig,
} from "@hgkit/config";
import type { WitnessOptions } from "@hgkit/lock";
import { bypassingCache, ignore, quietly } from "@hgkit/system";
import type { RepositoryFileSystem } from "../disk/file-system.ts";
import { configPaths, type Layout, LayoutTracker } from "../disk/layout.ts";
import { stampOf } from "../disk/stamps.ts";
import { usesTopics } from "./extensions.ts";
import { witnessSettings } from "./witness-settings.ts";

export type SettingsOptions = Omit<LoadConfigOptions, "repoFiles">;

interface Loaded {
  readonly config: Config;
  readonly layout: Layout;
  /** Of every path that was looked at, whether anything was there or not. */
  readonly stamps: ReadonlyMap<string, string | undefined>;
}

/** A repository's hgrc files, which are read again only when that is asked for or needed. */
export class Settings {
  #kept: Config | undefined;
  #latest: Loaded | undefined;

  constructor(
    readonly layoutTracker: LayoutTracker,
    readonly options: SettingsOptions,
  ) {
    checkVersion(options);
  }

  /** As they were on first use, or at the last reload. */
  get kept(): Config {
    return this.#kept ?? this.reload();
  }

  reload(): Config {
    this.#kept = undefined;
    this.#kept = this.#load().config;
    return this.#kept;
  }

  /** As they are now, with other options in place of the repository's own. */
  readWith(options: SettingsOptions): Config {
    return this.#read({ ...this.options, ...options });
  }

  /** A subrepository is locked under the witness of the repository around it, which is asked too. */
  witness(): WitnessOptions {
    return { ...witnessSettings(() => this.kept), witnessesAround: () => this.#witnessesAround() };
  }

  #witnessesAround(): WitnessOptions[] {
    const { fs, layout } = this.layoutTracker;
    const parent = dirname(layout.root);
    const outer = parent !== layout.root && quietly(() => new LayoutTracker(fs, parent));
    if (!outer) return [];
    const settings = new Settings(outer, this.options);
    const own = quietly(() => witnessSettings(() => settings.kept));
    return [...(own ? [own] : []), ...settings.#witnessesAround()];
  }

  /** By the files as they are now. The history must stay readable when they aren't. */
  usesTopics(): boolean {
    try {
      const latest = this.#latest;
      return usesTopics((latest && this.#isCurrent(latest) ? latest : this.#load()).config);
    } catch (error) {
      if (!(error instanceof ConfigError)) throw error;
      ignore(error);
      return false;
    }
  }

  /** Whether the caller's version of hg goes with a topic extension that writes `BRANCH//TOPIC`. */
  get spellsTopicsWithSlashes(): boolean {
    return hasNewer("topics with slashes", { hgVersion: this.options.hgVersion });
  }

  get #fs(): RepositoryFileSystem {
    const { fs, layout } = this.layoutTracker;
    return bypassingCache(fs, layout.dotHgPath, layout.sourcePath);
  }

  #read(options: SettingsOptions): Config {
    const { fs, layout } = this.layoutTracker;
    const isRelativeShare = layout.requirements.has("relshared");
    return loadConfig({ ...options, fs, repoFiles: configPaths(layout), isRelativeShare });
  }

  #load(): Loaded {
    const fs = this.#fs;
    const stamps = new Map<string, string | undefined>();
    const beforeLooking = (path: string) => void stamps.set(path, stampAt(fs, path));
    this.#latest = undefined;
    const config = this.#read({ ...this.options, beforeLooking });
    this.#latest = { config, stamps, layout: this.layoutTracker.layout };
    return this.#latest;
  }

  #isCurrent({ layout, stamps }: Loaded): boolean {
    const fs = this.#fs;
    const isSame = ([path, stamp]: [string, string | undefined]) => stampAt(fs, path) === stamp;
    return layout === this.layoutTracker.layout && [...stamps].every(isSame);
  }
}

function stampAt(fs: RepositoryFileSystem, path: string): string | undefined {
  return quietly(() => stampOf(fs.lstatSync(path, { throwIfNoEntry: false }) && fs.statSync(path)));
}
