import nodeFs from "node:fs";
import { join } from "node:path";
import { type Config, type ConfigEdit, type LoadConfigOptions, loadConfig } from "@hgkit/config";
import { type WaitOptions, waitUntilFree } from "@hgkit/lock";
import type { Bookmark, Branch, Tag, WorkingState } from "./answers.ts";
import { Changelog } from "./changelog.ts";
import { type EditConfigResult, editConfig } from "./edit-config.ts";
import type { RepositoryFileSystem } from "./file-system.ts";
import { freshReads } from "./fresh-reads.ts";
import { type LockName, lockPaths, Whereabouts } from "./layout.ts";
import { inspectLocks, needsRecovery, type RepositoryLockStatus } from "./lock-status.ts";
import { LockCall, type RepositoryLockOptions, type Section } from "./locks.ts";
import { StateFiles } from "./state-files.ts";
import { withTimeouts, withTimeoutsIfReadable } from "./timeouts.ts";
import type { View } from "./view.ts";
import { fingerprintsOf, lockFingerprint } from "./watching/fingerprints.ts";
import { type RepositoryChange, type WatchOptions, watch } from "./watching/watch.ts";
import { witnessSettings } from "./witness-settings.ts";

const MAX_READS = 3;

/** Options of `Repository.open`. `env` also gives `HG_PENDING`; the rest concern `config`. */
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
  readonly #whereabouts: Whereabouts;
  readonly #options: RepositoryOptions;
  #config: Config | undefined;
  #changelog: Changelog | undefined;

  private constructor(whereabouts: Whereabouts, options: RepositoryOptions) {
    this.#whereabouts = whereabouts;
    this.#options = options;
    this.#fs = whereabouts.fs;
    this.root = whereabouts.layout.root;
    this.dotHgPath = whereabouts.layout.dotHgPath;
    this.storePath = whereabouts.layout.storePath;
    whereabouts.onMove = () => {
      const { dotHgPath, storePath } = whereabouts.layout;
      Object.assign(this, { dotHgPath, storePath });
      this.#changelog?.moveTo(this.#stateFiles());
    };
  }

  /** Finds the repository that contains `path`, searching upward as hg does. */
  static open(path: string | URL = ".", options: RepositoryOptions = {}): Repository {
    return new Repository(new Whereabouts(options.fs ?? nodeFs, path), options);
  }

  /** The history. It is read on first use, and refreshed when a section under a lock begins. */
  get changelog(): Changelog {
    this.#changelog ??= new Changelog(this.#stateFiles());
    return this.#changelog;
  }

  /** The named branches, closed ones too, in hg's order. Like the next three, it refreshes first. */
  branches(): Branch[] {
    return this.#onFreshView((view) => view.branches());
  }

  /** The tags, `tip` among them, newest first. */
  tags(): Tag[] {
    return this.#onFreshView((view) => view.tags());
  }

  /** The bookmarks, by name. */
  bookmarks(): Bookmark[] {
    return this.#onFreshView((view) => view.bookmarks());
  }

  /** The working directory's parents, branch and bookmark, and any unfinished command. */
  workingState(): WorkingState {
    return this.#onFreshView((view) => view.workingState());
  }

  /** Reports what has changed, once for each finished hg command. It writes nothing. */
  watch(options: WatchOptions = {}): AsyncIterableIterator<RepositoryChange> {
    const { dotHgPath, sourcePath, storePath } = this.#whereabouts.layout;
    const folders = [...new Set([dotHgPath, sourcePath, storePath])];
    const watched = {
      fs: this.#fs,
      folders,
      sendsEvents: freshReads(this.#fs, ...folders) === this.#fs,
      read: () => this.#onFreshView(fingerprintsOf),
      locks: () => lockFingerprint(this.inspectLocks()),
    };
    return watch(watched, options);
  }

  /** The settings that hg would use here. They are read on first use, and then kept. */
  get config(): Config {
    return this.#config ?? this.reloadConfig();
  }

  /** Reads the settings again. */
  reloadConfig(): Config {
    const { dotHgPath, sourcePath, requirements } = this.#whereabouts.layout;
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
    const waiting = withTimeoutsIfReadable(() => this.config, options);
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
    return inspectLocks(this.#whereabouts.tryRefresh(), this.#looking);
  }

  /** @internal The same as `inspectLocks().lock.needsRecovery`, and far quicker when it is false. */
  needsRecovery(): boolean {
    return needsRecovery(this.#whereabouts.layout, this.#looking);
  }

  /** Waits until neither lock would hold up a writer, without taking them. */
  async waitUntilFree(options: WaitOptions = {}): Promise<void> {
    const paths = () => Object.values(lockPaths(this.#whereabouts.tryRefresh()));
    await waitUntilFree(paths, { ...this.#withTimeouts(options), ...this.#looking });
  }

  get #looking() {
    return { fs: this.#fs, witnessFrom: () => witnessSettings(() => this.config) };
  }

  #stateFiles(): StateFiles {
    const fs = freshReads(this.#fs, this.dotHgPath, this.storePath);
    const { HG_PENDING } = this.#options.env ?? process.env;
    return new StateFiles(fs, this.#whereabouts.layout, HG_PENDING);
  }

  /** A command that ends during the read can leave names that are newer than the history. */
  #onFreshView<T>(read: (view: View) => T): T {
    this.#whereabouts.tryRefresh();
    this.#changelog?.refresh();
    const { changelog } = this;
    for (let reads = 1; reads < MAX_READS; reads++) {
      try {
        changelog.view.assertWhole();
        const result = read(changelog.view);
        if (!changelog.refresh()) return result;
      } catch (error) {
        if (!changelog.refresh()) throw error;
      }
    }
    return read(changelog.view);
  }

  #under<T>(names: LockName[], section: Section<T>, options: RepositoryLockOptions): Promise<T> {
    const onFreshHistory: Section<T> = (lock) => {
      // Whoever had the lock before us may have committed.
      this.#changelog?.refresh();
      return section(lock);
    };
    const witness = options.witness === undefined && witnessSettings(() => this.config);
    const repo = {
      fs: this.#fs,
      whereabouts: this.#whereabouts,
      patienceMs: () => withTimeoutsIfReadable(() => this.config, {}).timeoutMs ?? Infinity,
      needsRecovery: () => this.needsRecovery(),
    };
    const settled = this.#withTimeouts({ ...witness, ...options });
    return new LockCall(repo, names, settled).run(onFreshHistory);
  }

  #withTimeouts<Options extends WaitOptions>(options: Options): Options & { timeoutMs: number } {
    return withTimeouts(() => this.config, options);
  }
}
