/**
 * Listens for fatal signals while locks are held. Node runs a listener only when the event loop
 * turns, so most of this is about not swallowing signals during synchronous code.
 */
import { setImmediate, setTimeout } from "node:timers";
import { runInNewContext } from "node:vm";
import { isMainThread } from "node:worker_threads";
import { endBy, OUR_LISTENER, programHandles } from "./fatal-signal.ts";
import { held } from "./held.ts";
import { errorCode } from "./system-error.ts";

// Workers get no signals. PID 1 survives any signal it has no handler for, so it keeps its locks.
const SIGNALS: NodeJS.Signals[] =
  isMainThread && process.pid !== 1 ? ["SIGINT", "SIGTERM", "SIGHUP"] : [];
const LONGEST_STALL_MS = 250;
const LONGEST_LINGER_MS = 10_000;

let listening = false;
let blocked = false;
/** When we asked for the turn of the event loop that hasn't come yet. */
let reviewAskedAt: number | undefined;
let lingerMs = 1;
let lingering = false;

/** Call once a lock has been added to `held`. */
export function listenForSignals(): void {
  // A program that locks again and again without yielding would be deaf to signals for good.
  const stalled =
    reviewAskedAt !== undefined && performance.now() - reviewAskedAt > LONGEST_STALL_MS;
  if (stalled && held.length === 1) stopListening();
  else listen();
  reviewSoon();
}

/**
 * Runs code that blocks the event loop, where a listener would only swallow signals.
 * Ctrl-C still releases the locks already held; other signals leave them stale.
 */
export function blockInterruptibly<T>(block: () => T): T {
  const wasBlocked = blocked;
  blocked = true;
  stopListening();
  try {
    const needsCleanUp = held.length > 0 || process.listenerCount("SIGINT") > 0;
    if (!needsCleanUp || SIGNALS.length === 0 || programHandles("SIGINT")) return block();
    return runInNewContext("block()", { block }, { breakOnSigint: true, displayErrors: false });
  } catch (error) {
    if (errorCode(error) === "ERR_SCRIPT_EXECUTION_INTERRUPTED") endBy("SIGINT");
    throw error;
  } finally {
    blocked = wasBlocked;
    if (held.length > 0) listen();
  }
}

/**
 * Turns the event loop once more, to deliver a signal that came during synchronous work, and then
 * stops listening if idle. Node drops a signal that arrives just as its last listener goes, so a
 * program that locks again and again keeps the listeners for longer each time.
 */
export function reviewSoon(): void {
  if (reviewAskedAt !== undefined) return;
  reviewAskedAt = performance.now();
  afterPoll(() => {
    reviewAskedAt = undefined;
    if (held.length > 0) listen();
    if (held.length > 0 || lingering) return;
    lingering = true;
    setTimeout(afterPoll, lingerMs, stopIfIdle).unref();
    lingerMs = Math.min(lingerMs * 2, LONGEST_LINGER_MS);
  });
}

function stopIfIdle(): void {
  lingering = false;
  if (held.length === 0 && reviewAskedAt === undefined) stopListening();
}

function afterPoll(callback: () => void): void {
  setImmediate(() => setImmediate(callback));
}

function listen(): void {
  if (listening || blocked) return;
  listening = true;
  // First in line, to see a `once` handler before it removes itself.
  for (const signal of SIGNALS) process.prependListener(signal, onSignal);
}

function stopListening(): void {
  if (listening) for (const signal of SIGNALS) process.off(signal, onSignal);
  listening = false;
}

function onSignal(signal: NodeJS.Signals): void {
  if (!programHandles(signal)) {
    stopListening();
    endBy(signal);
    listen();
  }
  // The program's handler may raise the signal again, which takes another turn to arrive.
  reviewAskedAt = undefined;
  reviewSoon();
}
Object.assign(onSignal, { [OUR_LISTENER]: true });
