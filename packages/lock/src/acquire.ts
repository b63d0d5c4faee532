import { Claim, type LockOptions } from "./claim.ts";
import { type Lock, runHolding } from "./handle.ts";
import { waitFor, waitForSync } from "./wait.ts";

/**
 * Takes the Mercurial lock at `path`, waiting while someone else has it.
 * Tasks of one thread are served in arrival order.
 */
export async function acquire(path: string, options: LockOptions = {}): Promise<Lock> {
  const claim = new Claim(path, options);
  return await waitFor(claim, claim.place.line, options);
}

/** Like `acquire`, but blocks the thread while it waits. */
export function acquireSync(path: string, options: LockOptions = {}): Lock {
  return waitForSync(new Claim(path, options), options);
}

/**
 * Runs `section` under the lock, and releases it however the section ends.
 * If both throw, the section's error wins and carries the other as `suppressed`.
 */
export async function withLock<T>(
  path: string,
  section: (lock: Lock) => T | PromiseLike<T>,
  options?: LockOptions,
): Promise<T> {
  return await runHolding(await acquire(path, options), section);
}

/** Like `withLock`, but blocks the thread while it waits. */
export function withLockSync<T>(
  path: string,
  section: (lock: Lock) => T,
  options?: LockOptions,
): T {
  return runHolding(acquireSync(path, options), section) as T;
}
