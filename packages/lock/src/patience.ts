import { LockHeldError, LockUsageError } from "./errors.ts";
import { duration } from "./printable.ts";
import type { LockStatus } from "./status.ts";

/** hg's default for `ui.timeout`. */
export const DEFAULT_TIMEOUT_MS = 600_000;

/** How to wait, for every kind of lock. */
export interface WaitOptions {
  /** 0 is one attempt and `Infinity` waits for ever. The default is hg's 600 s. */
  timeoutMs?: number;
  /** Ends the wait with the signal's reason. It has no effect once the lock is held. */
  signal?: AbortSignal;
  /** What the lock protects, for messages. */
  description?: string;
  /** Called once, if the lock has to be waited for. Throwing ends the wait. */
  onWait?: (status: LockStatus) => void;
  /** How long to wait before calling `onWait`. The default is 0. */
  warnAfterMs?: number;
}

/** How to take and hold, for every kind of lock. */
export interface HoldOptions extends WaitOptions {
  /** Called synchronously on the last release, while the lock is still in place. */
  onRelease?: () => void;
}

export function checkDuration(name: string, ms: unknown, path: string): void {
  if (ms === undefined || (typeof ms === "number" && ms >= 0)) return;
  throw new LockUsageError(`${name} must be 0 or more milliseconds, not ${String(ms)}`, path);
}

export function checkWaitOptions(path: string, { timeoutMs, warnAfterMs }: WaitOptions): void {
  checkDuration("timeoutMs", timeoutMs, path);
  checkDuration("warnAfterMs", warnAfterMs, path);
}

/** The clock of one wait: when to report it, and when to give up. */
export class Patience {
  readonly #options: WaitOptions;
  readonly #timeoutMs: number;
  readonly #giveUpAt: number;
  #reportAt: number;

  constructor(options: WaitOptions) {
    const { timeoutMs = DEFAULT_TIMEOUT_MS, warnAfterMs = 0, onWait } = options;
    const now = performance.now();
    this.#options = options;
    this.#timeoutMs = timeoutMs;
    this.#giveUpAt = now + timeoutMs;
    this.#reportAt = onWait ? now + warnAfterMs : Infinity;
  }

  get expired(): boolean {
    return performance.now() >= this.#giveUpAt;
  }

  get reportDue(): boolean {
    return performance.now() >= this.#reportAt;
  }

  /** How long until something is due. A report that found no holder is tried at the next wake. */
  get spareMs(): number {
    const now = performance.now();
    return Math.min(this.#giveUpAt, this.#reportAt > now ? this.#reportAt : Infinity) - now;
  }

  report(status: LockStatus): void {
    if (status.state === "free") return;
    this.#reportAt = Infinity;
    this.#options.onWait?.(status);
  }

  timeoutError(status: LockStatus): LockHeldError {
    const { description } = this.#options;
    const lock = description ? `the lock on ${description} (${status.path})` : status.path;
    const failure =
      this.#timeoutMs === 0
        ? `${lock} is busy`
        : `timed out after ${duration(this.#timeoutMs)} waiting for ${lock}`;
    return new LockHeldError(failure, status);
  }
}
