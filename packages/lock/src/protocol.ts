/**
 * Mercurial's lock protocol.
 *
 * A lock is taken by creating PATH, atomically, with the text `HOST:PID`, and given back by
 * removing it. A lock whose HOST is ours and whose PID is gone is stale, and anyone may break it.
 *
 * Breaking is the dangerous step. Two contenders can both find the lock stale; the quicker one
 * removes it and takes its own; the slower one must not then remove that. So a breaker first takes
 * PATH.break, by this same protocol, and reads the lock a second time while it holds that guard.
 *
 * Every call here is synchronous, so tasks of one thread never interleave within an attempt.
 * Waiting is built on top, in `wait.ts`.
 */
import { LockLostError } from "./errors.ts";
import { removeFile } from "./files.ts";
import type { Holder } from "./holder.ts";
import { isDead } from "./identity.ts";
import { createLock, readLock } from "./lock-file.ts";
import { isOwnCreation, mayBeRetransmitted } from "./retransmission.ts";
import { guardOf, type Site } from "./site.ts";

const MAX_ROUNDS = 5;

export type Attempt = { taken: true } | { taken: false; holder: Holder | null };

/** One attempt to take the lock, without waiting. */
export function attempt(site: Site): Attempt {
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const doubtRefusal = mayBeRetransmitted(site);
    if (createLock(site)) return { taken: true };
    const holder = readLock(site);
    if (holder === null) continue; // Released since our create failed.
    if (doubtRefusal && isOwnCreation(site, holder)) return { taken: true };
    if (!isDead(holder, site.self)) return { taken: false, holder };
    if (breakStale(site, holder) === "guarded") return { taken: false, holder };
  }
  return { taken: false, holder: null };
}

/** `changed`: the lock is no longer the one we judged. `guarded`: someone else holds `.break`. */
export type BreakOutcome = "broken" | "changed" | "guarded";

/** Removes the lock of a holder that has been found dead. */
export function breakStale(site: Site, dead: Holder): BreakOutcome {
  // It must be the same holder. Another could release and exit between this read and the test of
  // its PID, and we would remove its successor's lock.
  const isStillStale = () => readLock(site)?.text === dead.text && isDead(dead, site.self);
  return breakGuarded(site, isStillStale, () => removeFile(site.fs, site.path));
}

/** Calls `remove` under the guard, if `isSameLock` holds there. */
export function breakGuarded(
  site: Site,
  isSameLock: () => boolean,
  remove: () => void,
): BreakOutcome {
  const guard = guardOf(site);
  if (!attempt(guard).taken) return "guarded";
  try {
    if (!isSameLock()) return "changed";
    remove();
    return "broken";
  } finally {
    dropGuard(guard);
  }
}

/** Nobody has a handle to try again with, and a guard left in a live name would block for good. */
function dropGuard(guard: Site, triesLeft = 3): void {
  try {
    giveBack(guard);
  } catch (error) {
    if (error instanceof LockLostError) return; // Forced away, so not ours to remove.
    if (triesLeft === 1) throw error;
    dropGuard(guard, triesLeft - 1);
  }
}

export function assertOurs(site: Site): void {
  const holder = readLock(site);
  if (holder?.text !== site.self.holder.text) throw new LockLostError(site.path, holder);
}

/** Unlike hg, we look first: after a forced break the lock may be someone else's. */
export function giveBack(site: Site): void {
  assertOurs(site);
  removeFile(site.fs, site.path);
}
