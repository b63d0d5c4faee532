import { type Attemptable, alternative, type LockMaker } from "./alternative.ts";
import type { LockStatus } from "./diagnosis/status.ts";
import type { Lock } from "./holding/handle.ts";
import { MercurialLock } from "./mercurial-lock.ts";
import type { LockOptions } from "./options.ts";
import type { Waitable } from "./waiting/wait.ts";
import { StaleLockBreaker } from "./witnessing/stale-breaker.ts";
import { witnessesFor } from "./witnessing/witnessed.ts";

const usualLock: LockMaker = (path, options) => new PlainOrWitnessed(path, options);

export function chooseLock(path: string | URL, options: LockOptions): Attemptable {
  return alternative?.lock(path, options, usualLock) ?? usualLock(path, options);
}

/** The plain lock, which hands its wait to a witnessed one if a witness is, or becomes, needed. */
class PlainOrWitnessed extends MercurialLock {
  readonly #options: LockOptions;
  #witnessed: Waitable<Lock> | undefined;
  #breaker: StaleLockBreaker | undefined;

  constructor(path: string | URL, options: LockOptions) {
    super(path, options);
    this.#options = options;
    this.#witnessed = witnessesFor(options)?.lock(this.path, options);
  }

  override attempt(isLast: boolean): Lock | undefined {
    const lock = this.#attempt(isLast);
    const { laterLocks } = this.#options;
    if (lock || !laterLocks) return lock;
    this.#breaker ??= new StaleLockBreaker(laterLocks, this.#options, () =>
      this.state.queue.wake(),
    );
    this.#breaker.breakDead();
    return undefined;
  }

  #attempt(isLast: boolean): Lock | undefined {
    if (!this.#witnessed) {
      const file = this.locate();
      const lock = this.attemptAt(file, isLast);
      if (lock) return lock;
      this.#witnessed = witnessesFor(this.#options, file)?.lock(this.path, this.#options);
    }
    return this.#witnessed?.attempt(isLast) as Lock | undefined;
  }

  override inspect(): LockStatus {
    return this.#witnessed?.inspect() ?? super.inspect();
  }

  get isUndecided(): boolean {
    return this.#witnessed?.isUndecided ?? false;
  }

  pollMs(attempts: number): number | undefined {
    return this.#witnessed?.pollMs?.(attempts);
  }
}
