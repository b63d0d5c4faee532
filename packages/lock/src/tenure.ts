import { LockUnavailableError } from "./errors.ts";
import { forget, remember } from "./held.ts";
import { runAll } from "./run-all.ts";
import { listenForSignals, reviewSoon } from "./signals.ts";

/** What one kind of lock must supply to get a handle. */
export interface Grip<Released = void> {
  readonly path: string;
  /** For a lock that is checked in the background. */
  isKnownLost?(): boolean;
  assertOurs(): void;
  giveBack(): Released;
}

const RETRY_REMOVAL_MS = 1000;

/** Calls each once. What they return is ignored, so that a synchronous release stays so. */
function callAll(callbacks: (() => void)[]): void {
  runAll(callbacks.splice(0).map((callback) => () => void callback()));
}

/** One tenure of a lock, shared by all its handles. */
export class Tenure {
  handles = 0;
  lost = false;
  ended = false;
  /** Whether the disk refused the removal, which a timer or the next release tries again. */
  stuck = false;
  readonly onRelease: (() => void)[] = [];
  #givenBack = false;
  readonly #afterRelease: (() => void)[] = [];

  constructor(readonly grip: Grip<unknown>) {
    remember(this);
    listenForSignals();
  }

  get path(): string {
    return this.grip.path;
  }

  afterRelease(callback: () => void): void {
    if (this.#givenBack) callback();
    else this.#afterRelease.push(callback);
  }

  end(): unknown {
    this.ended = true;
    if (this.onRelease.length + this.#afterRelease.length === 0) return this.#giveBack();
    return runAll([
      () => callAll(this.onRelease),
      () => this.#giveBack(),
      () => this.#givenBack && callAll(this.#afterRelease),
    ]);
  }

  /** For when nobody is there to hear of a failure. */
  releaseQuietly(): void {
    try {
      Promise.resolve(this.end()).catch(() => {});
    } catch {
      // The lock is lost, or will be tried again, or turns stale as we exit.
    }
  }

  #giveBack(): unknown {
    if (this.#givenBack) return undefined;
    this.stuck = false;
    try {
      return this.grip.giveBack();
    } catch (error) {
      this.stuck = error instanceof LockUnavailableError;
      throw error;
    } finally {
      this.#givenBack = !this.stuck;
      if (this.#givenBack) forget(this);
      else setTimeout(() => this.releaseQuietly(), RETRY_REMOVAL_MS).unref();
      reviewSoon();
    }
  }
}
