/**
 * Stands in for the default action of the fatal signals: it releases the locks, and then lets the
 * signal kill. A program that listens for a signal itself decides what that signal does.
 *
 * Node runs a listener only when the event loop turns, and drops a signal whose listener goes
 * before then. So we start listening when the program waits with a lock held, and stop straight
 * after the event loop has read its signals. Synchronous code in between is as killable as it is
 * without us.
 */
import { constants } from "node:os";
import { runInNewContext } from "node:vm";
import { isMainThread } from "node:worker_threads";
import { nextTurn, sleepSync } from "../clock.ts";
import { errorCode, quietly } from "../errors.ts";
import { isHgkits, marked } from "./mark.ts";
import * as signalExit from "./signal-exit.ts";

const SIGNALS: NodeJS.Signals[] = ["SIGINT", "SIGTERM", "SIGHUP"];
/** Does nothing by default. We send it to ourselves, unless the program listens for it. */
const HARMLESS_SIGNAL = "SIGURG";
/** Reached only if a listener that we can't see, from `Deno.addSignalListener`, takes the signal. */
const LONGEST_WAIT_TO_BE_KILLED_MS = 2000;
const isRealProcess = process.on instanceof Function;

/** Workers get no signals. Nor does a test runner's sandbox, which has a copy of `process`. */
const getsSignals = () => isMainThread && isRealProcess;

/**
 * | State     | When           | Goes on to                                                  |
 * | --------- | -------------- | ----------------------------------------------------------- |
 * | off       | at first       | listening, when the program waits and a task wants signals  |
 * | listening | `isListening`  | stopping, when no task does; off, when the thread blocks    |
 * | stopping  | `#stopping`    | off, once the signals are read; listening, if wanted again  |
 */
export class SignalListener {
  isListening = false;
  #stopping: Promise<void> | undefined;
  #syncLocks = 0;

  constructor(
    readonly isWanted: () => boolean,
    readonly beforeDying: () => void,
    readonly updateSoon: () => void,
  ) {}

  /** Call when the program is about to wait. */
  update(): void {
    if (!getsSignals() || !(this.isListening || this.isWanted())) return;
    if (!this.isListening) process.on("removeListener", this.#keepCatching);
    this.isListening = true;
    for (const signal of SIGNALS) this.#goFirst(signal);
    // A listener keeps no process alive, so turn the event loop once more to read a late signal.
    process.off("beforeExit", oneMoreTurn);
    process.once("beforeExit", oneMoreTurn);
  }

  stopIfUnwanted(): Promise<void> | undefined {
    if (!this.isListening || this.isWanted()) return undefined;
    this.#stopping ??= afterSignalsAreRead(() => {
      this.#stopping = undefined;
      this.#syncLocks = 0;
      if (!this.isWanted()) this.#stop();
    });
    return this.#stopping;
  }

  /**
   * Call for each synchronous lock. A loop of them never lets the event loop turn, so a pending
   * `stopIfUnwanted` would never finish. We stop listening here, to keep the process killable.
   */
  noteSyncLock(): void {
    if (this.#stopping && !this.isWanted() && ++this.#syncLocks > 2) this.#stop();
  }

  /**
   * Runs code that blocks the thread, where a listener would only put signals off. SIGINT is the
   * one signal that can interrupt such code and let us clean up, even beside `signal-exit`.
   */
  whileBlocked<T>(block: () => T): T {
    this.#stop();
    this.updateSoon();
    const needsCleanUp = this.isWanted() || process.listenerCount("SIGINT") > 0;
    if (!getsSignals() || !needsCleanUp || programListensFor("SIGINT")) return block();
    try {
      return runInNewContext("block()", { block }, { breakOnSigint: true, displayErrors: false });
    } catch (error) {
      if (errorCode(error) !== "ERR_SCRIPT_EXECUTION_INTERRUPTED") throw error;
      this.#goFirst("SIGINT");
      process.emit("SIGINT", "SIGINT");
      return this.whileBlocked(block); // The process was spared.
    }
  }

  #goFirst(signal: NodeJS.Signals): void {
    const listeners = process.listeners(signal);
    const place = listeners.indexOf(this.#onSignal);
    if (place >= 0 && listeners.slice(0, place).every(isHgkits)) return;
    // In this order, so that the signal is never without a listener.
    process.prependListener(signal, this.#onSignal);
    if (place >= 0) process.off(signal, this.#onSignal);
  }

  #stop(): void {
    process.off("removeListener", this.#keepCatching);
    // Node stops catching a signal only when a listener is removed. Ours may be off already, so we
    // add it back before we remove it.
    for (const signal of this.isListening ? SIGNALS : []) this.#goFirst(signal);
    for (const signal of SIGNALS) process.off(signal, this.#onSignal);
    process.off("beforeExit", oneMoreTurn);
    this.isListening = false;
  }

  /**
   * A program that removes a signal's last listener may be about to raise the signal again.
   * Emitting `newListener` makes Node go on catching it, while the program still sees no listener.
   */
  readonly #keepCatching = (event: string | symbol): void => {
    if (!SIGNALS.includes(event as NodeJS.Signals)) return;
    (process as NodeJS.EventEmitter).emit("newListener", event, this.#onSignal);
    void Promise.resolve().then(() => this.update());
  };

  readonly #onSignal = marked((signal: NodeJS.Signals): void => {
    // Many listeners act only when they are the last, so ours leaves while they run.
    if (programListensFor(signal)) process.off(signal, this.#onSignal);
    // If another copy of hgkit still listens ahead of us, it has found that the process lives on.
    else if (process.listeners(signal)[0] === this.#onSignal) this.#dieBy(signal);
  });

  #dieBy(signal: NodeJS.Signals): void {
    if (!signalExit.runCallbacks(null, signal)) return;
    this.beforeDying();
    this.#stop();
    // Each copy of hgkit releases its own locks, and the last kills.
    if (process.listeners(signal).some(isHgkits)) return;
    process.removeAllListeners(signal);
    // Windows can't send SIGHUP.
    process.kill(process.pid, process.platform === "win32" ? "SIGINT" : signal);
    // Deno kills from another thread, a moment later. Exiting first would hide the signal.
    if (process.versions.deno) sleepSync(LONGEST_WAIT_TO_BE_KILLED_MS);
    process.exit(128 + constants.signals[signal]); // With the locks gone, it must not go on.
  }
}

function programListensFor(signal: NodeJS.Signals): boolean {
  const others = process.listeners(signal).filter((listener) => !isHgkits(listener));
  return others.length > signalExit.listenerCount();
}

function oneMoreTurn(): void {
  void nextTurn();
}

/**
 * Calls back just after the event loop has read its signals. A turn of the loop reads them last,
 * after callbacks that may take long, but only if a signal was pending as the turn began. So we
 * send ourselves a harmless one.
 */
async function afterSignalsAreRead(callback: () => void): Promise<void> {
  const ignore = marked(() => {});
  await nextTurn();
  if (process.platform !== "win32" && process.listeners(HARMLESS_SIGNAL).every(isHgkits))
    quietly(() => {
      process.on(HARMLESS_SIGNAL, ignore);
      process.kill(process.pid, HARMLESS_SIGNAL);
    });
  await nextTurn();
  callback();
  process.off(HARMLESS_SIGNAL, ignore);
}
