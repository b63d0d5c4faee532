/** The public calls: make an attempt, wait, hand out a handle. */
import { nextTurn, signals, withCleanUp } from "@hgkit/system";
import { chooseLock } from "./choose.ts";
import type { Lock } from "./holding/handle.ts";
import type { LockOptions } from "./options.ts";
import { keepUnless, throwIfCancelled, type WaitOptions } from "./waiting/deadline.ts";
import { type Waitable, wait, waitSync } from "./waiting/wait.ts";

const whileBlocked = (block: () => Lock) => signals.whileBlocked(block);

/**
 * Takes the Mercurial lock at `path`, waiting while someone else has it.
 * Tasks of one thread are served in arrival order.
 * @throws `LockHeldError` at the timeout, and `LockUnavailableError` if the lock can't be made.
 */
export async function acquire(path: string | URL, options: LockOptions = {}): Promise<Lock> {
  return await waitFor(chooseLock(path, options), options);
}

/**
 * Like `acquire`, but blocks the thread while it waits.
 * @throws `LockHeldError` at the timeout, and `LockUnavailableError` if the lock can't be made.
 */
export function acquireSync(path: string | URL, options: LockOptions = {}): Lock {
  signals.noteSyncLock();
  return waitSync<Lock>(chooseLock(path, options), options, whileBlocked);
}

/**
 * Runs the callback under the lock, and releases it however the callback ends.
 * If the release fails too, you get the callback's error, with the other as its `suppressed`.
 * @throws `LockHeldError` at the timeout, `LockUnavailableError` if the lock can't be made, and
 * `LockLostError` if it was taken away meanwhile.
 */
export async function withLock<T>(
  path: string | URL,
  section: (lock: Lock) => T | PromiseLike<T>,
  options?: LockOptions,
): Promise<T> {
  return await runUnderLock(await acquire(path, options), section, options);
}

/**
 * Like `withLock`, but blocks the thread while it waits.
 * @throws `LockHeldError` at the timeout, `LockUnavailableError` if the lock can't be made, and
 * `LockLostError` if it was taken away meanwhile.
 */
export function withLockSync<T>(
  path: string | URL,
  section: (lock: Lock) => T,
  options?: LockOptions,
): T {
  const lock = acquireSync(path, options);
  return withCleanUp(
    () => section(lock),
    () => lock.release(),
  ) as T;
}

/** Waits for a lock of any kind. */
export function waitFor<Won extends { release(): unknown }>(
  kind: Waitable<Won>,
  options: WaitOptions,
): Promise<Won> {
  const winning = wait(kind, options);
  const { isListening } = signals;
  if (!isListening && !options.signal) return winning;
  return winning.then(async (won) => {
    // A loop of locks that never lets the event loop turn would keep a signal from our listener.
    if (isListening) await nextTurn();
    return keepUnless(won, () => throwIfCancelled(options.signal));
  });
}

/** Runs `section` under a lock of any kind, and releases it. */
export function runUnderLock<L extends { release(): unknown }, T>(
  lock: L,
  section: (lock: L) => T | PromiseLike<T>,
  options: WaitOptions | undefined,
): Promise<T> {
  const work = () => {
    throwIfCancelled(options?.signal);
    return section(lock);
  };
  return runThenRelease(work, () => lock.release());
}

/** By the time the caller goes on, our signal listeners are gone, unless another lock wants them. */
export async function runThenRelease<T>(
  work: () => T | PromiseLike<T>,
  release: () => unknown,
): Promise<T> {
  try {
    return await withCleanUp(work, release);
  } finally {
    if (signals.isListening) await signals.stopIfUnwanted();
  }
}
