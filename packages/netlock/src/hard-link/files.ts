/**
 * Jane Street Core's `Lock_file.Nfs`. The lock on PATH is the hard link PATH.nfs_lock, and while it
 * is held both names show one S-expression. Core guards the clean-up of a dead holder's lock with
 * `flock`, which Node lacks, so we guard it with Mercurial's `.break`.
 */
import nodeFs from "node:fs";
import {
  absolute,
  type BreakOutcome,
  blockingGuard,
  breakGuarded,
  judge,
  type LockStatus,
  LockUnavailableError,
  removeFile,
  siteOf,
  statLock,
} from "../../../lock/src/index.ts";
import type { NetlockFileOptions, NetlockFileSystem } from "../file-system.ts";
import { publish } from "../publish.ts";
import { readLockFile } from "../text-file.ts";
import { coreIdentity, type LockRecord, parseRecord } from "./record.ts";

/** What a look at a hard-link lock found. */
export interface HardLinkStatus extends LockStatus {
  /** The holder's message. */
  readonly message: string | null;
}

export class HardLinkFiles {
  readonly fs: NetlockFileSystem;
  readonly path: string;
  readonly linkPath: string;

  constructor(path: string, options: NetlockFileOptions) {
    this.fs = options.fs ?? nodeFs;
    // Messages name the link, and locking that as a PATH of its own would remove a live lock.
    this.path = absolute(path).replace(/(\.nfs_lock)+$/, "");
    this.linkPath = `${this.path}.nfs_lock`;
  }

  read(path = this.linkPath): LockRecord | null {
    const bytes = readLockFile(this.fs, path);
    return bytes && parseRecord(bytes);
  }

  /** False if the lock exists. */
  create(text: string): boolean {
    if (this.#isUsersFile()) {
      // Core links first and writes afterwards, so this may be its half-written record.
      if (this.read()) return false;
      const message = `cannot lock ${this.path}: a hard-link lock overwrites and removes that file, and it holds something else; choose a path that doesn't exist`;
      throw new LockUnavailableError(message, this.path);
    }
    return publish(this.fs, this.linkPath, text, this.path);
  }

  /** PATH first: once the link has gone, PATH may be the next holder's. */
  remove(): void {
    if (!this.#isUsersFile() || this.read(this.path)?.holder.text === this.read()?.holder.text) {
      removeFile(this.fs, this.path);
    }
    removeFile(this.fs, this.linkPath);
  }

  /** Removes the lock under `.break`, if it still says what `seen` does and `isStillDue`. */
  removeGuarded(seen: LockRecord, isStillDue: () => boolean): BreakOutcome {
    const isSameLock = () => this.read()?.holder.text === seen.holder.text && isStillDue();
    return breakGuarded(siteOf(this.linkPath, this), isSameLock, () => this.remove());
  }

  inspect(record = this.read()): HardLinkStatus {
    const modified = record && statLock(this.fs, this.linkPath)?.mtimeMs;
    const sighting = {
      path: this.linkPath,
      holder: record?.holder ?? null,
      createdAtMs: modified ? Number(modified) : null,
      guard: record && blockingGuard(siteOf(this.linkPath, this)),
      note: record?.message,
    };
    const remedy = `remove ${this.linkPath}`;
    return { ...judge(sighting, coreIdentity(), remedy), message: record?.message ?? null };
  }

  /** An empty file or an old record at PATH is a contender's leftover. */
  #isUsersFile(): boolean {
    const record = this.read(this.path);
    return record !== null && record.holder.text !== "" && !record.isPure;
  }
}
