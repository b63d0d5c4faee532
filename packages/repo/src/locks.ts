import { join } from "node:path";
import {
  acquire,
  DEFAULT_TIMEOUT_MS,
  inspectLock,
  type Lock,
  LockHeldError,
  type LockOptions,
  type LockStatus,
} from "../../lock/src/index.ts";
import { LockOrderError } from "./errors.ts";
import { ifPresent, type RepositoryFileSystem } from "./file-system.ts";
import type { Layout } from "./layout.ts";
import { heldByThisTask, runAsHolder, type Section } from "./task-locks.ts";

/** Options of a repository's lock methods. One timeout covers all the locks that a call takes. */
export type RepositoryLockOptions = Omit<LockOptions, "fs">;

/** Both of a repository's locks. */
export interface RepositoryLockStatus {
  readonly wlock: LockStatus;
  readonly lock: LockStatus & {
    /** A transaction was interrupted, and hg won't write until `hg recover` has run. */
    readonly needsRecovery: boolean;
  };
}

type LockName = keyof RepositoryLockStatus;

/** A repository's two locks, and the order between them. */
export class RepositoryLocks {
  readonly paths: Readonly<Record<LockName, string>>;
  readonly #fs: RepositoryFileSystem;
  readonly #layout: Layout;

  constructor(fs: RepositoryFileSystem, layout: Layout) {
    this.#fs = fs;
    this.#layout = layout;
    this.paths = { wlock: join(layout.dotHgPath, "wlock"), lock: join(layout.storePath, "lock") };
  }

  async withOne<T>(
    name: LockName,
    section: Section<T>,
    options: RepositoryLockOptions,
  ): Promise<T> {
    options.signal?.throwIfAborted();
    const lock = this.#reenter(name, options) ?? (await this.#take(name, options));
    return runAsHolder(this.#fs, lock, section);
  }

  withBoth<T>(section: Section<T>, options: RepositoryLockOptions): Promise<T> {
    const deadline = performance.now() + (options.timeoutMs ?? DEFAULT_TIMEOUT_MS);
    const underWlock = () => {
      const timeoutMs = Math.max(0, deadline - performance.now());
      return this.withOne("lock", section, { ...options, timeoutMs });
    };
    // `onRelease` goes with the store lock, so that it runs once, with both still held.
    return this.withOne("wlock", underWlock, { ...options, onRelease: undefined });
  }

  inspect(): RepositoryLockStatus {
    const wlock = inspectLock(this.paths.wlock, { fs: this.#fs });
    return { wlock, lock: this.#inspectStore() };
  }

  #inspectStore(): RepositoryLockStatus["lock"] {
    const journal = join(this.#layout.storePath, "journal");
    const hasJournal = () => ifPresent(journal, () => this.#fs.statSync(journal)) !== undefined;
    // Looking before and after keeps a transaction that is just starting or ending out of it.
    const hadJournal = hasJournal();
    const status = inspectLock(this.paths.lock, { fs: this.#fs });
    const isOurs = heldByThisTask(this.#fs, this.paths.lock) !== undefined;
    const mayBeLive = !isOurs && (status.state === "held" || status.state === "unknown");
    if (mayBeLive || !hadJournal || !hasJournal()) return { ...status, needsRecovery: false };
    return {
      ...status,
      needsRecovery: true,
      blocking: true,
      summary: `${status.summary}; a transaction was interrupted`,
      advice:
        status.blocking && !isOurs ? `${status.advice}; then run: hg recover` : "run: hg recover",
    };
  }

  #reenter(name: LockName, { onRelease }: RepositoryLockOptions): Lock | undefined {
    return heldByThisTask(this.#fs, this.paths[name])?.reenter({ onRelease });
  }

  async #take(name: LockName, options: RepositoryLockOptions): Promise<Lock> {
    const { root } = this.#layout;
    if (name === "wlock" && heldByThisTask(this.#fs, this.paths.lock)) {
      const message = `cannot take wlock of ${root} while holding only its store lock: that order can deadlock; use withLocks, or take wlock first`;
      throw new LockOrderError(message, this.paths.wlock);
    }
    const description =
      options.description ?? `${name === "wlock" ? "working directory of" : "repository"} ${root}`;
    try {
      return await acquire(this.paths[name], { ...options, description, fs: this.#fs });
    } catch (error) {
      if (error instanceof LockHeldError && this.#inspectStore().needsRecovery) {
        error.message += "; a transaction was interrupted, so then run: hg recover";
      }
      throw error;
    }
  }
}
