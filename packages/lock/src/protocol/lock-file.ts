import nodeFs from "node:fs";
import { ignore, startOfProcess } from "@hgkit/system";
import type { LockFileSystem } from "../files/file-system.ts";
import { absolute, type Location, locate } from "../files/paths.ts";
import { SharedFile } from "../files/shared-file.ts";
import { type Contender, Holder, MAX_LOCK_BYTES, parseHolder, thisProcess } from "./holder.ts";
import { isStale, type WitnessVerdict } from "./verdict.ts";

/** A lock on disk, as one process sees it: a dangling symlink, else a file with the same text. */
export class LockFile extends SharedFile {
  readonly self: Contender;

  constructor(fs: LockFileSystem, location: Location, self = thisProcess()) {
    super(fs, location);
    this.self = self;
  }

  static at(path: string | URL, fs: LockFileSystem = nodeFs): LockFile {
    return new LockFile(fs, locate(fs, absolute(path)));
  }

  /** The lock that must be held to break this one. */
  get guard(): LockFile {
    return new LockFile(this.fs, { path: `${this.path}.break`, disk: this.disk }, this.self);
  }

  /** Atomically creates the lock in our name; false if it exists. */
  create(): boolean {
    const { text } = this.self.holder;
    if (process.platform === "win32") return this.publish(text);
    const created = this.createSymlink(text) ?? this.publish(text);
    if (created && Date.now() < startOfProcess()) this.#dateWithinOurLife();
    return created;
  }

  /** Removes the lock if a last look says that it is due, and says whether it did. */
  removeIf(isDue: () => boolean, remove = () => this.remove()): boolean {
    if (!isDue()) return false;
    remove();
    return true;
  }

  /**
   * For when the clock has been set back: moves the lock's time up to this process's start. Once
   * the clock is put right, an older lock would be judged stale by `isFromEarlierLife`.
   */
  #dateWithinOurLife(): void {
    const seconds = startOfProcess() / 1000;
    try {
      if (Number(this.stat()?.mtimeMs) < startOfProcess())
        this.fs.lutimesSync?.(this.path, seconds, seconds);
    } catch (error) {
      // A disk that refuses this isn't local, and `isFromEarlierLife` applies only to local disks.
      ignore(error);
    }
  }

  isStale(holder: Holder): boolean {
    return isStale(this, holder);
  }

  /** A lock with a second hard link may have a witness, which this class doesn't ask. */
  witnessVerdict(): WitnessVerdict | undefined {
    return Number(this.stat()?.nlink) > 1 ? { verdict: "unasked", proof: null } : undefined;
  }

  /** Who the lock names, or null if there is none. */
  read(): Holder | null {
    const target = this.readSymlink();
    if (target === this.self.holder.text) return this.self.holder;
    if (target !== false) return target === undefined ? null : parseHolder(target);
    const bytes = this.readStart(MAX_LOCK_BYTES);
    if (bytes === undefined) return null;
    if (bytes === "special") return new Holder("(not a regular file)");
    const linked = emulatedTarget(bytes);
    if (linked !== undefined) return parseHolder(linked);
    const encoding = bytes.length > MAX_LOCK_BYTES ? "latin1" : "utf8";
    return parseHolder(Buffer.from(bytes).toString(encoding));
  }
}

/**
 * An SMB client with `mfsymlinks` keeps a symlink as a file: a mark, a length, a checksum, the
 * target.
 */
function emulatedTarget(bytes: Uint8Array): string | undefined {
  if (bytes.length <= MAX_LOCK_BYTES) return undefined;
  const file = Buffer.from(bytes);
  const [header, length] = /^XSym\n(\d{4})\n[\da-f]{32}\n/.exec(file.toString("latin1")) ?? [];
  return header && file.toString("utf8", header.length, header.length + Number(length));
}
