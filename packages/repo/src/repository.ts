import nodeFs from "node:fs";
import { join } from "node:path";
import { type Config, type ConfigEdit, type LoadConfigOptions, loadConfig } from "@hgkit/config";
import { printable, type WaitOptions, waitUntilFree } from "@hgkit/lock";
import type { RepositoryFileSystem } from "./disk/file-system.ts";
import { freshReads } from "./disk/fresh-reads.ts";
import { type LockName, lockPaths, Whereabouts } from "./disk/layout.ts";
import { StateFiles } from "./disk/state-files.ts";
import type { Bookmark, Branch, Tag } from "./history/answers.ts";
import { Changelog } from "./history/changelog.ts";
import { assertWhole } from "./history/names/lookup.ts";
import type { View } from "./history/view.ts";
import {
  type Borrowing,
  type HgOptions,
  type HgResult,
  type LendOptions,
  lendHeld,
  runHg,
} from "./locking/hg.ts";
import { heldOf, runUnderTree } from "./locking/lock-sets.ts";
import { inspectLocks, needsRecovery, type RepositoryLockStatus } from "./locking/lock-status.ts";
import {
  type Lockable,
  LockCall,
  type RepositoryLockOptions,
  type Section,
} from "./locking/locks.ts";
import { type EditConfigResult, editConfig } from "./settings/edit-config.ts";
import { withTimeouts, withTimeoutsIfReadable } from "./settings/timeouts.ts";
import { witnessSettings } from "./settings/witness-settings.ts";
import { fingerprintsOf, lockFingerprint } from "./watching/fingerprints.ts";
import { type RepositoryChange, type WatchOptions, watch } from "./watching/watch.ts";
import type { WorkingState } from "./working/state.ts";
import { findSubrepositories, type Subrepository, whySkipped } from "./working/subrepositories.ts";

const MAX_READS = 3;

/** Options of `Repository.open`. `env` also gives `HG_PENDING`; the rest concern `config`. */
export interface RepositoryOptions extends Omit<LoadConfigOptions, "repoFiles"> {
  /** The file system to use instead of `node:fs`. */
  fs?: RepositoryFileSystem;
  /** Pass false to take only this very folder, as `hg -R` does, and no repository above it. */
  search?: boolean;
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
  readonly #lockable: Lockable;
  readonly #warnings = new Set<string>();
  #config: Config | undefined;
  #changelog: Changelog | undefined;

  private constructor(whereabouts: Whereabouts, options: RepositoryOptions) {
    this.#whereabouts = whereabouts;
    this.#options = options;
    this.#fs = whereabouts.fs;
    this.root = whereabouts.layout.root;
    this.dotHgPath = whereabouts.layout.dotHgPath;
    this.storePath = whereabouts.layout.storePath;
    this.#lockable = {
      fs: this.#fs,
      whereabouts,
      patienceMs: () => withTimeoutsIfReadable(() => this.config, {}).timeoutMs ?? Infinity,
      needsRecovery: () => this.needsRecovery(),
    };
    whereabouts.onMove = () => {
      const { dotHgPath, storePath } = whereabouts.layout;
      Object.assign(this, { dotHgPath, storePath });
      this.#changelog?.moveTo(this.#stateFiles());
    };
  }

  /** Finds the repository that contains `path`, searching upward as hg does. */
  static open(path: string | URL = ".", options: RepositoryOptions = {}): Repository {
    return new Repository(new Whereabouts(options.fs ?? nodeFs, path, options.search), options);
  }

  /** The history. It is read on first use, and refreshed when a section under a lock begins. */
  get changelog(): Changelog {
    this.#changelog ??= new Changelog(this.#stateFiles());
    return this.#changelog;
  }

  /** The named branches, closed ones too, in hg's order. Like the next three, it refreshes first. */
  branches(): Branch[] {
    return this.#onFreshView((view) => view.branches.list());
  }

  /** The tags, `tip` among them, newest first. */
  tags(): Tag[] {
    return this.#onFreshView((view) => view.tags.list().map((tag) => ({ ...tag })));
  }

  /** The bookmarks, by name. */
  bookmarks(): Bookmark[] {
    return this.#onFreshView((view) => view.bookmarks.list());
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

  /**
   * Runs an hg command here, with `HGPLAIN` set and no shell. It borrows whichever of this repository's
   * locks the running task holds, and those of its subrepositories.
   */
  async hg(args: readonly string[], options: HgOptions = {}): Promise<HgResult> {
    const env = { HGENCODING: "utf-8", ...options.env, HGPLAIN: "1" };
    return await this.#lend({ ...options, env }, (lent, command) =>
      runHg(this.root, [command(), args], lent, options.signal),
    );
  }

  /**
   * Lends the same locks as `hg` does, to any hg that is started with the given environment. The loan
   * ends when `use` has settled, and the call then waits for a borrower that is still at work.
   */
  async lend<T>(
    use: (env: Record<string, string | undefined>) => T | PromiseLike<T>,
    options: LendOptions = {},
  ): Promise<T> {
    return await this.#lend(options, (env) => use(env));
  }

  /** The subrepositories that `.hgsub` names, at any depth. Those of other kinds are listed too. */
  subrepositories(): Subrepository[] {
    return findSubrepositories(freshReads(this.#fs, this.root), this.root);
  }

  /** @internal The locks that `hg` would lend, in the order taken. */
  heldPaths(): string[] {
    return heldOf(this.#lockable).paths;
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
        assertWhole(changelog.view);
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
    const settled = this.#withTimeouts({ ...witness, ...options });
    if (!options.subrepos) return new LockCall(this.#lockable, names, settled).run(onFreshHistory);
    const open = (root: string) =>
      Repository.open(root, { ...this.#options, search: false }).#lockable;
    const tree = { top: this.#lockable, roots: () => this.#subrepositoryRoots(), open };
    return runUnderTree(tree, names, settled, onFreshHistory);
  }

  #subrepositoryRoots(): string[] {
    return this.subrepositories().flatMap((sub) => {
      const why = whySkipped(sub);
      if (why === undefined) return sub.root;
      if (!this.#warnings.has(why))
        process.emitWarning(printable(why), { code: "HGKIT_SUBREPO_SKIPPED" });
      this.#warnings.add(why);
      return [];
    });
  }

  #lend<T>(options: HgOptions, use: Borrowing<T>): Promise<T> {
    const env = { ...process.env, ...this.#options.env, ...options.env };
    const refresh = () => {
      this.#whereabouts.tryRefresh();
      this.#changelog?.refresh();
    };
    const witness = { witnessFrom: this.#looking.witnessFrom };
    return lendHeld(this.#lockable, { ...options, env, witness, refresh }, use);
  }

  #withTimeouts<Options extends WaitOptions>(options: Options): Options & { timeoutMs: number } {
    return withTimeouts(() => this.config, options);
  }
}
