import { type LockStatus, SharedState, type WaitOptions, waitFor } from "@hgkit/lock";
import { after, printable } from "@hgkit/system";

export interface TurnOptions extends WaitOptions {
  /** The lock that the call asks for. */
  readonly path: string;
  inspect(): LockStatus;
  /** How long a wait may last before it looks like a deadlock. */
  patienceMs(): number;
}

const WHY = "another call inside the same section has its turn";
const ADVICE = "if that call waits for this one, neither can end";

/** A mutex for the lock calls made inside one lock callback. They run in arrival order. */
export class Turn {
  #state: SharedState | undefined;
  #hasWarned = false;

  /** Waits without a time limit. The caller's timeout is only for waiting on other holders. */
  async take(call: object, options: TurnOptions): Promise<void> {
    this.#state ??= new SharedState();
    const state = this.#state;
    const attempt = () => {
      if (state.holder) return undefined;
      state.holder = call;
      return { release: () => this.pass(call) };
    };
    const inspect = () => ({ ...options.inspect(), summary: WHY, advice: ADVICE });
    const turn = { path: options.path, state, attempt, inspect, pollMs: () => Infinity };
    const cancelWarning = state.holder || state.queue.first ? this.#warnLater(options) : undefined;
    try {
      await waitFor(turn, { ...options, timeoutMs: Infinity });
    } finally {
      cancelWarning?.();
    }
  }

  pass(call: object): void {
    if (this.#state?.holder !== call) return;
    this.#state.holder = undefined;
    this.#state.queue.wake();
  }

  #warnLater({ path, patienceMs }: TurnOptions): () => void {
    return after(patienceMs(), () => {
      if (this.#hasWarned) return;
      this.#hasWarned = true;
      const warning = `a call for ${path} has waited longer than ui.timeout, because ${WHY}; ${ADVICE}`;
      process.emitWarning(printable(warning), { code: "HGKIT_TURN" });
    });
  }
}
