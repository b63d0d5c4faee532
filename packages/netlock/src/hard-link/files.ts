/**
 * Jane Street Core's `Lock_file.Nfs`. The lock on PATH is the hard link PATH.nfs_lock, and while it
 * is held both names show one S-expression. Core guards the clean-up of a dead holder's lock with
 * `flock`, which Node lacks, so we guard it with Mercurial's `.break`.
 */

import nodeFs from "node:fs";
import {
  absolute,
  breakGuarded,
  judge,
  LockError,
  LockFile,
  type LockStatus,
  LockUnavailableError,
  type SharedFile,
  unavailable,
} from "@hgkit/lock";
import { errorCode, printable } from "@hgkit/system";
import type { NetlockFileOptions, NetlockFileSystem } from "../file-system.ts";
import { readLockFile } from "../text-file.ts";
import { coreIdentity, type LockRecord, parseRecord } from "./record.ts";

/** What a look at a hard-link lock found. */
export interface HardLinkStatus extends LockStatus {
  /** The holder's message. */
  readonly message: string | null;
}

const warned = new Set<string>();

/**
 * Drops `.nfs_lock` from the end of a path, with a warning. Our messages name the link, so a user
 * may pass that. Locking the link as a PATH of its own would remove a live lock.
 */
export function withoutLinkEnding(given: string | URL): string {
  const path = absolute(given);
  const shortened = path.replace(/(\.nfs_lock)+$/, "");
  if (shortened !== path && !warned.has(path)) {
    warned.add(path);
    const warning = `${path} is taken to mean the lock on ${shortened}, whose link has that name; Core would add a second .nfs_lock, and not be excluded, so give it and hgkit ${shortened}`;
    process.emitWarning(printable(warning), { code: "HGKIT_LINK_NAME" });
  }
  return shortened;
}

/** A hard-link lock's two names, in the folder that its path leads to at this moment. */
export class HardLinkFiles {
  readonly fs: NetlockFileSystem;
  /** The link, as the caller named it. */
  readonly path: string;
  readonly twin: LockFile;
  readonly link: LockFile;

  constructor(twinPath: string, options: NetlockFileOptions) {
    this.fs = options.fs ?? nodeFs;
    this.path = `${twinPath}.nfs_lock`;
    this.twin = LockFile.at(twinPath, this.fs);
    this.link = LockFile.at(`${this.twin.path}.nfs_lock`, this.fs);
  }

  read(file = this.link): LockRecord | null {
    const bytes = readLockFile(file);
    return bytes && parseRecord(bytes);
  }

  /** False if the lock exists. */
  create(text: string): boolean {
    const { path } = this.twin;
    if (this.#isUsersFile()) {
      // Core links first and writes afterwards, so this may be its half-written record.
      if (this.read()) return false;
      const message = `cannot lock ${path}: a hard-link lock overwrites and removes that file, and it holds something else; choose a path that doesn't exist`;
      throw new LockUnavailableError(message, path);
    }
    const create = (draft: SharedFile) => {
      if (!this.link.linkTo(draft)) return false;
      this.#renameToTwin(draft);
      return true;
    };
    return this.twin.withDraft(text, create) ?? false;
  }

  /** The draft stays, as the lock's second name. */
  #renameToTwin(draft: SharedFile): void {
    try {
      this.fs.renameSync(draft.path, this.twin.path);
    } catch (error) {
      // Over NFS a resent rename can fail after succeeding. If the draft has gone, it succeeded.
      if (errorCode(error) === "ENOENT" && !draft.stat()) return;
      this.link.remove();
      throw unavailable("create", this.twin.path, error);
    }
  }

  /** Gives a lock that we hold another text. At no moment is it missing or half written. */
  rewrite(text: string): void {
    this.link.withDraft(text, (draft) => {
      const second = this.twin.newDraft();
      try {
        second.linkTo(draft);
        this.fs.renameSync(draft.path, this.link.path);
        this.fs.renameSync(second.path, this.twin.path);
      } catch (error) {
        second.remove();
        throw error instanceof LockError
          ? error
          : unavailable("write the lock", this.link.path, error);
      }
    });
  }

  /** PATH first: once the link has gone, PATH may be the next holder's. */
  remove(): void {
    if (!this.#isUsersFile() || this.read(this.twin)?.holder.text === this.read()?.holder.text) {
      this.twin.remove();
    }
    this.link.remove();
  }

  /** Removes the lock under `.break`, if it still says what `seen` does and `isStillDue`. */
  removeGuarded(seen: LockRecord, isStillDue: () => boolean): ReturnType<typeof breakGuarded> {
    const isSameLock = () => this.read()?.holder.text === seen.holder.text && isStillDue();
    return breakGuarded(this.link, isSameLock, () => this.remove());
  }

  inspect(record = this.read()): HardLinkStatus {
    const { path } = this;
    const message = record?.message ?? null;
    const view = {
      path,
      self: coreIdentity(record),
      startedByMs: record?.startedAtMs,
      remedy: `remove ${path}`,
      note: message,
    };
    return { ...judge(this.link, record?.holder ?? null, view), message };
  }

  /** An empty file or an old record at PATH is a contender's leftover. */
  #isUsersFile(): boolean {
    const record = this.read(this.twin);
    return record !== null && record.holder.text !== "" && !record.isPure;
  }
}
