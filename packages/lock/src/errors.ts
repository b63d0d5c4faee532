import type { Holder } from "./holder.ts";
import { printable } from "./printable.ts";
import type { LockStatus } from "./status.ts";
import { describeError } from "./system-error.ts";

/** The base of every lock error. Its message is safe to print. */
export abstract class LockError extends Error {
  /** Names the kind of error, and stays the same between releases. */
  abstract readonly code: string;
  /** The lock concerned. */
  readonly path: string;

  constructor(message: string, path: string, options?: { cause?: unknown }) {
    super(printable(message), options);
    this.name = new.target.name;
    this.path = path;
  }
}

/** Someone else had the lock for as long as we could wait. */
export class LockHeldError extends LockError {
  readonly code = "LOCK_HELD";
  /** Who has the lock; null when that can't be told. */
  readonly holder: Holder | null;
  /** Why the lock couldn't be had, and what to do next. */
  readonly status: LockStatus;

  constructor(failure: string, status: LockStatus) {
    const advice = status.advice === null ? "" : `; ${status.advice}`;
    super(`${failure}: ${status.summary}${advice}`, status.path);
    this.holder = status.holder;
    this.status = status;
  }
}

/** The lock can't be used at all, so waiting wouldn't help. */
export class LockUnavailableError extends LockError {
  readonly code = "LOCK_UNAVAILABLE";
}

/** The lock was removed or replaced while we held it, so our work wasn't protected. */
export class LockLostError extends LockError {
  readonly code = "LOCK_LOST";
  /** Who has the lock now; null for nobody. */
  readonly holder: Holder | null;

  constructor(path: string, holder: Holder | null) {
    const fate = holder === null ? "it was removed" : `it is now ${whose(holder)}`;
    super(`lost the lock ${path} while holding it: ${fate}; check the work it protected`, path);
    this.holder = holder;
  }
}

/** The caller asked for something that can't work, such as re-entering a released lock. */
export class LockUsageError extends LockError {
  readonly code = "LOCK_USAGE";
}

export function unavailable(action: string, path: string, cause: unknown): LockUnavailableError {
  return new LockUnavailableError(`cannot ${action} ${path}: ${describeError(cause)}`, path, {
    cause,
  });
}

function whose({ pid, host }: Holder): string {
  return pid === null ? "someone else's" : `process ${pid}'s on ${host}`;
}
