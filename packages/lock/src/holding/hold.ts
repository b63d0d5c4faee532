import { after, forget, remember, runAll } from "@hgkit/system";
import { LockUnavailableError } from "../files/errors.ts";
import { LockLostError } from "../protocol/protocol.ts";
import type { WaitOptions } from "../waiting/deadline.ts";

const RETRY_REMOVAL_MS = 1000;

/** How to take and hold, for every kind of lock. */
export interface HoldOptions extends WaitOptions {
  /** Called synchronously on the last release, while the lock is still in place. */
  onRelease?: () => void;
  /** Pass false to have no signal listener added for this lock. */
  releaseOnSignal?: boolean;
}

/** What a kind of lock supplies to be held. */
export interface Holdable<Released = void> {
  readonly path: string;
  /** For a lock that is checked in the background. */
  isLost?(): boolean;
  /** Calls back when that check fails. Gives a function that stops it. */
  onLost?(callback: () => void): (() => void) | undefined;
  assertHeld(): void;
  release(): Released;
  /** For a lock that never turns stale: blocks until its release is done, as the process ends. */
  finishRelease?(): void;
  /**
   * The paths of held locks that must stay as the process ends, since another process still writes
   * under them.
   */
  keepsAtExit?(): string[];
}

/** One holding of a lock, shared by all its handles. */
export class Hold {
  handles = 0;
  #lost: LockLostError | undefined;
  ended = false;
  /** Whether the disk refused the removal, which a timer or the next release tries again. */
  stuck = false;
  readonly onRelease: (() => void)[] = [];
  readonly #afterRelease: (() => void)[] = [];
  #released = false;
  #loss: AbortController | undefined;

  constructor(
    readonly kind: Holdable<unknown>,
    readonly releaseOnSignal: boolean,
  ) {
    remember(this);
  }

  /** The current answer, from all that is known without a look at the lock itself. */
  isLost(): boolean {
    if (!this.#lost && !this.ended && this.kind.isLost?.()) this.check();
    return this.#lost !== undefined;
  }

  /** Made on first use, since few holders ask. */
  get signal(): AbortSignal {
    if (!this.#loss) {
      this.#loss = new AbortController();
      if (this.#lost) this.#loss.abort(this.#lost);
      if (this.kind.isLost) askBeforeEachUse(this.#loss.signal, () => this.isLost());
      const stop = this.kind.onLost?.(() => this.isLost());
      if (stop) this.afterRelease(stop);
    }
    this.isLost();
    return this.#loss.signal;
  }

  /** Gives the error if the lock is no longer ours. A lock that was lost stays so. */
  check(): unknown {
    try {
      return this.#lost ?? void this.kind.assertHeld();
    } catch (error) {
      if (error instanceof LockLostError) this.#lost = error;
      if (error instanceof LockLostError) this.#loss?.abort(error);
      return error;
    }
  }

  afterRelease(callback: () => void): void {
    if (this.#released) callback();
    else this.#afterRelease.push(callback);
  }

  end(): unknown {
    this.ended = true;
    if (this.onRelease.length + this.#afterRelease.length === 0) return this.#release();
    return runAll([
      () => callAll(this.onRelease),
      () => this.#release(),
      () => this.#released && callAll(this.#afterRelease),
    ]);
  }

  /** For when nobody is there to hear of a failure. */
  releaseQuietly(): void {
    try {
      Promise.resolve(this.end()).catch(() => {});
    } catch {
      // The lock is lost, or will be tried again, or turns stale as we exit.
    }
  }

  #release(): unknown {
    if (this.#released) return undefined;
    this.stuck = false;
    try {
      return this.kind.release();
    } catch (error) {
      this.stuck = error instanceof LockUnavailableError;
      throw error;
    } finally {
      this.#released = !this.stuck;
      if (this.#released) forget(this);
      else after(RETRY_REMOVAL_MS, () => this.releaseQuietly());
    }
  }
}

/**
 * Calls `ask` whenever the signal's state is read, so that it can abort even during synchronous
 * code, when no event is delivered.
 */
function askBeforeEachUse(signal: AbortSignal, ask: () => void): void {
  for (const name of ["aborted", "reason", "throwIfAborted"]) {
    const get = () => {
      ask();
      return Reflect.get(Object.getPrototypeOf(signal), name, signal);
    };
    Object.defineProperty(signal, name, { get, configurable: true });
  }
}

/** Calls each once. What they return is ignored, so that a synchronous release stays so. */
function callAll(callbacks: (() => void)[]): void {
  runAll(callbacks.splice(0).map((callback) => () => void callback()));
}
