/** Releases this thread's locks as the process ends. While it holds none, nothing listens. */
import { isMainThread } from "node:worker_threads";
import { nextTurn } from "../system/clock.ts";
import { isHgkits, marked, SignalListener } from "./signals.ts";

interface Held {
  readonly releaseOnSignal: boolean;
  readonly kind: { finishRelease?(): void };
  releaseQuietly(): void;
}

// File calls in the thread pool, and worker threads that we expect to hear from.
const WRITERS = isMainThread ? /^(FSReq|CloseReq|MessagePort)/ : /^(FSReq|CloseReq)/;

const held: Held[] = [];
let isHooked = false;
let isReviewDue = false;

export const signals = new SignalListener(() => held.some(wantsSignals), releaseAll);
const wantsSignals = (lock: Held) => lock.releaseOnSignal;

export function remember(lock: Held): void {
  held.push(lock);
  if (!isHooked) process.on("exit", onExit);
  isHooked = true;
  reviewSoon();
}

export function forget(lock: Held): void {
  if (held.at(-1) === lock) held.pop();
  else held.splice(held.indexOf(lock), 1);
  reviewSoon();
}

/** Brings the listeners in line with what is held, once a turn however many locks come and go. */
export function reviewSoon(): void {
  if (isReviewDue) return;
  isReviewDue = true;
  void nextTurn().then(() => {
    isReviewDue = false;
    process.off("exit", onExit);
    isHooked = held.length > 0;
    // Last, so that the program's own exit listeners still have their locks.
    if (isHooked) process.on("exit", onExit);
    signals.update();
  });
}

const onExit = marked((): void => {
  const listeners = process.listeners("exit");
  const later = listeners.slice(listeners.indexOf(onExit) + 1);
  // `signal-exit` wraps `emit`, and so runs its callbacks after every listener.
  if (later.every(isHgkits) && !Object.hasOwn(process, "emit")) releaseAll();
  // The program may write yet. This runs after that, unless `process.exit` leaves the locks stale.
  else void Promise.resolve().then(releaseAll);
});

/** A stale lock is cleared by the next writer, while a write after the release is a corruption. */
function releaseAll(): void {
  if (process.getActiveResourcesInfo().some((resource) => WRITERS.test(resource))) return;
  // Newest first: wlock goes after the store lock.
  for (const lock of held.toReversed()) {
    lock.releaseQuietly();
    lock.kind.finishRelease?.();
  }
}
