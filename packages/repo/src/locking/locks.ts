import { dirname } from "node:path";
import {
  acquire,
  inspectLock,
  type Lock,
  LockHeldError,
  type LockOptions,
  runThenRelease,
  throwIfCancelled,
} from "@hgkit/lock";
import { now, printable, runAll, throwIfAborted } from "@hgkit/system";
import type { RepositoryFileSystem } from "../disk/file-system.ts";
import { type LayoutTracker, type LockName, type LockPaths, lockPaths } from "../disk/layout.ts";
import { LockOrderError } from "./errors.ts";
import { OpenSection } from "./sections.ts";

/** Work to be done under a lock. */
export type Section<T> = (lock: Lock) => T | PromiseLike<T>;

/** Options of a repository's lock methods. One timeout covers all the locks that a call takes. */
export type RepositoryLockOptions = Omit<LockOptions, "fs"> & {
  /** Also take the same locks of its hg subrepositories, at any depth. */
  subrepos?: boolean;
};

/** What a call needs to know of its repository. */
export interface Lockable {
  readonly fs: RepositoryFileSystem;
  readonly layoutTracker: LayoutTracker;
  /** `ui.timeout`. */
  uiTimeoutMs(): number;
  needsRecovery(): boolean;
  /** Call when another may have written. */
  catchUp(): void;
}

/**
 * One call of a repository's lock methods: it waits its turn, takes the locks in order, and runs.
 */
export class LockCall {
  readonly #open: OpenSection;
  readonly #handles = new Map<LockName, Lock>();
  #paths: LockPaths;
  /** When its timeout ends. A wait for a turn isn't counted. */
  dueAt = Infinity;

  constructor(
    readonly repo: Lockable,
    readonly names: readonly LockName[],
    readonly options: RepositoryLockOptions & { timeoutMs: number },
  ) {
    throwIfAborted(options.signal);
    this.#paths = lockPaths(repo.layoutTracker.tryRefresh());
    this.#open = new OpenSection(repo.fs, this.#paths);
  }

  run<T>(section: Section<T>): Promise<T> {
    const enter = async () => {
      throwIfCancelled(this.options.signal);
      const lock = await this.#takeAll();
      throwIfCancelled(this.options.signal);
      // wlock's lease may have run out during the wait for the store lock.
      for (const each of this.#handles.values()) if (!each.held) each.assertHeld();
      // `onRelease` is attached to the last lock, so that it runs once, with all still held.
      const { onRelease } = this.options;
      if (onRelease) lock.reenter({ onRelease }).release();
      return await this.#open.run(() => section(lock));
    };
    const release = () => runAll([() => this.#releaseAll(), () => this.#open.end()]);
    return runThenRelease(enter, release);
  }

  /** Gives the last lock's handle. */
  async #takeAll(): Promise<Lock> {
    // At once, so that the caller's locks stay held if it ends without waiting for this call.
    this.#reenter(this.#open.depth - 1);
    if (this.#open.needsTurns) await this.#takeTurns();
    this.dueAt = now() + this.options.timeoutMs;
    for (let { timeoutMs } = this.options; ; ) {
      this.#reenter(Infinity);
      const missing = this.names.filter((name) => !this.#handles.has(name));
      for (const name of missing) {
        const lock = await this.#take(name, timeoutMs);
        this.#handles.set(name, this.#open.storeLocks.add(lock, this.repo, this.#open));
        timeoutMs = Math.max(0, this.dueAt - now());
      }
      if (missing.length === 0 || !this.#haveMoved())
        return this.#handles.get(this.names.at(-1) as LockName) as Lock;
      this.#releaseAll();
    }
  }

  /**
   * `hg unshare` moves the store while it holds the old one's lock, for which we may have waited.
   */
  #haveMoved(): boolean {
    const { layoutTracker } = this.repo;
    const before = this.#paths;
    const layout = this.names.includes("lock")
      ? layoutTracker.refresh()
      : layoutTracker.tryRefresh();
    this.#paths = lockPaths(layout);
    return this.names.some((name) => this.#paths[name] !== before[name]);
  }

  #reenter(maxDepth: number): void {
    for (const name of this.names.filter((each) => !this.#handles.has(each))) {
      const lock = this.#open.storeLocks.reenter(this.#paths[name], maxDepth);
      if (lock) this.#handles.set(name, lock);
    }
  }

  #releaseAll(): void {
    const locks = this.names.toReversed().flatMap((name) => this.#handles.get(name) ?? []);
    this.#handles.clear();
    runAll(locks.map((lock) => () => this.#open.storeLocks.release(lock)));
  }

  #takeTurns(): Promise<void> {
    const { fs, uiTimeoutMs } = this.repo;
    const path = this.#paths[this.names[0] as LockName];
    const inspect = () => inspectLock(path, { fs });
    return this.#open.takeTurns({ ...this.options, path, inspect, uiTimeoutMs });
  }

  async #take(name: LockName, timeoutMs: number): Promise<Lock> {
    const { signal, onWait, description } = this.options;
    throwIfCancelled(signal);
    const warning = name === "wlock" ? this.#checkOrder() : "";
    const what = name === "wlock" ? "working directory of" : "repository";
    try {
      return await acquire(this.#paths[name], {
        ...this.options,
        // The signal may have timed out just as we got wlock. A free store lock is still taken.
        ...(signal?.aborted ? { signal: undefined, timeoutMs: 0 } : { timeoutMs }),
        onRelease: undefined,
        onWait: onWait && ((status) => onWait({ ...status, summary: status.summary + warning })),
        description: description ?? `${what} ${this.repo.layoutTracker.layout.root}`,
        fs: this.repo.fs,
        pausesForHg: true,
        laterLocks: () => [
          ...(name === "wlock" ? [this.#paths.lock] : []),
          ...(this.options.laterLocks?.() ?? []),
        ],
      });
    } catch (error) {
      if (!(error instanceof LockHeldError)) throw error;
      throwIfAborted(signal);
      error.addNote(warning);
      if (this.repo.needsRecovery())
        error.addNote("; a transaction was interrupted, so then run: hg recover");
      throw error;
    }
  }

  /**
   * Before wlock is taken: refuses an order that can deadlock with hg, or warns of a doubtful one.
   */
  #checkOrder(): string {
    const held = this.#open.storeLocks.paths;
    const share = held.find((path) => path !== this.#paths.lock);
    if (held.includes(this.#paths.lock)) {
      const [what, instead] = share
        ? [`the store that it shares with ${dirname(dirname(share))}`, "take both shares' wlocks"]
        : ["only its store lock", "use withLocks, or take wlock"];
      const message = `cannot take wlock of ${this.repo.layoutTracker.layout.root} while holding ${what}: that order can deadlock; ${instead} first`;
      throw new LockOrderError(message, this.#paths.wlock);
    }
    const warning = `; this task holds ${share}, of a share of the same store, and it is a deadlock if the holder waits for that: lock shares in one order everywhere`;
    return share ? printable(warning) : "";
  }
}
