import { dirname, join } from "node:path";
import {
  acquire,
  inspectLock,
  type Lock,
  LockHeldError,
  type LockOptions,
  type LockStatus,
  printable,
  runHolding,
  type WitnessOptions,
} from "@hgkit/lock";
import { LockOrderError } from "./errors.ts";
import { ifPresent, type RepositoryFileSystem } from "./file-system.ts";
import { freshReads } from "./fresh-reads.ts";
import type { Layout } from "./layout.ts";
import { OpenSection } from "./sections.ts";

/** Work to be done under a lock. */
export type Section<T> = (lock: Lock) => T | PromiseLike<T>;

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

export type LockName = keyof RepositoryLockStatus;

/** A repository's two locks, and the order between them. */
export class RepositoryLocks {
  readonly paths: Readonly<Record<LockName, string>>;
  readonly #fs: RepositoryFileSystem;
  readonly #layout: Layout;

  readonly #looking: LockOptions;

  constructor(fs: RepositoryFileSystem, layout: Layout, witnessFrom: () => WitnessOptions) {
    this.#looking = { fs, witnessFrom };
    this.#fs = fs;
    this.#layout = layout;
    this.paths = { wlock: join(layout.dotHgPath, "wlock"), lock: join(layout.storePath, "lock") };
  }

  /**
   * Runs `section` holding the named locks. `withDefaults` adds the configured timeouts, which are
   * for other holders: calls of one section take turns for as long as that takes.
   */
  async run<T>(
    names: readonly LockName[],
    section: Section<T>,
    given: RepositoryLockOptions,
    withDefaults: RepositoryLockOptions & { timeoutMs: number },
  ): Promise<T> {
    given.signal?.throwIfAborted();
    const held = this.#held();
    const isHeld = (name: LockName) => held.some(({ path }) => path === this.paths[name]);
    if (names.includes("wlock") && !isHeld("wlock") && isHeld("lock")) throw this.#orderError(held);
    const open = new OpenSection(this.#fs, this.#layout.storePath);
    const take = async (index: number, options: typeof withDefaults): Promise<T> => {
      const name = names[index];
      if (name === undefined) {
        // wlock's lease may have run out during the wait for the store lock.
        for (const lock of open.locks) if (!lock.held) lock.assertHeld();
        return await open.run(() => section(open.locks.at(-1) as Lock));
      }
      // `onRelease` goes with the last lock, so that it runs once, with all of them still held.
      const onRelease = index === names.length - 1 ? given.onRelease : undefined;
      const startedAt = process.uptime();
      const lock =
        open.held.find(({ path }) => path === this.paths[name])?.reenter({ onRelease }) ??
        (await this.#take(name, { ...options, onRelease }, held));
      open.locks.push(lock);
      const timeoutMs = Math.max(0, options.timeoutMs - (process.uptime() - startedAt) * 1000);
      return await runHolding(lock, () => take(index + 1, { ...options, timeoutMs }));
    };
    try {
      await open.takeTurn({ ...withDefaults, timeoutMs: given.timeoutMs });
      return await take(0, withDefaults);
    } finally {
      open.end();
    }
  }

  inspect(): RepositoryLockStatus {
    const wlock = inspectLock(this.paths.wlock, this.#looking);
    return { wlock, lock: this.#inspectStore() };
  }

  #hasJournal(): boolean {
    const journal = join(this.#layout.storePath, "journal");
    const fs = freshReads(this.#fs, this.#layout.storePath);
    return ifPresent(journal, () => fs.statSync(journal)) !== undefined;
  }

  needsRecovery(): boolean {
    return this.#hasJournal() && this.#inspectStore().needsRecovery;
  }

  #inspectStore(): RepositoryLockStatus["lock"] {
    // Looking before and after keeps a transaction that is just starting or ending out of it.
    const hadJournal = this.#hasJournal();
    const status = inspectLock(this.paths.lock, this.#looking);
    const isOurs = this.#held().some(({ path }) => path === this.paths.lock);
    const mayBeLive = !isOurs && (status.state === "held" || status.state === "unknown");
    if (mayBeLive || !hadJournal || !this.#hasJournal()) return { ...status, needsRecovery: false };
    return {
      ...status,
      needsRecovery: true,
      blocking: true,
      summary: `${status.summary}; a transaction was interrupted`,
      advice:
        status.blocking && !isOurs ? `${status.advice}; then run: hg recover` : "run: hg recover",
    };
  }

  #held(): Lock[] {
    return OpenSection.on(this.#fs, this.#layout.storePath)?.held ?? [];
  }

  #orderError(held: Lock[]): LockOrderError {
    const share = held.find(({ path }) => path !== this.paths.lock);
    const [what, instead] = share
      ? [
          `the store that it shares with ${dirname(dirname(share.path))}`,
          "take both shares' wlocks",
        ]
      : ["only its store lock", "use withLocks, or take wlock"];
    const message = `cannot take wlock of ${this.#layout.root} while holding ${what}: that order can deadlock; ${instead} first`;
    return new LockOrderError(message, this.paths.wlock);
  }

  async #take(name: LockName, options: RepositoryLockOptions, held: Lock[]): Promise<Lock> {
    const { signal, onWait } = options;
    const what = name === "wlock" ? "working directory of" : "repository";
    const share = name === "wlock" ? held[0] : undefined;
    const warning = share
      ? printable(
          `; this task holds ${share.path}, of a share of the same store, and it is a deadlock if the holder waits for that: lock shares in one order everywhere`,
        )
      : "";
    try {
      return await acquire(this.paths[name], {
        ...options,
        // The signal may have ended just as wlock came. A free store lock is still taken.
        ...(signal?.aborted && { signal: undefined, timeoutMs: 0 }),
        onWait: onWait && ((status) => onWait({ ...status, summary: status.summary + warning })),
        description: options.description ?? `${what} ${this.#layout.root}`,
        fs: this.#fs,
      });
    } catch (error) {
      if (!(error instanceof LockHeldError)) throw error;
      signal?.throwIfAborted();
      error.message += warning;
      if (this.needsRecovery()) {
        error.message += "; a transaction was interrupted, so then run: hg recover";
      }
      throw error;
    }
  }
}
