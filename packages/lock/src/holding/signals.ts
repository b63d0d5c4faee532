/**
 * Listens for fatal signals, without ever swallowing one.
 *
 * A listener replaces a signal's default action and runs only when the event loop turns, and Node
 * drops a signal whose listener goes before then. So we start listening only once a lock has been
 * held across a turn, and stop only straight after another.
 */
import { constants } from "node:os";
import { isMainThread } from "node:worker_threads";
import * as clock from "../system/clock.ts";

// Workers get no signals. A test runner's sandbox has a copy of `process`, which swallows them.
const SIGNALS: NodeJS.Signals[] =
  isMainThread && process.on instanceof Function ? ["SIGINT", "SIGTERM", "SIGHUP"] : [];
/** A longer turn may have run the program's own code, with a signal waiting behind it. */
const QUIET_TURN_MS = 2;
/** Each stop is a gap of microseconds that a signal could fall in, so they are kept rare. */
const REST_MS = 250;
const LOOP_LENGTH = 3;
/** By this mark, copies of hgkit in one process tell each other's listeners from the program's. */
const MARK = Symbol.for("hgkit.signalListener");

export const isHgkits = (listener: object) => MARK in listener;
export const marked = <T extends object>(listener: T) => Object.assign(listener, { [MARK]: true });

export class SignalListener {
  isListening = false;
  #stoppedAt = -Infinity;
  #cancelRest: (() => void) | undefined;
  #syncLocks = 0;

  constructor(
    readonly isWanted: () => boolean,
    readonly beforeDying: () => void,
  ) {}

  /** Starts or stops listening. Call it from a new turn of the event loop. */
  readonly update = (): void => {
    this.#cancelRest?.();
    this.#syncLocks = 0;
    if (!this.isWanted()) return void this.stopIfUnwanted(Infinity);
    const restMs = this.#stoppedAt + REST_MS - clock.now();
    if (restMs > 0) this.#cancelRest = clock.after(restMs, this.update);
    if (restMs > 0 || SIGNALS.length === 0) return;
    if (!this.isListening) process.on("beforeExit", this.#beforeExit);
    this.isListening = true;
    // First in line, so that we have left by the time other listeners count themselves.
    for (const signal of SIGNALS) {
      if (!process.listeners(signal).includes(this.#onSignal))
        process.prependListener(signal, this.#onSignal);
    }
  };

  async stopIfUnwanted(maxTurns: number): Promise<void> {
    for (let turns = 0; this.isListening && !this.isWanted() && turns < maxTurns; turns++) {
      await clock.nextTurn();
      const before = clock.now();
      await clock.nextTurn();
      // A program that is never quiet gets rid of us in the end.
      if (clock.now() - before < QUIET_TURN_MS + turns / 4 && !this.isWanted()) this.stop();
    }
  }

  /** A synchronous loop may never let the turn come that we are waiting for. */
  noteSyncLock(): void {
    if (this.isListening && !this.isWanted() && ++this.#syncLocks >= LOOP_LENGTH) this.stop();
  }

  stop(): void {
    if (!this.isListening) return;
    this.isListening = false;
    this.#stoppedAt = clock.now();
    for (const signal of SIGNALS) process.off(signal, this.#onSignal);
    process.off("beforeExit", this.#beforeExit);
  }

  readonly #beforeExit = () => void clock.nextTurn().then(() => this.stop());

  readonly #onSignal = marked((signal: NodeJS.Signals) => {
    const [first, ...others] = process.listeners(signal);
    process.off(signal, this.#onSignal);
    // The program's own listeners decide. Several copies of hgkit each release, and the last kills.
    if (first !== this.#onSignal || !others.every(isHgkits))
      return void clock.nextTurn().then(this.update);
    this.beforeDying();
    if (others.length > 0) return;
    // Windows can't send SIGHUP.
    process.kill(process.pid, process.platform === "win32" ? "SIGINT" : signal);
    process.exit(128 + constants.signals[signal]); // With the locks gone, it must not go on.
  });
}
