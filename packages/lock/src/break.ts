import { LockHeldError } from "./errors.ts";
import type { LockFileOptions } from "./file-system.ts";
import { removeFile, statLock } from "./files.ts";
import type { Holder } from "./holder.ts";
import { isDead } from "./identity.ts";
import { inspect } from "./inspect.ts";
import { readLock } from "./lock-file.ts";
import { hasOwnGuard } from "./own-guard.ts";
import { type BreakOutcome, breakGuarded, breakStale } from "./protocol.ts";
import { guardOf, type Site, siteOf } from "./site.ts";
import type { LockStatus } from "./status.ts";

/** Options of `breakLock`. */
export interface BreakOptions extends LockFileOptions {
  /** Break the lock whoever has it. A holder that is still at work is then unprotected. */
  force?: boolean;
  /** Also break a `suspect` lock, which hg would wait on. */
  breakSuspect?: boolean;
  /** An earlier result of `inspectLock`: only that very lock is removed, never a successor. */
  inspected?: LockStatus;
}

/** Mercurial's `testlock`: gives the valid holder, else null, and breaks a dead holder's lock. */
export function testLock(path: string, options: LockFileOptions = {}): Holder | null {
  const site = siteOf(path, options);
  for (;;) {
    const holder = readLock(site);
    if (holder === null || !isDead(holder, site.self)) return holder;
    const outcome = breakStale(site, holder);
    if (outcome !== "changed") return outcome === "broken" ? null : holder;
  }
}

/**
 * Removes a stale lock, or others as the options allow, and says whether it did.
 * Throws `LockHeldError` when someone has the lock's `.break`; break that path first.
 */
export function breakLock(path: string, options: BreakOptions = {}): boolean {
  const site = siteOf(path, options);
  const status = options.inspected ?? inspect(site);
  const { state } = status;
  const allowed =
    options.force || state === "stale" || (state === "suspect" && options.breakSuspect);
  if (state === "free" || !allowed) return false;
  if (options.force && status.guard && hasOwnGuard(status))
    breakInspected(guardOf(site), status.guard);
  const outcome = breakInspected(site, status);
  if (outcome === "guarded") {
    const guard = guardOf(site);
    const failure = `cannot break ${site.path}, because ${guard.path} is in the way`;
    throw new LockHeldError(failure, inspect(guard));
  }
  return outcome === "broken";
}

export function breakInspected(site: Site, seen: LockStatus): BreakOutcome {
  const isSameLock = () => {
    const { state } = inspect(site);
    if (state !== seen.state && state !== "stale") return false;
    // The guard doesn't stop a live holder from handing over, so this comes last, and is quick.
    const createdAtMs = Number(statLock(site.fs, site.path)?.mtimeMs);
    return createdAtMs === seen.createdAtMs && readLock(site)?.text === seen.holder?.text;
  };
  return breakGuarded(site, isSameLock, () => removeFile(site.fs, site.path));
}
