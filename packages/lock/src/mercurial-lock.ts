import nodeFs from "node:fs";
import { breakSuspect, explainFailedBreak } from "./break.ts";
import { inspect } from "./diagnosis/inspect.ts";
import type { LockStatus } from "./diagnosis/status.ts";
import { hold, type Lock } from "./holding/handle.ts";
import type { Holdable, HoldOptions } from "./holding/hold.ts";
import { LockFile } from "./protocol/lock-file.ts";
import { attempt, breakGuarded, isOurs, LockLostError, release } from "./protocol/protocol.ts";
import { now } from "./system/clock.ts";
import type { LockFileOptions, LockFileSystem } from "./system/file-system.ts";
import { absolute, locate } from "./system/paths.ts";
import type { Crowd, PauseForHg } from "./waiting/pause.ts";
import { type SharedState, sharedState } from "./waiting/shared-state.ts";
import type { Waitable } from "./waiting/wait.ts";
import { type WitnessOptions, type WitnessSession, witnessFor } from "./witnessed.ts";

/** A holder's death sends no event. */
const WITNESS_POLL_MS = 250;
const REPOSITORYS_LOCK = /[\\/]\.hg[\\/](wlock|(store[\\/])?lock)$/;
const LEASE_LOST = "its witness's lease couldn't be renewed";

/** Options of `acquire` and its kin. */
export interface LockOptions extends HoldOptions, LockFileOptions, WitnessOptions {
  /** Also break a `suspect` lock, which hg would wait on. A wrong clock can fake `pid-reused`. */
  breakSuspect?: boolean;
  /** @internal */
  crowd?: Crowd;
  /** @internal For a repository's lock whose path doesn't show it, as when `.hg` is a link. */
  pausesForHg?: boolean;
}

/** A kind of lock: try once, inspect, release. */
export type LockKind<Released = void> = Waitable<Lock<Released>> & Holdable<Released>;

/** One task's use of a Mercurial lock, from its first attempt to its release. */
export class MercurialLock implements LockKind {
  readonly path: string;
  readonly fs: LockFileSystem;
  readonly state: SharedState;
  readonly #options: LockOptions;
  /** Where the path led at the latest attempt, and this thread's state of that very file. */
  #file!: LockFile;
  #fileState!: SharedState;
  #wasRefused = false;
  #witness: WitnessSession | undefined;
  readonly #blocks: boolean;
  /** Only where hg may be waiting. */
  readonly #pause: PauseForHg | undefined;

  constructor(path: string | URL, options: LockOptions, blocks = false) {
    this.#blocks = blocks;
    this.path = absolute(path);
    this.fs = options.fs ?? nodeFs;
    this.state = sharedState(this.fs, this.path);
    this.#options = options;
    const pausesForHg = options.pausesForHg ?? REPOSITORYS_LOCK.test(this.path);
    this.#pause = pausesForHg ? this.state.pause : undefined;
  }

  get watched(): this[] {
    return [this];
  }

  attempt(isLast: boolean): Lock | undefined | Promise<Lock | undefined> {
    const file = new LockFile(this.fs, locate(this.fs, this.path));
    this.#file = file;
    this.#fileState = file.path === this.path ? this.state : sharedState(this.fs, file.path);
    if (this.#pause?.standsBack(now(), file, this.#options.crowd) && !isLast) return undefined;
    if (!this.#witness) {
      const lock = this.#options.witness ? undefined : this.#tryOnce(file);
      if (lock) return lock;
      this.#witness = witnessFor(file, this.#options);
      if (!this.#witness) return undefined;
    }
    file.witness = this.#witness;
    const preparing = this.#witness.prepare(
      file,
      isLast ? "last attempt" : "attempt",
      this.#blocks,
    );
    return preparing ? preparing.then(() => this.#tryOnce(file)) : this.#tryOnce(file);
  }

  pollMs(): number | undefined {
    return this.#witness && WITNESS_POLL_MS;
  }

  isLost(): boolean {
    return this.#witness?.isLost() ?? false;
  }

  onLost(callback: () => void): (() => void) | undefined {
    return this.#witness?.onLost(callback);
  }

  #tryOnce(file: LockFile): Lock | undefined {
    if (!this.#take(file)) {
      this.#pause?.sawHeld(file.stat()?.mtimeMs);
      this.#wasRefused = true;
      return undefined;
    }
    this.#pause?.sawFree();
    this.#fileState.holder = this;
    return hold(this, this.#options);
  }

  inspect(): LockStatus {
    const file = LockFile.at(this.path, this.fs);
    file.witness = this.#witness;
    return inspect(file, this.path);
  }

  assertHeld(): void {
    if (this.isLost()) throw new LockLostError(this.path, null, LEASE_LOST);
    // After a forced break, another task here may have made a lock with the very same text.
    if (this.#fileState.holder === this && isOurs(this.#file)) return;
    throw new LockLostError(this.path, this.#file.read());
  }

  release(): void {
    const isHolder = this.#fileState.holder === this;
    const isLost = this.isLost();
    // With its lease gone, someone may be breaking it at this very moment.
    if (isHolder && isLost) this.#removeAsBreaker();
    const released = isHolder && !isLost && release(this.#file);
    if (isHolder) this.#fileState.holder = undefined;
    if (!released) this.#witness?.unbind(this.#file);
    if (isLost) throw new LockLostError(this.path, null, LEASE_LOST);
    if (!released) throw new LockLostError(this.path, this.#file.read());
    this.#pause?.released();
    this.state.queue.wake();
  }

  #removeAsBreaker(): void {
    const unwitnessed = new LockFile(this.fs, this.#file);
    const isSameLock = () => isOurs(unwitnessed) && this.#witness?.isBound(this.#file) === true;
    breakGuarded(unwitnessed, isSameLock);
  }

  #take(file: LockFile): boolean {
    try {
      // Whatever the clocks say, a task of this thread is alive.
      if (this.#options.breakSuspect && !this.#fileState.holder) breakSuspect(file);
      // A look is far cheaper than a refused create, for which Node builds an exception.
      const holder = this.#wasRefused && file.stat() && file.read();
      return (!holder || file.isStale(holder)) && attempt(file);
    } catch (error) {
      const holder = file.read();
      throw holder && file.isStale(holder) ? explainFailedBreak(file, "stale", error) : error;
    }
  }
}
