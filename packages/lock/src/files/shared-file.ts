import type nodeFs from "node:fs";
import { constants } from "node:fs";
import { dirname } from "node:path";
import type { Disk } from "@hgkit/system";
import {
  draftPath,
  errorCode,
  missing,
  outlastingKeptFiles,
  passOverKeptFile,
  quietly,
  sleepSync,
} from "@hgkit/system";
import { unavailable } from "./errors.ts";
import type { LockFileSystem, LockStats } from "./file-system.ts";
import type { Location } from "./paths.ts";

const LONGEST_RETRY_MS = 64;
// Windows gives these while a file is being deleted.
const PASSING = ["EPERM", "EBUSY"];
const PASSING_OR_STALE = [...PASSING, "ESTALE"];
// What `readlink` says of a regular file, on POSIX, on disks without symlinks, and on Windows.
const NOT_A_SYMLINK = new Set(["EINVAL", "ENOSYS", "ENOTSUP", "EOPNOTSUPP", "UNKNOWN"]);
// The path may turn into a FIFO or a symlink after we have looked at it.
const READ_SAFELY = constants.O_RDONLY | (constants.O_NONBLOCK ?? 0) | (constants.O_NOFOLLOW ?? 0);

const NO_HARD_LINKS = /^(EPERM|ENOSYS|ENOTSUP|EOPNOTSUPP|EXDEV|EISDIR|EINVAL)$/;
/** Folders that can't have hard links. `publish` then skips its temporary file, the draft. */
const foldersWithoutLinks = new Set<string>();

/** Careful calls on one name that others create and remove. Failures are `LockUnavailableError`. */
export class SharedFile {
  readonly fs: LockFileSystem;
  readonly path: string;
  readonly disk: Disk;

  constructor(fs: LockFileSystem, { path, disk }: Location) {
    this.fs = fs;
    this.path = path;
    this.disk = disk;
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
    if (this.disk.fakesSymlinks) return undefined;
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

  /**
   * Creates the file with all its text at once: the text goes into a draft, which is then linked.
   * So nobody sees it empty, even after a crash, and of two machines that race one wins. False if
   * something is at the path. Where the disk has no hard links, the file is created and then
   * written.
   */
  publish(text: string): boolean {
    const fs = this.fs as Partial<typeof nodeFs>;
    const folder = dirname(this.path);
    if (!fs.linkSync || foldersWithoutLinks.has(folder)) return this.createFile(text);
    // A draft would wake everyone who waits.
    if (this.stat()) return false;
    const draft = new SharedFile(this.fs, { path: draftPath(this.path), disk: this.disk });
    try {
      return draft.createFile(text, (fd) => fs.fsyncSync?.(fd), this.path) && this.linkTo(draft);
    } catch (error) {
      const code = errorCode((error as Error).cause) ?? "";
      if (NO_HARD_LINKS.test(code)) foldersWithoutLinks.add(folder);
      // Otherwise fall back on `createFile`, which may work, or else says what is wrong. On a
      // remote disk we throw instead, since `createFile` isn't safe from races there.
      else if (this.disk.isRemote && code !== "ENAMETOOLONG") throw error;
    } finally {
      // A leftover draft is harmless, while failing here would leak the lock.
      quietly(() => draft.remove());
    }
    return this.createFile(text);
  }

  /** Makes the path a hard link to `draft`, a file that only we know. False if the path exists. */
  linkTo(draft: SharedFile): boolean {
    try {
      this.makeRoom();
      (this.fs as typeof nodeFs).linkSync(draft.path, this.path);
      return true;
    } catch (error) {
      // Over NFS a retransmitted link reports failure after succeeding. The count tells.
      const stats = draft.stat();
      if (Number(stats?.nlink) === 2) return true;
      // A share keeps a removed name taken until its last reader has closed it.
      const isGoing =
        stats && this.disk.keepsFilesOpen && /^(ENOENT|EBUSY)$/.test(errorCode(error) ?? "");
      if (errorCode(error) === "EEXIST" || isGoing) return false;
      throw unavailable("link the lock", this.path, error);
    }
  }

  /** False if something is at the path. A failed write leaves nothing. */
  createFile(text: string, flush?: (fd: number) => void, shownPath = this.path): boolean {
    let fd: number;
    try {
      fd = patiently(() => {
        this.makeRoom();
        return this.fs.openSync(this.path, "wx");
      }, PASSING_OR_STALE);
    } catch (error) {
      if (errorCode(error) === "EEXIST") return false;
      throw unavailable("create the lock", shownPath, error);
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
      throw unavailable("write the lock", shownPath, error);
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
        passOverKeptFile(this.disk, fs, path);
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
      // ESTALE means that NFS resent the request after it had succeeded. Trying again could remove
      // the next holder's lock.
      if (errorCode(error) !== "ESTALE") this.#unlessMissing("remove the lock", error);
    }
  }

  /** Call before creating the path, which this machine may remember as taken. */
  makeRoom(): void {
    if (!this.disk.lookAfresh(this.fs, this.path)) this.disk.makeRoom(this.fs, this.path);
  }

  #look<T>(call: () => T): T {
    const afresh = () => {
      if (!this.disk.lookAfresh(this.fs, this.path)) throw missing(this.path);
      return call();
    };
    return patiently(() => outlastingKeptFiles(this.disk, afresh), PASSING_OR_STALE);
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
