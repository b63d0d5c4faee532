/// <reference lib="esnext.disposable" preserve="true" />
import { LockUsageError } from "../files/errors.ts";
import { type AcquiredLock, Acquisition, type HoldOptions } from "./acquisition.ts";

/** A held lock. `Released` is what `release` returns: a promise where that takes a network trip. */
export interface Lock<Released = void> extends Disposable, AsyncDisposable {
  /** Where the lock is. */
  readonly path: string;
  /**
   * False once this handle is released, or the lock is known to be lost. Unlike `assertHeld`, it
   * doesn't read the lock.
   */
  readonly held: boolean;
  /** Aborts with a `LockLostError` once the lock is known to be lost. Pass it on to the work. */
  readonly signal: AbortSignal;
  /** Looks at the lock itself, and throws `LockLostError` if it is no longer ours. */
  assertHeld(): void;
  /**
   * Gives another handle on the same lock, which stays held until every handle is released.
   * `onRelease` is called at that last release, while the lock is still in place.
   * @throws `LockUsageError` if this handle is released, and `LockLostError` if the lock is lost.
   */
  reenter(options?: { onRelease?: () => void }): Lock<Released>;
  /** Calls back once the lock is gone, which is at once if it is gone already. */
  afterRelease(callback: () => void): void;
  /**
   * Releases this handle. Doing so again is harmless.
   * @throws `LockLostError` if the lock was taken away meanwhile.
   */
  release(): Released;
}

class Handle<Released> implements Lock<Released> {
  readonly #acquisition: Acquisition;
  #released = false;

  constructor(acquisition: Acquisition, onRelease: (() => void) | undefined) {
    this.#acquisition = acquisition;
    acquisition.handles++;
    if (onRelease) acquisition.onRelease.unshift(onRelease);
  }

  get #isOpen(): boolean {
    return !this.#released && this.#acquisition.state === "held";
  }

  get path(): string {
    return this.#acquisition.kind.path;
  }

  get held(): boolean {
    return this.#isOpen && !this.#acquisition.isLost();
  }

  get signal(): AbortSignal {
    return this.#acquisition.signal;
  }

  assertHeld(): void {
    if (!this.#isOpen) {
      throw new LockUsageError(`the lock ${this.path} has been released`, this.path);
    }
    const failure = this.#acquisition.check();
    if (failure) throw failure;
  }

  reenter(options: { onRelease?: () => void } = {}): Lock<Released> {
    this.assertHeld();
    return new Handle(this.#acquisition, options.onRelease);
  }

  afterRelease(callback: () => void): void {
    this.#acquisition.afterRelease(callback);
  }

  release(): Released {
    const acquisition = this.#acquisition;
    const isLast = !this.#released && --acquisition.handles === 0;
    this.#released = true;
    return (
      isLast || acquisition.state === "stuck" ? acquisition.release() : undefined
    ) as Released;
  }

  [Symbol.dispose](): void {
    this.release();
  }

  async [Symbol.asyncDispose](): Promise<void> {
    await this.release();
  }
}

/** Gives the first handle on a lock that has just been taken. */
export function createHandle<Released>(
  kind: AcquiredLock<Released>,
  options: HoldOptions,
): Lock<Released> {
  // PID 1 survives a signal that it has no handler for, so there we don't listen, and keep the
  // lock. A lock that never turns stale, which has `finishRelease`, is released all the same.
  const onSignal = options.releaseOnSignal !== false && (process.pid !== 1 || !!kind.finishRelease);
  return new Handle(new Acquisition(kind, onSignal), options.onRelease);
}
