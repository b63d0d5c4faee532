import { duration, ignore, now, quietly, throwIfAborted, trail } from "@hgkit/system";
import { advise } from "../diagnosis/advice.ts";
import { LockHeldError, type LockStatus } from "../diagnosis/status.ts";
import { LockUsageError } from "../files/errors.ts";

/** hg's default for `ui.timeout`. */
export const DEFAULT_TIMEOUT_MS = 600_000;

/** How to wait, for every kind of lock. */
export interface WaitOptions {
  /**
   * 0 is one attempt and `Infinity` waits for ever. The default is hg's 600 s, or for a
   * repository's calls its `ui.timeout`.
   */
  timeoutMs?: number;
  /** Ends the wait with the signal's reason. It has no effect once the lock is held. */
  signal?: AbortSignal;
  /** What the lock protects, for messages. */
  description?: string;
  /** Called once, if the lock has to be waited for. Throwing ends the wait. */
  onWait?: (status: LockStatus) => void;
  /** Called when a wait that `onWait` reported has succeeded. */
  onWaitEnd?: (waitedMs: number) => void;
  /** How long to wait before calling `onWait`. The default is 0. */
  warnAfterMs?: number;
}

export function checkDuration(name: string, ms: unknown, path: string): void {
  if (ms === undefined || (typeof ms === "number" && ms >= 0)) return;
  throw new LockUsageError(`${name} must be 0 or more milliseconds, not ${String(ms)}`, path);
}

/**
 * Throws if the signal has aborted, unless by a timeout, as `AbortSignal.timeout` does. That counts
 * as a deadline, so the wait still gets a last attempt.
 */
export function throwIfCancelled(signal: AbortSignal | undefined): void {
  if (signal?.aborted && signal.reason?.name !== "TimeoutError") throw signal.reason;
}

/** What a wait ends with. Only a wait that takes a lock has something to release. */
export type Outcome = object & { release?(): unknown };

/** Gives back a lock that was won, unless `check` throws. Then it is released. */
export function keepUnless<Won extends Outcome>(won: Won, check: () => void): Won {
  try {
    check();
    return won;
  } catch (error) {
    quietly(() => Promise.resolve(won.release?.()).catch(ignore));
    throw error;
  }
}

/** The clock of one wait: when to report it, and when to give up. */
export class Deadline {
  readonly #options: WaitOptions;
  readonly #timeoutMs: number;
  readonly #startedAt = now();
  #reported = false;

  constructor(path: string, options: WaitOptions) {
    checkDuration("timeoutMs", options.timeoutMs, path);
    checkDuration("warnAfterMs", options.warnAfterMs, path);
    throwIfAborted(options.signal);
    this.#options = options;
    this.#timeoutMs = options.timeoutMs ?? DEFAULT_TIMEOUT_MS;
  }

  get waitedMs(): number {
    return now() - this.#startedAt;
  }

  /** Whether the next attempt is the last. A cancelled wait gets none. */
  isUp(): boolean {
    const { signal } = this.#options;
    throwIfCancelled(signal);
    return signal?.aborted || this.waitedMs >= this.#timeoutMs;
  }

  /** Calls `onWait` if it is due. Gives the time left until it is due, or until the deadline. */
  spareMs(inspect: () => LockStatus): number {
    const { onWait, warnAfterMs = 0 } = this.#options;
    const waitedMs = this.waitedMs;
    if (onWait && waitedMs < warnAfterMs) return Math.min(warnAfterMs, this.#timeoutMs) - waitedMs;
    const status = onWait && !this.#reported && inspect();
    if (status && status.state !== "free") {
      this.#reported = true;
      onWait(status);
    }
    return this.#timeoutMs - this.waitedMs;
  }

  succeed<Won extends Outcome>(won: Won): Won {
    return keepUnless(won, () => {
      if (this.#reported) this.#options.onWaitEnd?.(this.waitedMs);
      throwIfCancelled(this.#options.signal);
    });
  }

  /**
   * Call after the last attempt fails. Throws, unless a witness's answer is still to come
   * (`isUndecided`). An aborted signal throws even then.
   */
  failUnless(isUndecided: boolean | undefined, inspect: () => LockStatus): void {
    const { description, signal } = this.#options;
    throwIfAborted(signal);
    if (isUndecided) return;
    const status = inspect();
    trail("wait", status.path, "timed out");
    const lock = description ? `the lock on ${description} (${status.path})` : status.path;
    const waited = `timed out after ${duration(this.#timeoutMs)} waiting for ${lock}`;
    const moved = {
      summary: "it keeps changing hands",
      ...advise({ kind: "text", text: "try again, or wait longer" }),
    };
    throw new LockHeldError(
      this.#timeoutMs === 0 ? `${lock} is busy` : waited,
      status.blocking ? status : { ...status, ...moved, state: "held", blocking: true },
    );
  }
}
