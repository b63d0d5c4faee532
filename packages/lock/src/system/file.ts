import { constants } from "node:fs";
import { sleepSync } from "./clock.ts";
import { errorCode, unavailable } from "./errors.ts";
import type { LockFileSystem, LockStats } from "./file-system.ts";
import { forgetCached } from "./disk.ts";
import type { Location } from "./paths.ts";

const LONGEST_RETRY_MS = 64;
// Windows gives these while a file is being deleted.
const PASSING = ["EPERM", "EBUSY"];
const PASSING_OR_STALE = [...PASSING, "ESTALE"];
// What `readlink` says of a regular file, on POSIX, on disks without symlinks, and on Windows.
const NOT_A_SYMLINK = new Set(["EINVAL", "ENOSYS", "ENOTSUP", "EOPNOTSUPP", "UNKNOWN"]);
// The path may turn into a FIFO or a symlink after we have looked at it.
const READ_SAFELY = constants.O_RDONLY | (constants.O_NONBLOCK ?? 0) | (constants.O_NOFOLLOW ?? 0);

/** Careful calls on one name that others create and remove. Failures are `LockUnavailableError`. */
export class SharedFile {
  readonly fs: LockFileSystem;
  readonly path: string;
  readonly onNfs: boolean;

  constructor(fs: LockFileSystem, { path, onNfs }: Location) {
    this.fs = fs;
    this.path = path;
    this.onNfs = onNfs;
  }

  stat(): LockStats | undefined {
    try {
      return this.#look(() => this.fs.lstatSync(this.path, { throwIfNoEntry: false }));
    } catch (error) {
      return this.#unlessMissing("read the lock", error);
    }
  }

  /** False if something is at the path, and undefined if the disk makes no symlink. */
  createSymlink(target: string): boolean | undefined {
    try {
      this.fs.symlinkSync(target, this.path);
      return true;
    } catch (error) {
      return errorCode(error) === "EEXIST" ? false : undefined;
    }
  }

  /** Undefined if nothing is at the path, and false if something else is. */
  readSymlink(): string | false | undefined {
    try {
      return String(this.#look(() => this.fs.readlinkSync(this.path)));
    } catch (error) {
      const code = errorCode(error) ?? "";
      // Windows has no single code for "not a link".
      if (NOT_A_SYMLINK.has(code) || (process.platform === "win32" && code !== "ENOENT"))
        return false;
      return this.#unlessMissing("read the lock", error);
    }
  }

  /** False if something is at the path. A failed write leaves nothing. */
  createFile(text: string, flush?: (fd: number) => void): boolean {
    let fd: number;
    try {
      fd = this.#look(() => this.fs.openSync(this.path, "wx"));
    } catch (error) {
      if (errorCode(error) === "EEXIST") return false;
      throw unavailable("create the lock", this.path, error);
    }
    try {
      try {
        this.fs.writeFileSync(fd, text);
        flush?.(fd);
      } finally {
        this.fs.closeSync(fd);
      }
      return true;
    } catch (error) {
      this.remove();
      throw unavailable("write the lock", this.path, error);
    }
  }

  /** Up to `limit` bytes and one more, or "special" for a FIFO, device, socket or symlink. */
  readStart(limit: number): Uint8Array | "special" | undefined {
    const { fs, path } = this;
    const stats = this.stat();
    if (stats?.isDirectory()) throw unavailable("use the lock", path, "EISDIR");
    if (!stats?.isFile()) return stats && "special";
    try {
      return this.#look(() => {
        const fd = fs.openSync(path, READ_SAFELY);
        try {
          const bytes = Buffer.allocUnsafe(limit + 1);
          return bytes.subarray(0, fs.readSync(fd, bytes, 0, bytes.length, 0));
        } finally {
          fs.closeSync(fd);
        }
      });
    } catch (error) {
      return errorCode(error) === "ELOOP" ? "special" : this.#unlessMissing("read the lock", error);
    }
  }

  remove(): void {
    try {
      patiently(() => this.fs.unlinkSync(this.path), PASSING);
    } catch (error) {
      // A remove that NFS repeated finds its own work done. Trying again could hit a successor.
      if (errorCode(error) !== "ESTALE") this.#unlessMissing("remove the lock", error);
    }
  }

  /** Makes the next look at the path ask the server, where there is one. */
  refresh(): void {
    if (this.onNfs) forgetCached(this.fs, this.path);
  }

  #look<T>(call: () => T): T {
    return patiently(() => {
      this.refresh();
      return call();
    }, PASSING_OR_STALE);
  }

  #unlessMissing(action: string, error: unknown): undefined {
    if (errorCode(error) !== "ENOENT") throw unavailable(action, this.path, error);
  }
}

function patiently<T>(call: () => T, codes: string[]): T {
  for (let pauseMs = 1; ; pauseMs *= 2) {
    try {
      return call();
    } catch (error) {
      if (!codes.includes(errorCode(error) ?? "") || pauseMs > LONGEST_RETRY_MS) throw error;
      sleepSync(pauseMs);
    }
  }
}
