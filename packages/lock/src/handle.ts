/// <reference lib="esnext.disposable" preserve="true" />
import { LockLostError, LockUsageError } from "./errors.ts";
import { runAll } from "./run-all.ts";
import { type Grip, Tenure } from "./tenure.ts";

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

/**
 * Runs `section`, then releases. A section that gives a promise keeps the lock until it settles.
 */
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
