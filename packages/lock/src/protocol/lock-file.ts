import nodeFs from "node:fs";
import { dirname } from "node:path";
import { isBeforeThisProcess, startOfProcess } from "../system/clock.ts";
import { SharedFile } from "../system/file.ts";
import type { LockFileSystem } from "../system/file-system.ts";
import { absolute, isOnLocalDisk, type Location, locate } from "../system/paths.ts";
import { isThisProcess } from "../system/processes.ts";
import { type Contender, Holder, MAX_LOCK_BYTES, parseHolder, thisProcess } from "./holder.ts";
import type { Witness } from "./verdict.ts";

/** A lock on disk, as one process sees it: a dangling symlink, else a file with the same text. */
export class LockFile extends SharedFile {
  readonly self: Contender;
  witness: Witness | undefined;

  constructor(fs: LockFileSystem, location: Location, self = thisProcess()) {
    super(fs, location);
    this.self = self;
  }

  static at(path: string | URL, fs: LockFileSystem = nodeFs): LockFile {
    return new LockFile(fs, locate(fs, absolute(path)));
  }

  /** The lock that must be held to break this one. */
  get guard(): LockFile {
    const guard = new LockFile(
      this.fs,
      { path: `${this.path}.break`, onNfs: this.onNfs },
      this.self,
    );
    guard.witness = this.witness;
    return guard;
  }

  /** Atomically creates the lock in our name; false if it exists. */
  create(): boolean {
    const { text } = this.self.holder;
    if (process.platform === "win32") return this.createFile(text);
    const created =
      this.witness?.create(this, text) ?? this.createSymlink(text) ?? this.createFile(text);
    if (created && Date.now() < startOfProcess()) this.#dateWithinOurLife();
    return created;
  }

  /** The clock has been set back. Once it is put right, the lock would seem to be an earlier life's. */
  #dateWithinOurLife(): void {
    const seconds = startOfProcess() / 1000;
    try {
      if (Number(this.stat()?.mtimeMs) < startOfProcess())
        (this.fs as typeof nodeFs).lutimesSync(this.path, seconds, seconds);
    } catch {
      // Such a disk isn't a local one, where alone that rule applies.
    }
  }

  /** Whether the lock may be broken: by hg's own rule, or on a proof that hg doesn't know. */
  isStale(holder: Holder): boolean {
    if (this.self.isDead(holder) || this.isFromEarlierLife(holder)) return true;
    const testimony = this.witness?.testimony(this);
    return testimony?.verdict === "dead" && testimony.waitMs === 0;
  }

  /** A restarted container often has the very name of its earlier life, whose lock is older than it. */
  isFromEarlierLife(holder: Holder): boolean {
    if (!this.self.isLocal(holder) || !isThisProcess(holder.pid)) return false;
    // No call can set a file's `ctime` back, as one can its `mtime`.
    const stats = this.stat() as { ctimeMs?: number; mtimeMs: number } | undefined;
    const changedAtMs = Math.max(Number(stats?.ctimeMs), Number(stats?.mtimeMs));
    return isBeforeThisProcess(changedAtMs) && isOnLocalDisk(this.fs, dirname(this.path));
  }

  /** Who the lock names, or null if there is none. */
  read(): Holder | null {
    const target = this.readSymlink();
    if (target === this.self.holder.text) return this.self.holder;
    if (target !== false) return target === undefined ? null : parseHolder(target);
    const bytes = this.readStart(MAX_LOCK_BYTES);
    if (bytes === undefined) return null;
    if (bytes === "special") return new Holder("(not a regular file)");
    const encoding = bytes.length > MAX_LOCK_BYTES ? "latin1" : "utf8";
    return parseHolder(Buffer.from(bytes).toString(encoding));
  }
}
