/**
 * Releases what is still held when the process ends, and lets it end as it would have.
 *
 * `signal-exit` doesn't fit: it ends a program whose own handler was added with `once`, and it
 * can't step aside for a synchronous wait without unloading its other users.
 */
import { setImmediate, setTimeout } from "node:timers";
import { runInNewContext } from "node:vm";
import { isMainThread } from "node:worker_threads";
import { errorCode } from "./system-error.ts";

export interface HeldUntilExit {
  readonly path: string;
  releaseAtExit(): void;
}

// Workers get no signals. PID 1 survives any signal it has no handler for, so it keeps its locks.
const SIGNALS: NodeJS.Signals[] =
  isMainThread && process.pid !== 1 ? ["SIGINT", "SIGTERM", "SIGHUP"] : [];
const OUR_LISTENER = Symbol.for("hgkit.signalListener");
const MAX_LINGER_MS = 10_000;

const held: HeldUntilExit[] = [];
let exitHooked = false;
let listening = false;
let blocked = false;
let reviewPending = false;
let lingerMs = 1;
let lingering: NodeJS.Timeout | undefined;

export function releaseOnExit(lock: HeldUntilExit): void {
  held.push(lock);
  if (!exitHooked) process.on("exit", releaseAll);
  exitHooked = true;
  listen();
  reviewSoon();
}

export function forgetOnExit(lock: HeldUntilExit): void {
  if (held.at(-1) === lock) held.pop();
  else held.splice(held.indexOf(lock), 1);
  reviewSoon();
}

export function pathsHeldByThisThread(): string[] {
  return held.map((lock) => lock.path);
}

function listen(): void {
  if (listening || blocked) return;
  listening = true;
  // First in line, to see a `once` handler before it removes itself.
  for (const signal of SIGNALS) process.prependListener(signal, onSignal);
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
    if (held.length === 0 || SIGNALS.length === 0 || programHandles("SIGINT")) return block();
    return runInNewContext("block()", { block }, { breakOnSigint: true, displayErrors: false });
  } catch (error) {
    if (errorCode(error) === "ERR_SCRIPT_EXECUTION_INTERRUPTED") endBy("SIGINT");
    throw error;
  } finally {
    blocked = wasBlocked;
    if (held.length > 0) listen();
  }
}

function stopListening(): void {
  listening = false;
  for (const signal of SIGNALS) process.off(signal, onSignal);
}

/**
 * Turns the event loop once more, to deliver a signal that came during synchronous work, and then
 * stops listening if idle. Node drops a signal that arrives just as its last listener goes, so a
 * program that locks again and again keeps the listeners for longer each time.
 */
function reviewSoon(): void {
  if (reviewPending) return;
  reviewPending = true;
  afterPoll(() => {
    reviewPending = false;
    if (held.length > 0 || lingering) return;
    lingering = setTimeout(afterPoll, lingerMs, stopIfIdle).unref();
    lingerMs = Math.min(lingerMs * 2, MAX_LINGER_MS);
  });
}

function stopIfIdle(): void {
  lingering = undefined;
  if (held.length === 0 && !reviewPending) stopListening();
}

function afterPoll(callback: () => void): void {
  setImmediate(() => setImmediate(callback));
}

function onSignal(signal: NodeJS.Signals): void {
  if (!programHandles(signal)) endBy(signal);
}
// Lets another copy of hgkit tell this listener from the program's.
Object.assign(onSignal, { [OUR_LISTENER]: true });

function endBy(signal: NodeJS.Signals): void {
  releaseAll();
  stopListening();
  // Windows can't send SIGHUP.
  process.kill(process.pid, process.platform === "win32" ? "SIGINT" : signal);
}

function programHandles(signal: NodeJS.Signals): boolean {
  const others = process.listeners(signal).filter((listener) => !(OUR_LISTENER in listener));
  return others.length > signalExitListeners();
}

/** `signal-exit` defers to other listeners as we do; unless we count it out, neither would act. */
function signalExitListeners(): number {
  const version4 = Reflect.get(globalThis, Symbol.for("signal-exit emitter"));
  const version3 = Reflect.get(process, "__signal_exit_emitter__");
  return (version4?.count ?? 0) + (version3?.count ?? 0);
}

function releaseAll(): void {
  // Newest first: wlock goes after the store lock.
  for (const lock of held.toReversed()) {
    try {
      lock.releaseAtExit();
    } catch {
      // Nobody is left to tell, and a lock that stays behind is merely stale.
    }
  }
}
