/**
 * Mercurial's lock protocol.
 *
 * A lock is taken by creating PATH, atomically, with the text `HOST:PID`, and released by removing
 * it. A lock whose HOST is ours and whose PID is gone is stale, and anyone may break it.
 *
 * Breaking is the dangerous step. Two contenders can both find the lock stale; the quicker one
 * removes it and takes its own; the slower one must not then remove that. So a breaker first takes
 * PATH.break, by this same protocol, and reads the lock a second time while it holds that guard.
 *
 * Every call here is synchronous, so tasks of one thread never interleave within an attempt.
 */
import { ignore, trail } from "@hgkit/system";
import { LockError } from "../files/errors.ts";
import type { Holder } from "./holder.ts";
import type { LockFile } from "./lock-file.ts";

const MAX_ROUNDS = 5;

/** The lock was removed or replaced while we held it, so our work wasn't protected. */
export class LockLostError extends LockError {
  readonly code = "LOCK_LOST";
  /** Who has the lock now; null for nobody. */
  readonly holder: Holder | null;

  constructor(path: string, holder: Holder | null, why?: string) {
    const whose = holder?.pid ? `process ${holder.pid}'s on ${holder.host}` : "someone else's";
    const fate = why ?? (holder === null ? "it was removed" : `it is now ${whose}`);
    super(`lost the lock ${path} while holding it: ${fate}; check the work it protected`, path);
    this.holder = holder;
  }
}

/** One attempt to take the lock, without waiting. */
export function attempt(lock: LockFile): boolean {
  for (let round = 0; round < MAX_ROUNDS; round++) {
    if (lock.create()) return true;
    if (testLock(lock) !== null) return false;
  }
  return false;
}

/** Gives the holder, or null if the lock is gone, having broken it if it was stale. */
export function testLock(lock: LockFile): Holder | null {
  const holder = lock.read();
  if (holder === null || !lock.isStale(holder)) return holder;
  return breakStale(lock, holder) === "guarded" ? holder : null;
}

/** `changed`: the lock is no longer the one we judged. `guarded`: someone else holds `.break`. */
export type BreakOutcome = "broken" | "changed" | "guarded";

function breakStale(lock: LockFile, dead: Holder): BreakOutcome {
  // It must be the same holder. Another could release and exit between this read and the test of
  // its PID, and we would remove its successor's lock.
  return breakGuarded(lock, () => lock.read()?.text === dead.text && lock.isStale(dead));
}

/** Removes the lock under its guard, if `isSameLock` holds there. */
export function breakGuarded(
  lock: LockFile,
  isSameLock: () => boolean,
  remove?: () => void,
): BreakOutcome {
  const { guard } = lock;
  if (!attempt(guard)) return traced(lock, "guarded");
  try {
    return traced(lock, lock.removeIf(isSameLock, remove) ? "broken" : "changed");
  } finally {
    releaseGuard(guard);
  }
}

function traced(lock: LockFile, outcome: BreakOutcome): BreakOutcome {
  const words = {
    broken: "removed",
    changed: "left, since it has changed",
    guarded: "left, since its guard is busy",
  };
  trail("break", lock.path, words[outcome]);
  return outcome;
}

/**
 * Retries a failed release here, since a guard has no handle that could retry later. A guard left
 * behind by a live process isn't stale, so it would block every break.
 */
function releaseGuard(guard: LockFile, triesLeft = 3): void {
  try {
    release(guard);
  } catch (error) {
    if (triesLeft === 1) throw error;
    ignore(error);
    releaseGuard(guard, triesLeft - 1);
  }
}

export function isOurs(lock: LockFile): boolean {
  return lock.read()?.text === lock.self.holder.text;
}

/** False if the lock was lost. Unlike hg we look first, since it may have been broken by force. */
export function release(lock: LockFile): boolean {
  return lock.removeIf(() => isOurs(lock));
}
