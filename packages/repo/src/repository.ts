import nodeFs from "node:fs";
import { join } from "node:path";
import type { Config, ConfigEdit, LoadConfigOptions } from "@hgkit/config";
import type {
  AnnotatedLine,
  Bytes,
  CatOptions,
  Conflict,
  ConflictSides,
  FileChange,
  FileStatus,
  HgOptions,
  HgResult,
  LogOptions,
  StatusOptions,
} from "@hgkit/hg/public";
import {
  checkDuration,
  LockObserver,
  type WaitOptions,
  type WitnessOptions,
  waitUntilFree,
} from "@hgkit/lock";
import { bypassingCache, printable } from "@hgkit/system";
import type { ReadContext, ReadOptions } from "./consistency/settled-read.ts";
import type { RepositoryFileSystem } from "./disk/file-system.ts";
import { assertPresent, LayoutTracker, type LockName, lockPaths } from "./disk/layout.ts";
import { HgCalls } from "./hg-calls.ts";
import type { Bookmark, Branch, Tag } from "./history/answers.ts";
import type { LendOptions } from "./lending/lend.ts";
import { heldOf, runUnderTree } from "./locking/lock-sets.ts";
import { inspectLocks, needsRecovery, type RepositoryLockStatus } from "./locking/lock-status.ts";
import {
  type Lockable,
  LockCall,
  type RepositoryLockOptions,
  type Section,
} from "./locking/locks.ts";
import type { Changelog } from "./reading/changelog.ts";
import { History } from "./reading/history.ts";
import type { AnyHgOptions } from "./running/command.ts";
import type { FileCallOptions } from "./running/question.ts";
import { status } from "./running/status.ts";
import {
  annotate,
  changes,
  conflictSides,
  conflicts,
  type LogEntry,
  log,
  type RevisionCallOptions,
} from "./running/typed.ts";
import { type EditConfigResult, editConfig } from "./settings/edit-config.ts";
import { Settings } from "./settings/settings.ts";
import { withTimeouts, withTimeoutsIfReadable } from "./settings/timeouts.ts";
import { type RepositoryChange, type WatchOptions, watch } from "./watching/watch.ts";
import type { WorkingState } from "./working/answers.ts";
import { findSubrepositories, type Subrepository, whySkipped } from "./working/subrepositories.ts";

/** Options of `Repository.open`. Those of `loadConfig` decide what `repo.config` reads. */
export interface RepositoryOptions extends Omit<LoadConfigOptions, "repoFiles"> {
  /** The file system to use instead of `node:fs`. */
  fs?: RepositoryFileSystem;
  /** Pass false to open only the given folder, as `hg -R` does, without searching above it. */
  search?: boolean;
  /**
   * How long a read blocks for an hg command that is halfway, before it throws
   * `RepositoryBusyError`. Without it, a read blocks for up to 5 s, and then gives the files as they
   * stand. `read` never blocks.
   */
  busyTimeoutMs?: number;
  /**
   * Sends commands to an hg that stays running, which saves starting one for each. Some still start
   * their own: `serve`, and those with an option that would outlast the command, such as `-R`,
   * `--cwd`, `--encoding`, or `--config` for an alias or an extension. Each different `env` gets
   * its own server.
   */
  commandServer?: boolean;
  /** How long a command server stays running without a command. The default is 30,000. */
  commandServerIdleMs?: number | undefined;
  /** The hg of every call and loan that names none: a path, or a name to look for on `PATH`. */
  program?: string | undefined;
}

/** A Mercurial repository on disk. Without `commandServer`, it keeps nothing open. */
export class Repository implements AsyncDisposable {
  /** The working directory's top folder. */
  readonly root: string;
  /** The `.hg` folder, which wlock protects. */
  readonly dotHgPath: string;
  /** The folder that holds the history, which for a share is in another repository. */
  readonly storePath: string;
  readonly #fs: RepositoryFileSystem;
  readonly #layoutTracker: LayoutTracker;
  readonly #options: RepositoryOptions;
  readonly #history: History;
  readonly #lockable: Lockable;
  readonly #warnings = new Set<string>();
  readonly #settings: Settings;
  readonly #hg: HgCalls;

  private constructor(layoutTracker: LayoutTracker, options: RepositoryOptions) {
    this.#layoutTracker = layoutTracker;
    this.#options = options;
    this.#fs = layoutTracker.fs;
    this.root = layoutTracker.layout.root;
    this.dotHgPath = layoutTracker.layout.dotHgPath;
    this.storePath = layoutTracker.layout.storePath;
    this.#settings = new Settings(layoutTracker, options);
    this.#history = new History(layoutTracker, this.#settings, options);
    this.#lockable = {
      fs: this.#fs,
      layoutTracker,
      uiTimeoutMs: () => withTimeoutsIfReadable(() => this.config, {}).timeoutMs ?? Infinity,
      needsRecovery: () => this.needsRecovery(),
      catchUp: () => this.#history.catchUpSoon(),
    };
    this.#hg = new HgCalls(this.#lockable, this.#settings, options);
    layoutTracker.onMove = () => {
      const { dotHgPath, storePath } = layoutTracker.layout;
      Object.assign(this, { dotHgPath, storePath });
    };
  }

  /**
   * Finds the repository that contains `path`, searching upward as hg does.
   * @throws `RepositoryNotFoundError` if there is none, and `RepositoryDamagedError` if its layout
   * can't be read.
   */
  static open(path: string | URL = ".", options: RepositoryOptions = {}): Repository {
    checkDuration("commandServerIdleMs", options.commandServerIdleMs, String(path));
    return new Repository(new LayoutTracker(options.fs ?? nodeFs, path, options.search), options);
  }

  /** The history. It is read on first use, and refreshed whenever you take one of the locks. */
  get changelog(): Changelog {
    return this.#history.changelog;
  }

  /**
   * The named branches, closed ones too, in hg's order.
   * @throws `RepositoryDamagedError` or `RepositoryFormatError` if the files can't be read,
   * `RepositoryBusyError` if hg has them halfway, and `RepositoryNotFoundError` if they are gone.
   */
  branches(): Branch[] {
    return this.#history.branches();
  }

  /**
   * The tags, `tip` among them, newest first.
   * @throws `RepositoryDamagedError` or `RepositoryFormatError` if the files can't be read,
   * `RepositoryBusyError` if hg has them halfway, and `RepositoryNotFoundError` if they are gone.
   */
  tags(): Tag[] {
    return this.#history.tags();
  }

  /**
   * The bookmarks, sorted by name.
   * @throws `RepositoryDamagedError` or `RepositoryFormatError` if the files can't be read,
   * `RepositoryBusyError` if hg has them halfway, and `RepositoryNotFoundError` if they are gone.
   */
  bookmarks(): Bookmark[] {
    return this.#history.bookmarks();
  }

  /**
   * The open heads of all branches, as `hg heads` lists them: revision numbers, newest first.
   * @throws `RepositoryDamagedError` or `RepositoryFormatError` if the files can't be read,
   * `RepositoryBusyError` if hg has them halfway, and `RepositoryNotFoundError` if they are gone.
   */
  heads(): number[] {
    return this.#history.heads();
  }

  /**
   * The visible revisions in the draft phase, ascending: those that haven't been made public.
   * @throws `RepositoryDamagedError` or `RepositoryFormatError` if the files can't be read,
   * `RepositoryBusyError` if hg has them halfway, and `RepositoryNotFoundError` if they are gone.
   */
  drafts(): number[] {
    return this.#history.drafts();
  }

  /**
   * The working directory's parents, branch, bookmark and topic, and any unfinished command.
   * @throws `RepositoryDamagedError` or `RepositoryFormatError` if the files can't be read,
   * `RepositoryBusyError` if hg has them halfway, and `RepositoryNotFoundError` if they are gone.
   */
  workingState(): WorkingState {
    return this.#history.workingState();
  }

  /**
   * Runs the callback's reads on one settled state: one that no other writer held a lock for. It
   * waits for that without blocking the thread, and runs the callback again if the files changed
   * meanwhile. So the callback must be synchronous, and must only read.
   * @throws `LockHeldError` at the timeout, and whatever the callback throws.
   */
  async read<T>(callback: (context: ReadContext) => T, options: ReadOptions = {}): Promise<T> {
    const waiting = withTimeoutsIfReadable(() => this.config, options);
    return await this.#history.readSettled(callback, { ...waiting, ...this.#looking });
  }

  /** @internal Runs blocking reads on one view. `working` says that they use the working state. */
  together<T>(read: () => T, options: { working: boolean }): T {
    return this.#history.together(read, options);
  }

  /**
   * Reports what has changed. One command may give several reports, and several commands one.
   * @throws `RepositoryNotFoundError`, in the loop, if the repository has gone.
   */
  watch(options: WatchOptions = {}): AsyncIterableIterator<RepositoryChange> {
    const looking = { ...this.#looking, observer: new LockObserver(this.#looking) };
    const locks = () => inspectLocks(this.#layoutTracker.tryRefresh(), looking);
    return watch({ history: this.#history, locks }, options);
  }

  /**
   * The settings that hg would use here. They are read on first use, and then kept.
   * @throws `ConfigSyntaxError`, `ConfigReadError` or `ConfigLimitError` for a file that can't be
   * used.
   */
  get config(): Config {
    return this.#settings.kept;
  }

  /**
   * Reads the settings again.
   * @throws `ConfigSyntaxError`, `ConfigReadError` or `ConfigLimitError` for a file that can't be
   * used.
   */
  reloadConfig(): Config {
    this.#history.forgetSettings();
    return this.#settings.reload();
  }

  /**
   * Sets or unsets one setting in `.hg/hgrc`, as the function `editConfig` does.
   * @throws `ConfigEditError` if the edit is refused or fails, and `LockHeldError` if another edit
   * doesn't end in time.
   */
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
   * Runs the callback while holding both wlock and the store lock, and gives it the store lock's
   * handle. Lock calls made inside the callback share those locks, one call at a time. Other tasks
   * wait.
   * @throws `LockHeldError` at the timeout, `LockUnavailableError` if the disk or the witness
   * refuses, and `LockLostError` if a lock was taken away meanwhile.
   */
  async withLocks<T>(section: Section<T>, options: RepositoryLockOptions = {}): Promise<T> {
    return this.#hg.open.follow(this.#under(["wlock", "lock"], section, options));
  }

  /**
   * Like `withLocks`, for wlock alone: the working directory, dirstate and bookmarks.
   * @throws `LockHeldError` at the timeout, `LockUnavailableError` if the disk or the witness
   * refuses, and `LockLostError` if a lock was taken away meanwhile.
   */
  async withWlock<T>(section: Section<T>, options: RepositoryLockOptions = {}): Promise<T> {
    return this.#hg.open.follow(this.#under(["wlock"], section, options));
  }

  /**
   * Like `withLocks`, for the store lock alone. Taking wlock inside it is a `LockOrderError`.
   * @throws `LockHeldError` at the timeout, `LockUnavailableError` if the disk or the witness
   * refuses, and `LockLostError` if a lock was taken away meanwhile.
   */
  async withStoreLock<T>(section: Section<T>, options: RepositoryLockOptions = {}): Promise<T> {
    return this.#hg.open.follow(this.#under(["lock"], section, options));
  }

  /**
   * Runs an hg command here, with `HGPLAIN` set and no shell. If the calling task holds a lock of
   * this repository or of one inside it, hg writes under all the task's locks instead of waiting.
   * @throws `HgFailedError` if hg fails, `HgNotFoundError` if there is none, and `HgUsageError`
   * for an argument that can't work.
   */
  hg(
    args: readonly (string | number)[],
    options: HgOptions<Bytes> & { encoding: "buffer" },
  ): Promise<HgResult<Bytes>>;
  hg(args: readonly (string | number)[], options?: HgOptions): Promise<HgResult>;
  async hg(
    args: readonly (string | number)[],
    options: AnyHgOptions = {},
  ): Promise<HgResult<string | Bytes>> {
    return await this.#hg.open.follow(this.#hg.run(args, options));
  }

  /**
   * The files that `hg status` lists, with the source of each copy. It runs hg.
   * @throws `HgFailedError` if hg fails, `HgNotFoundError` if there is none, and `HgUsageError`
   * for an argument that can't work.
   */
  async status(options: StatusOptions & FileCallOptions = {}): Promise<FileStatus[]> {
    return await this.#hg.open.follow(status(this.root, this.#hg.ask, options));
  }

  /**
   * A file's bytes at a revision, by default the working directory's parent. It runs hg.
   * @throws `HgFailedError` if hg fails, `HgNotFoundError` if there is none, and `HgUsageError`
   * for an argument that can't work.
   */
  async cat(path: string, options: CatOptions & FileCallOptions = {}): Promise<Bytes> {
    return await this.#hg.open.follow(this.#hg.cat.read(path, options));
  }

  /**
   * Changesets, newest first or in a revset's own order, or the history of one file. It runs hg.
   * @throws `HgFailedError` if hg fails, `HgNotFoundError` if there is none, and `HgUsageError`
   * for an argument that can't work.
   */
  async log(options: LogOptions & RevisionCallOptions = {}): Promise<LogEntry[]> {
    return await this.#hg.open.follow(log(this.#hg, options));
  }

  /**
   * Where each line of a file came from. Without `rev`, it is of the file on disk. The user's
   * `[annotate]` settings about white space apply. It runs hg.
   * @throws `HgFailedError` if hg fails, `HgNotFoundError` if there is none, and `HgUsageError`
   * for an argument that can't work.
   */
  async annotate(
    path: string,
    options: { rev?: string | number | undefined } & RevisionCallOptions = {},
  ): Promise<AnnotatedLine[]> {
    return await this.#hg.open.follow(annotate(this.#hg, path, options));
  }

  /**
   * Each file of each changeset in a revset, as the loop asks for it. A file of up to `maxBytes`
   * comes with its bytes. Under the largefiles extension that is the large file itself, which hg
   * may first have to fetch. It runs hg.
   * @throws `HgFailedError` if hg fails, `HgNotFoundError` if there is none, and `HgUsageError`
   * for an argument that can't work.
   */
  changes(
    revset: string,
    options: { maxBytes?: number | undefined } & RevisionCallOptions = {},
  ): AsyncIterableIterator<FileChange> {
    return changes(this.#hg, revset, options);
  }

  /**
   * The files in the merge state, resolved ones too, sorted by path. It runs hg.
   * @throws `HgFailedError` if hg fails, `HgNotFoundError` if there is none, and `HgUsageError`
   * for an argument that can't work.
   */
  async conflicts(options: FileCallOptions = {}): Promise<Conflict[]> {
    return await this.#hg.open.follow(conflicts(this.#hg, options));
  }

  /**
   * The three versions of one of those files. It runs hg.
   * @throws `HgFailedError` if hg fails, `HgNotFoundError` if there is none, and `HgUsageError`
   * for an argument that can't work.
   */
  async conflictSides(path: string, options: FileCallOptions = {}): Promise<ConflictSides> {
    return await this.#hg.open.follow(conflictSides(this.#hg, path, options));
  }

  /**
   * Ends the command servers, and any command that they are running. A later call starts a new one.
   * With `wait`, the calls that have been made finish first, a job under `withLocks` among them,
   * and a prompt is answered as by `undefined`. Under one of this repository's locks, it waits only
   * for the calls made in the same callback. Don't await it in `onOutput` or `onProgress`, whose
   * command would wait for you.
   */
  async close(options: { wait?: boolean | undefined } = {}): Promise<void> {
    await (options?.wait === true ? this.#hg.closeWhenFinished() : this.#hg.closeAtOnce());
  }

  /** The same as `close`, for `await using`. */
  async [Symbol.asyncDispose](): Promise<void> {
    await this.close();
  }

  /**
   * Lets hg commands and hgkit programs that you start write under the locks that the calling task
   * holds. Start them with the environment that the callback is given. When the callback has ended,
   * the call waits for one that is still writing.
   * @throws `HgNotFoundError` if there is no hg, and `LockLostError` if a lock was taken away
   * meanwhile.
   */
  async lend<T>(
    use: (env: Record<string, string | undefined>) => T | PromiseLike<T>,
    options: LendOptions = {},
  ): Promise<T> {
    const env = { ...this.#hg.inheritedEnv, ...options.env };
    return await this.#hg.lend({ ...options, env }, (lent) => use(lent));
  }

  /**
   * The subrepositories that `.hgsub` names, at any depth. Those of other kinds are listed too. Where
   * nothing is checked out, as on a server, the committed `.hgsub` counts.
   * @throws `RepositoryDamagedError` for a path that leads out of its repository, and
   * `ConfigSyntaxError` for a bad `.hgsub`.
   */
  subrepositories(): Subrepository[] {
    this.#assertPresent();
    return findSubrepositories(bypassingCache(this.#fs, this.root), this.root, (why) =>
      this.#warnOfSkipped(why),
    );
  }

  /** @internal */
  witnessSettings(): WitnessOptions {
    return this.#settings.witness();
  }

  /** @internal The locks that `hg` would lend. On a server, a subrepository may lie outside. */
  heldPaths(): string[] {
    const { own, others } = heldOf(this.#lockable);
    return [...own, ...others].map(({ path }) => path);
  }

  /**
   * Says who has each lock, and whether `hg recover` is needed. Changes nothing.
   * @throws `LockUnavailableError` if a lock can't be read.
   */
  inspectLocks(): RepositoryLockStatus {
    return inspectLocks(this.#layoutTracker.tryRefresh(), this.#looking);
  }

  /**
   * @internal The same as `inspectLocks().lock.needsRecovery`, and far quicker when it is false.
   */
  needsRecovery(): boolean {
    return needsRecovery(this.#layoutTracker.layout, this.#looking);
  }

  /**
   * Waits until neither lock would hold up a writer, without taking them.
   * @throws `LockHeldError` at the timeout.
   */
  async waitUntilFree(options: WaitOptions = {}): Promise<void> {
    const paths = () => Object.values(lockPaths(this.#layoutTracker.tryRefresh()));
    await waitUntilFree(paths, { ...this.#withTimeouts(options), ...this.#looking });
  }

  get #looking() {
    return { fs: this.#fs, witnessFrom: () => this.witnessSettings() };
  }

  #assertPresent(): void {
    assertPresent(bypassingCache(this.#fs, this.root), this.#layoutTracker.tryRefresh());
  }

  #under<T>(names: LockName[], section: Section<T>, options: RepositoryLockOptions): Promise<T> {
    const onFreshHistory: Section<T> = (lock) => {
      // Whoever had the lock before us may have committed.
      this.#history.catchUpSoon();
      return section(lock);
    };
    const witness = options.witness === undefined && this.witnessSettings();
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
      this.#warnOfSkipped(why);
      return [];
    });
  }

  #warnOfSkipped(why: string): void {
    if (!this.#warnings.has(why))
      process.emitWarning(printable(why), { code: "HGKIT_SUBREPO_SKIPPED" });
    this.#warnings.add(why);
  }

  #withTimeouts<Options extends WaitOptions>(options: Options): Options & { timeoutMs: number } {
    return withTimeouts(() => this.config, options);
  }
}
