import nodeFs from "node:fs";
import { join } from "node:path";
import {
  type Config,
  type ConfigEdit,
  ConfigError,
  type LoadConfigOptions,
  loadConfig,
} from "@hgkit/config";
import { type WaitOptions, waitUntilFree } from "@hgkit/lock";
import { Changelog } from "./changelog/changelog.ts";
import { type EditConfigResult, editConfig } from "./edit-config.ts";
import type { RepositoryFileSystem } from "./file-system.ts";
import { freshReads } from "./fresh-reads.ts";
import { findLayout, type Layout } from "./layout.ts";
import {
  type LockName,
  type RepositoryLockOptions,
  type RepositoryLockStatus,
  RepositoryLocks,
  type Section,
} from "./locks.ts";

/** Options of `Repository.open`. All but `fs` concern how `config` is read. */
export interface RepositoryOptions extends Omit<LoadConfigOptions, "repoFiles"> {
  /** The file system to use instead of `node:fs`. */
  fs?: RepositoryFileSystem;
}

/** A Mercurial repository on disk. It keeps nothing open, so there is nothing to close. */
export class Repository {
  /** The working directory's top folder. */
  readonly root: string;
  /** The `.hg` folder, which wlock protects. */
  readonly dotHgPath: string;
  /** The folder that holds the history, which for a share is in another repository. */
  readonly storePath: string;
  readonly #fs: RepositoryFileSystem;
  readonly #layout: Layout;
  readonly #options: RepositoryOptions;
  readonly #locks: RepositoryLocks;
  #config: Config | undefined;
  #changelog: Changelog | undefined;

  private constructor(fs: RepositoryFileSystem, layout: Layout, options: RepositoryOptions) {
    this.#layout = layout;
    this.#options = options;
    this.root = layout.root;
    this.dotHgPath = layout.dotHgPath;
    this.storePath = layout.storePath;
    this.#fs = fs;
    this.#locks = new RepositoryLocks(fs, layout);
  }

  /** Finds the repository that contains `path`, searching upward as hg does. */
  static open(path: string | URL = ".", options: RepositoryOptions = {}): Repository {
    const fs = options.fs ?? nodeFs;
    return new Repository(fs, findLayout(fs, path), options);
  }

  /** The history. It is read on first use, and refreshed when a section under a lock begins. */
  get changelog(): Changelog {
    this.#changelog ??= new Changelog(
      freshReads(this.#fs, this.dotHgPath, this.storePath),
      this.#layout,
    );
    return this.#changelog;
  }

  /** The settings that hg would use here. They are read on first use, and then kept. */
  get config(): Config {
    return this.#config ?? this.reloadConfig();
  }

  /** Reads the settings again. */
  reloadConfig(): Config {
    const { dotHgPath, sourcePath, requirements } = this.#layout;
    const inherits = sourcePath !== dotHgPath && requirements.has("share-safe");
    const own = [join(dotHgPath, "hgrc"), join(dotHgPath, "hgrc-not-shared")];
    const repoFiles = inherits ? [join(sourcePath, "hgrc"), ...own] : own;
    this.#config = undefined;
    this.#config = loadConfig({ ...this.#options, repoFiles });
    return this.#config;
  }

  /** Sets or unsets one setting in `.hg/hgrc`, as the function `editConfig` does. */
  async editConfig(edit: ConfigEdit, options: WaitOptions = {}): Promise<EditConfigResult> {
    const reload = () => this.reloadConfig();
    let waiting = options;
    try {
      waiting = this.#withTimeouts(options);
    } catch (error) {
      // This may be the edit that mends the configuration.
      if (!(error instanceof ConfigError)) throw error;
    }
    return editConfig(join(this.dotHgPath, "hgrc"), edit, {
      ...this.#options,
      ...waiting,
      reload,
    });
  }

  /**
   * Runs `section` holding wlock and the store lock, whose handle it is given.
   * Lock calls made inside the section re-enter, one at a time; those of other tasks wait.
   */
  async withLocks<T>(section: Section<T>, options: RepositoryLockOptions = {}): Promise<T> {
    return this.#under(["wlock", "lock"], section, options);
  }

  /** Like `withLocks`, for wlock alone: the working directory, dirstate and bookmarks. */
  async withWlock<T>(section: Section<T>, options: RepositoryLockOptions = {}): Promise<T> {
    return this.#under(["wlock"], section, options);
  }

  /** Like `withLocks`, for the store lock alone. Taking wlock inside it is a `LockOrderError`. */
  async withStoreLock<T>(section: Section<T>, options: RepositoryLockOptions = {}): Promise<T> {
    return this.#under(["lock"], section, options);
  }

  /** Says who has each lock, and whether `hg recover` is needed. Changes nothing. */
  inspectLocks(): RepositoryLockStatus {
    return this.#locks.inspect();
  }

  /** Waits until neither lock would hold up a writer, without taking them. */
  async waitUntilFree(options: WaitOptions = {}): Promise<void> {
    await waitUntilFree(Object.values(this.#locks.paths), {
      ...this.#withTimeouts(options),
      fs: this.#fs,
    });
  }

  #under<T>(names: LockName[], section: Section<T>, options: RepositoryLockOptions): Promise<T> {
    const onFreshHistory: Section<T> = (lock) => {
      // Whoever had the lock before us may have committed.
      this.#changelog?.refresh();
      return section(lock);
    };
    return this.#locks.run(names, onFreshHistory, options, this.#withTimeouts(options));
  }

  /**
   * Fills in what the caller left to `ui.timeout` and `ui.timeout.warn`, where negative is never.
   */
  #withTimeouts<Options extends WaitOptions>(options: Options): Options & { timeoutMs: number } {
    const setting = (name: string, defaultSeconds: number) => {
      const seconds = this.config.getInt("ui", name) ?? defaultSeconds;
      return seconds < 0 ? Infinity : seconds * 1000;
    };
    return {
      ...options,
      timeoutMs: options.timeoutMs ?? setting("timeout", 600),
      warnAfterMs: options.warnAfterMs ?? (options.onWait && setting("timeout.warn", 0)),
    };
  }
}
