import nodeFs from "node:fs";
import { SharedFile } from "../system/file.ts";
import type { LockFileSystem } from "../system/file-system.ts";
import { absolute, type Location, locate } from "../system/paths.ts";
import { type Contender, Holder, MAX_LOCK_BYTES, parseHolder, thisProcess } from "./holder.ts";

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
    return new LockFile(this.fs, { path: `${this.path}.break`, onNfs: this.onNfs }, this.self);
  }

  /** Atomically creates the lock in our name; false if it exists. */
  create(): boolean {
    const { text } = this.self.holder;
    const linked = process.platform === "win32" ? undefined : this.createSymlink(text);
    return linked ?? this.createFile(text);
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
