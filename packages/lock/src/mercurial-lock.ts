import nodeFs from "node:fs";
import { now, patienceForKeptFiles } from "@hgkit/system";
import { breakSuspect, explainFailedBreak } from "./break.ts";
import { inspect } from "./diagnosis/inspect.ts";
import type { LockStatus } from "./diagnosis/status.ts";
import type { LockFileSystem } from "./files/file-system.ts";
import { absolute, locate } from "./files/paths.ts";
import type { AcquiredLock } from "./holding/acquisition.ts";
import { createHandle, type Lock } from "./holding/handle.ts";
import type { LockOptions } from "./options.ts";
import { LockFile } from "./protocol/lock-file.ts";
import { attempt, isOurs, LockLostError, release } from "./protocol/protocol.ts";
import type { PauseForHg } from "./waiting/pause.ts";
import { type SharedState, sharedState } from "./waiting/shared-state.ts";
import type { Waitable } from "./waiting/wait.ts";

const REPOSITORYS_LOCK = /[\\/]\.hg[\\/](wlock|(store[\\/])?lock)$/;

const READ_EVERY_MS = 3000;

/** A kind of lock: try once, inspect, release. */
export type LockKind<Released = void> = Waitable<Lock<Released>> & AcquiredLock<Released>;

/** One task's use of a Mercurial lock, from its first attempt to its release. */
export class MercurialLock implements LockKind {
  readonly path: string;
  readonly fs: LockFileSystem;
  readonly state: SharedState;
  readonly #options: LockOptions;
  /** Set only for a repository's lock, since hg may be waiting for that. */
  readonly #pause: PauseForHg | undefined;
  /** Where the path led at the latest attempt, and this thread's state of that very file. */
  #file!: LockFile;
  #fileState!: SharedState;
  #wasRefused = false;
  #seen: { madeAtMs: number | bigint; atMs: number } | undefined;

  constructor(path: string | URL, options: LockOptions) {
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

  attempt(isLast: boolean): Lock | undefined {
    return this.attemptAt(this.locate(), isLast);
  }

  inspect(): LockStatus {
    return inspect(this.locate(), this.path);
  }

  assertHeld(): void {
    // After a forced break, another task here may have made a lock with the very same text.
    if (this.#fileState.holder === this && isOurs(this.#file)) return;
    throw new LockLostError(this.path, this.#file.read());
  }

  release(): void {
    const isHolder = this.#fileState.holder === this;
    const released = isHolder && release(this.#file);
    if (isHolder) this.#fileState.holder = undefined;
    this.state.queue.wake();
    if (!released) throw new LockLostError(this.path, this.#file.read());
    this.#pause?.released();
  }

  protected locate(): LockFile {
    return new LockFile(this.fs, locate(this.fs, this.path));
  }

  protected attemptAt(file: LockFile, isLast: boolean): Lock | undefined {
    this.#file = file;
    this.#fileState = file.path === this.path ? this.state : sharedState(this.fs, file.path);
    if (this.#pause?.standsBack(now(), file, this.#options.sharedPause) && !isLast)
      return undefined;
    if (!(file.disk.defersClose ? this.#takeOnShare(file, isLast) : this.#take(file))) {
      this.#pause?.sawHeld(file.stat()?.mtimeMs);
      this.#wasRefused = true;
      return undefined;
    }
    this.#pause?.sawFree();
    this.#fileState.holder = this;
    return createHandle(this, this.#options);
  }

  /**
   * On a disk whose clients keep files open, a removed lock's name stays taken for a while after
   * any read.
   */
  #takeOnShare(file: LockFile, isLast: boolean): boolean {
    if (!isLast) return !this.#isBetterLeftUnread(file) && this.#take(file);
    const pauseForRetry = patienceForKeptFiles(50);
    while (!this.#take(file)) if (file.read() || !pauseForRetry()) return false;
    return true;
  }

  /**
   * On such a disk, reading a lock delays its release. So we read it, to see whether its holder has
   * died, only every `READ_EVERY_MS`.
   */
  #isBetterLeftUnread(file: LockFile): boolean {
    const madeAtMs = file.stat()?.mtimeMs;
    if (madeAtMs === undefined) return false;
    if (madeAtMs !== this.#seen?.madeAtMs)
      this.#seen = { madeAtMs, atMs: now() - Math.max(0, Date.now() - Number(madeAtMs)) };
    if (now() - this.#seen.atMs < READ_EVERY_MS) return true;
    this.#seen.atMs = now();
    return false;
  }

  #take(file: LockFile): boolean {
    try {
      // A lock that a task of this thread holds is live, even if the clocks make it look suspect.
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
