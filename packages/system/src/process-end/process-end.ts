/**
 * Releases this thread's locks however the process ends, if it can still run JavaScript.
 * While the thread holds no lock, nothing listens.
 */
import { nextTurn } from "../clock.ts";
import { ExitListener } from "./exit.ts";
import { isHgkits } from "./mark.ts";
import { SignalListener } from "./signals.ts";
import { followWrites, waitForWrites } from "./writes.ts";

interface Held {
  readonly releaseOnSignal: boolean;
  readonly kind: { path: string; finishRelease?(): void; keepsAtExit?(): string[] };
  releaseQuietly(): void;
}

const held: Held[] = [];
const wantsSignals = (lock: Held) => lock.releaseOnSignal;
const exit = new ExitListener(releaseAll);
export const signals = new SignalListener(() => held.some(wantsSignals), releaseAll, reviewSoon);
const overtaken = new WeakSet<object>();
let isReviewDue = false;

export function remember(lock: Held): void {
  held.push(lock);
  if (!exit.isListening) {
    exit.start();
    process.on("newListener", keepOurPlace);
    followWrites(true);
  }
  reviewSoon();
}

export function forget(lock: Held): void {
  if (held.at(-1) === lock) held.pop();
  else held.splice(held.indexOf(lock), 1);
  void signals.stopIfUnwanted();
  reviewSoon();
}

/** Reviews the listeners once the running code has ended, however many locks it takes. */
function reviewSoon(): void {
  if (isReviewDue) return;
  isReviewDue = true;
  // A tick that a promise job asks for comes after all promise jobs, and before any event.
  void Promise.resolve().then(() => process.nextTick(review));
  // A test's fake timers may never give that tick.
  void nextTurn().then(review);
}

function review(): void {
  if (!isReviewDue) return;
  isReviewDue = false;
  signals.update();
  if (held.length > 0) {
    exit.start();
  } else {
    exit.stop();
    process.off("newListener", keepOurPlace);
    followWrites(false);
  }
}

/** Our signal listeners must stay the first of their kind, and our exit listener the last. */
function keepOurPlace(event: string | symbol, listener: object): void {
  if (!/^(exit|SIG\w+)$/.test(String(event)) || isHgkits(listener)) return;
  if (!overtaken.has(listener)) reviewSoon();
  // We move behind each exit listener only once, since its library may also want to be last.
  if (event === "exit") overtaken.add(listener);
}

function releaseAll(): void {
  // If a write may still be under way, keep the locks. A stale lock can be broken, but a write
  // after the release could corrupt the repository.
  if (held.length === 0 || !waitForWrites()) return;
  const kept = new Set(held.flatMap(({ kind }) => kind.keepsAtExit?.() ?? []));
  // Newest first: wlock goes after the store lock.
  for (const lock of held.toReversed().filter(({ kind }) => !kept.has(kind.path))) {
    lock.releaseQuietly();
    lock.kind.finishRelease?.();
  }
}
