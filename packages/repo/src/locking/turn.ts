import {
  advise,
  checkDuration,
  type LockStatus,
  throwIfCancelled,
  type WaitOptions,
} from "@hgkit/lock";
import {
  after,
  Mutex,
  nextTurn,
  now,
  printable,
  signals,
  throwIfAborted,
  trail,
  unlessAborted,
} from "@hgkit/system";

export interface TurnOptions extends WaitOptions {
  /** The lock that the call asks for. */
  readonly path: string;
  inspect(): LockStatus;
  /** How long a wait may last before it looks like a deadlock. */
  uiTimeoutMs(): number;
}

const WHY = "another call inside the same section has its turn";
const ADVICE = "if that call waits for this one, neither can end";

/** A mutex for the lock calls made inside one lock callback, which reports a wait as a lock does. */
export class Turn {
  readonly #mutex = new Mutex();
  #hasWarned = false;

  /** Waits without a time limit. The caller's timeout is only for waiting on other holders. */
  async take(call: object, options: TurnOptions): Promise<void> {
    checkDuration("warnAfterMs", options.warnAfterMs, options.path);
    throwIfAborted(options.signal);
    try {
      if (!this.#mutex.tryLock(call)) await this.#wait(call, options);
      // A loop of calls that never lets the event loop turn would keep a signal from our listener.
      if (signals.isListening) await nextTurn();
      throwIfCancelled(options.signal);
    } catch (error) {
      this.pass(call);
      throw error;
    }
  }

  pass(call: object): void {
    this.#mutex.unlock(call);
  }

  async #wait(call: object, options: TurnOptions): Promise<void> {
    const { onWait, onWaitEnd, warnAfterMs = 0, signal } = options;
    const startedAt = now();
    const timers = new Set<() => void>();
    let wasReported = false;
    trail("wait", options.path, WHY);
    try {
      await new Promise<void>((resolve, reject) => {
        function report(): void {
          try {
            const status = options.inspect();
            wasReported = status.state !== "free";
            if (wasReported)
              onWait?.({ ...status, summary: WHY, ...advise({ kind: "text", text: ADVICE }) });
          } catch (error) {
            reject(error);
          }
        }
        unlessAborted(this.#mutex.lock(call), signal).then(resolve, reject);
        timers.add(this.#warnLater(options));
        if (onWait && warnAfterMs > 0) timers.add(after(warnAfterMs, report));
        else if (onWait) report();
      });
    } finally {
      for (const cancel of timers) cancel();
    }
    if (wasReported) onWaitEnd?.(now() - startedAt);
  }

  /** Its timer keeps the process alive, before the warning and after, as any wait for a lock does. */
  #warnLater({ path, uiTimeoutMs }: TurnOptions): () => void {
    const warn = () => {
      cancel = after(Infinity, warn, true);
      if (this.#hasWarned) return;
      this.#hasWarned = true;
      const warning = `a call for ${path} has waited longer than ui.timeout, because ${WHY}; ${ADVICE}`;
      process.emitWarning(printable(warning), { code: "HGKIT_TURN" });
    };
    let cancel = after(uiTimeoutMs(), warn, true);
    return () => cancel();
  }
}
