import { clearTimeout, setTimeout } from "node:timers";

const LONGEST_TIMER_MS = 2 ** 31 - 1;

// One listener a signal, however many waiters share it: Node warns at ten, and slows down after.
const waitersBySignal = new WeakMap<AbortSignal, Set<Waiter>>();

function wakeAll(this: AbortSignal): void {
  for (const waiter of waitersBySignal.get(this) ?? []) waiter.wake();
}

/** A task's sleep, which a change to the lock or an abort cuts short. */
export class Waiter {
  ahead: Waiter | undefined;
  behind: Waiter | undefined;
  readonly #signal: AbortSignal | undefined;
  #resume: (() => void) | undefined;
  #timer: NodeJS.Timeout | undefined;
  #wokenEarly = false;

  constructor(signal: AbortSignal | undefined) {
    this.#signal = signal;
    if (!signal) return;
    const waiters = waitersBySignal.get(signal) ?? new Set();
    if (waiters.size === 0) signal.addEventListener("abort", wakeAll);
    waitersBySignal.set(signal, waiters.add(this));
  }

  sleep(ms: number): Promise<void> {
    return new Promise((resolve) => {
      this.#resume = resolve;
      if (this.#wokenEarly) this.wake();
      else this.#timer = setTimeout(() => this.wake(), Math.max(1, Math.min(ms, LONGEST_TIMER_MS)));
    });
  }

  wake(): void {
    clearTimeout(this.#timer);
    this.#wokenEarly = this.#resume === undefined;
    this.#resume?.();
    this.#resume = undefined;
  }

  close(): void {
    const waiters = this.#signal && waitersBySignal.get(this.#signal);
    waiters?.delete(this);
    if (waiters?.size === 0) this.#signal?.removeEventListener("abort", wakeAll);
  }
}
