/** The public calls: make an attempt, wait, hand out a handle. */
import nodeFs from "node:fs";
import { breakSuspect, explainFailedBreak } from "./break.ts";
import { inspect } from "./diagnosis/inspect.ts";
import type { LockStatus } from "./diagnosis/status.ts";
import { hold, type Lock, runAndRelease } from "./holding/handle.ts";
import type { Holdable, HoldOptions } from "./holding/hold.ts";
import { reviewSoon, signals } from "./holding/process-end.ts";
import { LockFile } from "./protocol/lock-file.ts";
import { attempt, isOurs, LockLostError, release } from "./protocol/protocol.ts";
import { nextTurn, now } from "./system/clock.ts";
import type { LockFileOptions, LockFileSystem } from "./system/file-system.ts";
import { absolute, locate } from "./system/paths.ts";
import type { WaitOptions } from "./waiting/deadline.ts";
import type { Crowd } from "./waiting/pause.ts";
import { type SharedState, sharedState } from "./waiting/shared-state.ts";
import { type Waitable, wait, waitSync } from "./waiting/wait.ts";

/** Options of `acquire` and its kin. */
export interface LockOptions extends HoldOptions, LockFileOptions {
  /** Also break a `suspect` lock, which hg would wait on. A wrong clock can fake `pid-reused`. */
  breakSuspect?: boolean;
  /** @internal */
  crowd?: Crowd;
}

/** A kind of lock: try once, inspect, release. */
export type LockKind<Released = void> = Waitable<Lock<Released>> & Holdable<Released>;

/**
 * Takes the Mercurial lock at `path`, waiting while someone else has it.
 * Tasks of one thread are served in arrival order.
 */
export async function acquire(path: string | URL, options: LockOptions = {}): Promise<Lock> {
  return await waitFor(new MercurialLock(path, options), options);
}

/** Like `acquire`, but blocks the thread while it waits. */
export function acquireSync(path: string | URL, options: LockOptions = {}): Lock {
  signals.noteSyncLock();
  return waitSync<Lock>(new MercurialLock(path, options), options, beforeBlocking);
}

/**
 * Runs `section` under the lock, and releases it however the section ends.
 * If both throw, the section's error wins and carries the other as `suppressed`.
 */
export async function withLock<T>(
  path: string | URL,
  section: (lock: Lock) => T | PromiseLike<T>,
  options?: LockOptions,
): Promise<T> {
  return await runHolding(await acquire(path, options), section);
}

/** Like `withLock`, but blocks the thread while it waits. */
export function withLockSync<T>(
  path: string | URL,
  section: (lock: Lock) => T,
  options?: LockOptions,
): T {
  return runAndRelease(acquireSync(path, options), section) as T;
}

/** Waits for a lock of any kind. */
export function waitFor<Won extends { release(): unknown }>(
  kind: Waitable<Won>,
  options: WaitOptions,
): Promise<Won> {
  const won = wait(kind, options);
  // A loop of locks that never lets the event loop turn would keep a signal from our listener.
  return signals.isListening ? won.then((lock) => nextTurn().then(() => lock)) : won;
}

/** Runs `section` and releases. By the time the caller goes on, our signal listeners are gone. */
export async function runHolding<L extends Lock<unknown>, T>(
  lock: L,
  section: (lock: L) => T | PromiseLike<T>,
): Promise<T> {
  try {
    return await runAndRelease(lock, section);
  } finally {
    if (signals.isListening) await signals.stopIfUnwanted(3);
  }
}

/** While the thread is blocked, a listener would only put signals off. */
function beforeBlocking(): void {
  signals.stop();
  reviewSoon();
}

/** One task's use of a Mercurial lock, from its first attempt to its release. */
class MercurialLock implements LockKind {
  readonly path: string;
  readonly fs: LockFileSystem;
  readonly state: SharedState;
  readonly #options: LockOptions;
  /** Where the path led at the latest attempt, and this thread's state of that very file. */
  #file!: LockFile;
  #fileState!: SharedState;
  #wasRefused = false;

  constructor(path: string | URL, options: LockOptions) {
    this.path = absolute(path);
    this.fs = options.fs ?? nodeFs;
    this.state = sharedState(this.fs, this.path);
    this.#options = options;
  }

  get watched(): this[] {
    return [this];
  }

  attempt(isLast: boolean): Lock | undefined {
    const { pause } = this.state;
    const time = now();
    const file = new LockFile(this.fs, locate(this.fs, this.path, time));
    this.#file = file;
    this.#fileState = file.path === this.path ? this.state : sharedState(this.fs, file.path);
    if (pause.standsBack(time, file, this.#options.crowd) && !isLast) return undefined;
    if (!this.#take(file)) {
      pause.sawHeld(file.stat()?.mtimeMs);
      this.#wasRefused = true;
      return undefined;
    }
    pause.sawFree();
    this.#fileState.holder = this;
    return hold(this, this.#options);
  }

  inspect(): LockStatus {
    return inspect(LockFile.at(this.path, this.fs), this.path);
  }

  assertHeld(): void {
    // After a forced break, another task here may have made a lock with the very same text.
    if (this.#fileState.holder === this && isOurs(this.#file)) return;
    throw new LockLostError(this.path, this.#file.read());
  }

  release(): void {
    const isHolder = this.#fileState.holder === this;
    const released = isHolder && release(this.#file);
    if (isHolder) this.#fileState.holder = undefined;
    if (!released) throw new LockLostError(this.path, this.#file.read());
    this.state.pause.released();
    this.state.queue.wake();
  }

  #take(file: LockFile): boolean {
    try {
      // Whatever the clocks say, a task of this thread is alive.
      if (this.#options.breakSuspect && !this.#fileState.holder) breakSuspect(file);
      // A look is far cheaper than a refused create, for which Node builds an exception.
      const holder = this.#wasRefused && file.stat() && file.read();
      return (!holder || file.self.isDead(holder)) && attempt(file);
    } catch (error) {
      const holder = file.read();
      throw holder && file.self.isDead(holder) ? explainFailedBreak(file, "stale", error) : error;
    }
  }
}
