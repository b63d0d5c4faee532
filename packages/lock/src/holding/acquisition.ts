import { after, atProcessEnd, errorCode, ignore, quietly, runAll, trail } from "@hgkit/system";
import { LockUnavailableError } from "../files/errors.ts";
import { LockLostError } from "../protocol/protocol.ts";
import type { WaitOptions } from "../waiting/deadline.ts";

const RETRY_REMOVAL_MS = 1000;

/** How to take and hold, for every kind of lock. */
export interface HoldOptions extends WaitOptions {
  /** Called synchronously on the last release, while the lock is still in place. */
  onRelease?: () => void;
  /** Pass false to have no signal listener added for this lock. */
  releaseOnSignal?: boolean;
}

/** What a kind of lock supplies to be held. */
export interface AcquiredLock<Released = void> {
  readonly path: string;
  /** For a lock that is checked in the background. */
  isLost?(): boolean;
  /** Calls back when that check fails. Gives a function that stops it. */
  onLost?(callback: () => void): (() => void) | undefined;
  assertHeld(): void;
  release(): Released;
  /** For a lock that never turns stale: blocks until its release is done, as the process ends. */
  finishRelease?(): void;
}

/**
 * One acquisition of a lock, shared by all its handles.
 *
 * | `state`   | Means                                 | Goes on to                                |
 * | --------- | ------------------------------------- | ----------------------------------------- |
 * | held      | a handle is open                      | releasing, with the last handle or at exit |
 * | releasing | the `onRelease` callbacks are running | released, or stuck                        |
 * | stuck     | the disk refused the removal          | releasing, by a timer or the next release |
 * | released  | nothing is left to do                 | nothing                                   |
 *
 * Apart from that, the lock may be found lost. It then stays so, and must still be released.
 */
export class Acquisition {
  state: "held" | "releasing" | "stuck" | "released" = "held";
  handles = 0;
  readonly onRelease: (() => void)[] = [];
  readonly #afterRelease: (() => void)[] = [];
  readonly #cancelAtExit: () => void;
  #lost: LockLostError | undefined;
  #loss: AbortController | undefined;

  constructor(
    readonly kind: AcquiredLock<unknown>,
    wantsSignals: boolean,
  ) {
    const run = () => {
      this.#releaseQuietly();
      kind.finishRelease?.();
    };
    this.#cancelAtExit = atProcessEnd({ path: kind.path, wantsSignals, run });
  }

  /** The current answer, from all that is known without a look at the lock itself. */
  isLost(): boolean {
    if (!this.#lost && this.state === "held" && this.kind.isLost?.()) this.check();
    return this.#lost !== undefined;
  }

  /** Made on first use, since few holders ask. */
  get signal(): AbortSignal {
    if (!this.#loss) {
      this.#loss = new AbortController();
      if (this.#lost) this.#loss.abort(this.#lost);
      if (this.kind.isLost) askBeforeEachUse(this.#loss.signal, () => this.isLost());
      const stop = this.kind.onLost?.(() => this.isLost());
      if (stop) this.afterRelease(stop);
    }
    this.isLost();
    return this.#loss.signal;
  }

  /** Gives the error if the lock is no longer ours, or can't be read. */
  check(): unknown {
    if (this.#lost) return this.#lost;
    try {
      this.kind.assertHeld();
      return undefined;
    } catch (error) {
      if (!(error instanceof LockLostError)) return error;
      trail("verdict", this.kind.path, "our own lock is lost");
      this.#lost = error;
      this.#loss?.abort(error);
      return error;
    }
  }

  afterRelease(callback: () => void): void {
    if (this.state === "released") callback();
    else this.#afterRelease.push(callback);
  }

  /** Gives what the kind's own release gives, which may be a promise. */
  release(): unknown {
    if (this.state !== "released") this.state = "releasing";
    if (this.onRelease.length + this.#afterRelease.length === 0) return this.#remove();
    return runAll([
      () => callAll(this.onRelease),
      () => this.#remove(),
      () => this.state === "released" && callAll(this.#afterRelease),
    ]);
  }

  /** For when nobody can hear of a failure. The lock is then lost, stuck, or stale once we exit. */
  #releaseQuietly(): void {
    quietly(() => Promise.resolve(this.release()).catch(ignore));
  }

  #remove(): unknown {
    if (this.state === "released") return undefined;
    const { path } = this.kind;
    try {
      const outcome = this.kind.release();
      trail("release", path, "done");
      this.#finish();
      return outcome;
    } catch (error) {
      trail(
        "release",
        path,
        () => `failed: ${errorCode((error as Error).cause) ?? errorCode(error)}`,
      );
      if (error instanceof LockUnavailableError) this.#retryLater();
      else this.#finish();
      throw error;
    }
  }

  #finish(): void {
    this.state = "released";
    this.#cancelAtExit();
  }

  #retryLater(): void {
    this.state = "stuck";
    after(RETRY_REMOVAL_MS, () => this.#releaseQuietly());
  }
}

/**
 * Calls `ask` whenever the signal's state is read, so that it can abort even during synchronous
 * code, when no event is delivered.
 */
function askBeforeEachUse(signal: AbortSignal, ask: () => void): void {
  for (const name of ["aborted", "reason", "throwIfAborted"]) {
    const get = () => {
      ask();
      return Reflect.get(Object.getPrototypeOf(signal), name, signal);
    };
    Object.defineProperty(signal, name, { get, configurable: true });
  }
}

/** Calls each once. What they return is ignored, so that a synchronous release stays so. */
function callAll(callbacks: (() => void)[]): void {
  runAll(callbacks.splice(0).map((callback) => () => void callback()));
}
