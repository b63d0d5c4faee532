/// <reference lib="esnext.disposable" preserve="true" />
import { LockLostError, LockUnavailableError, LockUsageError } from "./errors.ts";
import { forget, remember } from "./held.ts";
import { runAll } from "./run-all.ts";
import { listenForSignals, reviewSoon } from "./signals.ts";

/** A held lock. `Released` is what `release` returns: a promise where that takes a network trip. */
export interface Lock<Released = void> extends Disposable, AsyncDisposable {
  /** Where the lock is. */
  readonly path: string;
  /** False once this handle is released, or the lock is known to be lost. Reads nothing. */
  readonly held: boolean;
  /** Looks at the lock itself, and throws `LockLostError` if it is no longer ours. */
  assertHeld(): void;
  /**
   * Gives another handle on the same lock, which stays held until every handle is released.
   * An `onRelease` is called then, while the lock is still in place.
   */
  reenter(options?: { onRelease?: () => void }): Lock<Released>;
  /** Calls back once the lock is gone, which is at once if it is gone already. */
  afterRelease(callback: () => void): void;
  /** Releases this handle. Doing so again is harmless. */
  release(): Released;
}

/** What one kind of lock must supply to get a handle. */
export interface Grip<Released = void> {
  readonly path: string;
  /** For a lock that is checked in the background. */
  isKnownLost?(): boolean;
  assertOurs(): void;
  giveBack(): Released;
}

const RETRY_REMOVAL_MS = 1000;

/** Calls each once. What they return is ignored, so that a synchronous release stays so. */
function callAll(callbacks: (() => void)[]): void {
  runAll(callbacks.splice(0).map((callback) => () => void callback()));
}

/** One tenure of a lock, shared by all its handles. */
class Tenure {
  handles = 0;
  lost = false;
  ended = false;
  /** Whether the disk refused the removal, which a timer or the next release tries again. */
  stuck = false;
  readonly onRelease: (() => void)[] = [];
  #givenBack = false;
  readonly #afterRelease: (() => void)[] = [];

  constructor(readonly grip: Grip<unknown>) {
    remember(this);
    listenForSignals();
  }

  get path(): string {
    return this.grip.path;
  }

  afterRelease(callback: () => void): void {
    if (this.#givenBack) callback();
    else this.#afterRelease.push(callback);
  }

  end(): unknown {
    this.ended = true;
    if (this.onRelease.length + this.#afterRelease.length === 0) return this.#giveBack();
    return runAll([
      () => callAll(this.onRelease),
      () => this.#giveBack(),
      () => this.#givenBack && callAll(this.#afterRelease),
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

  #giveBack(): unknown {
    if (this.#givenBack) return undefined;
    this.stuck = false;
    try {
      return this.grip.giveBack();
    } catch (error) {
      this.stuck = error instanceof LockUnavailableError;
      throw error;
    } finally {
      this.#givenBack = !this.stuck;
      if (this.#givenBack) forget(this);
      else setTimeout(() => this.releaseQuietly(), RETRY_REMOVAL_MS).unref();
      reviewSoon();
    }
  }
}

class Handle<Released> implements Lock<Released> {
  readonly #tenure: Tenure;
  #released = false;

  constructor(tenure: Tenure, onRelease: (() => void) | undefined) {
    this.#tenure = tenure;
    tenure.handles++;
    if (onRelease) tenure.onRelease.unshift(onRelease);
  }

  get path(): string {
    return this.#tenure.path;
  }

  get held(): boolean {
    const { ended, lost, grip } = this.#tenure;
    return !(this.#released || ended || lost || grip.isKnownLost?.());
  }

  assertHeld(): void {
    if (this.#released || this.#tenure.ended) {
      throw new LockUsageError(`the lock ${this.path} has been released`, this.path);
    }
    try {
      this.#tenure.grip.assertOurs();
    } catch (error) {
      if (error instanceof LockLostError) this.#tenure.lost = true;
      throw error;
    }
  }

  reenter(options: { onRelease?: () => void } = {}): Lock<Released> {
    this.assertHeld();
    return new Handle(this.#tenure, options.onRelease);
  }

  afterRelease(callback: () => void): void {
    this.#tenure.afterRelease(callback);
  }

  release(): Released {
    const tenure = this.#tenure;
    const isLast = !this.#released && --tenure.handles === 0;
    this.#released = true;
    return (isLast || tenure.stuck ? tenure.end() : undefined) as Released;
  }

  [Symbol.dispose](): void {
    this.release();
  }

  async [Symbol.asyncDispose](): Promise<void> {
    await this.release();
  }
}

export function handleFor<Released>(
  grip: Grip<Released>,
  onRelease: (() => void) | undefined,
): Lock<Released> {
  return new Handle(new Tenure(grip), onRelease);
}

/** Runs `section`, then releases. A section that gives a promise keeps the lock until it settles. */
export function runHolding<L extends Lock<unknown>, T>(
  lock: L,
  section: (lock: L) => T,
): T | Promise<Awaited<T>> {
  let result: T;
  const enter = () => {
    result = section(lock);
    return result;
  };
  const outcome = () => result;
  const pending = runAll([enter, () => lock.release()]);
  return pending ? (pending.then(outcome) as Promise<Awaited<T>>) : outcome();
}
