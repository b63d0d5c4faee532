import { constants } from "node:fs";
import { dirname } from "node:path";
import type { Disk } from "@hgkit/system";
import {
  draftPath,
  errorCode,
  ignore,
  meansNoHardLinks,
  missing,
  outlastingKeptFiles,
  passingOverKeptFile,
  quietly,
  retryingStale,
  sleepSync,
} from "@hgkit/system";
import { unavailable } from "./errors.ts";
import type { LockFileSystem, LockStats } from "./file-system.ts";
import type { Location } from "./paths.ts";

const LONGEST_RETRY_MS = 64;
// Windows gives these while a file is being deleted.
const BEING_DELETED = ["EPERM", "EBUSY"];
// What `readlink` says of a regular file, on POSIX, on disks without symlinks, and on Windows.
const NOT_A_SYMLINK = new Set(["EINVAL", "ENOSYS", "ENOTSUP", "EOPNOTSUPP", "UNKNOWN"]);
// The path may turn into a FIFO or a symlink after we have looked at it.
const READ_SAFELY = constants.O_RDONLY | (constants.O_NONBLOCK ?? 0) | (constants.O_NOFOLLOW ?? 0);

/** By file system: the folders that can't have hard links, where `publish` skips its draft. */
const foldersWithoutLinks = new WeakMap<object, Set<string>>();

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
      return errorCode(error) === "EEXIST" ? false : ignore(error);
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
   * Creates the file with all its text at once, so that nobody sees it empty, even after a crash,
   * and of two machines that race one wins. False if something is at the path. Where the disk has no
   * hard links, the file is created and then written.
   */
  publish(text: string): boolean {
    const folder = dirname(this.path);
    const linkless = foldersWithoutLinks.get(this.fs) ?? new Set();
    if (!this.fs.linkSync || linkless.has(folder)) return this.createFile(text);
    // A draft would wake everyone who waits.
    if (this.stat()) return false;
    try {
      return this.withDraft(text, (draft) => this.linkTo(draft)) ?? false;
    } catch (error) {
      const { cause } = error as Error;
      const code = errorCode(cause) ?? "";
      // `createFile` may work. But a full disk could leave its file empty, and a remote one races.
      const isUnsafe =
        /^(ENOSPC|EDQUOT)$/.test(code) || (this.disk.isRemote && code !== "ENAMETOOLONG");
      if (meansNoHardLinks(cause)) foldersWithoutLinks.set(this.fs, linkless.add(folder));
      else if (isUnsafe) throw error;
      ignore(error);
    }
    return this.createFile(text);
  }

  /**
   * Writes the text to a new file beside this one, flushes it, and lets `use` link or rename it.
   * Undefined if the draft's name was taken.
   */
  withDraft<T>(text: string, use: (draft: SharedFile) => T): T | undefined {
    const draft = this.newDraft();
    const flush = (fd: number) => this.fs.fsyncSync?.(fd);
    try {
      return draft.createFile(text, flush, this.path) ? use(draft) : undefined;
    } finally {
      // A leftover draft is harmless, while failing here would leak the lock.
      quietly(() => draft.remove());
    }
  }

  /** A name beside this one that nobody else uses. */
  newDraft(): SharedFile {
    return new SharedFile(this.fs, { path: draftPath(this.path), disk: this.disk });
  }

  /** Makes the path a hard link to `draft`, a file that only we know. False if the path exists. */
  linkTo(draft: SharedFile): boolean {
    try {
      if (!this.fs.linkSync) throw new Error("the file system has no linkSync");
      this.forgetCachedName();
      this.fs.linkSync(draft.path, this.path);
      return true;
    } catch (error) {
      // Over NFS a retransmitted link reports failure after succeeding. The count tells.
      const stats = draft.stat();
      if (Number(stats?.nlink) === 2) return true;
      // A share keeps a removed name taken until its last reader has closed it.
      const isGoing =
        stats && this.disk.defersClose && /^(ENOENT|EBUSY)$/.test(errorCode(error) ?? "");
      if (errorCode(error) === "EEXIST" || isGoing) return false;
      throw unavailable("link the lock", this.path, error);
    }
  }

  /** False if something is at the path. A failed write leaves nothing. */
  createFile(text: string, flush?: (fd: number) => void, shownPath = this.path): boolean {
    let fd: number;
    try {
      const open = () => {
        this.forgetCachedName();
        return this.fs.openSync(this.path, "wx");
      };
      fd = retryingDeletion(() => retryingStale(open));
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
        const fd = passingOverKeptFile(this.disk, fs, path, () => fs.openSync(path, READ_SAFELY));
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
      retryingDeletion(() => this.fs.unlinkSync(this.path));
    } catch (error) {
      // ESTALE means that NFS resent the request after it had succeeded. Trying again could remove
      // the next holder's lock.
      if (errorCode(error) !== "ESTALE") this.#unlessMissing("remove the lock", error);
      ignore(error);
    }
  }

  /** Call before creating the path, which this machine may remember as taken. */
  forgetCachedName(): void {
    if (!this.disk.revalidate(this.fs, this.path)) this.disk.forgetCachedName(this.fs, this.path);
  }

  #look<T>(call: () => T): T {
    const afresh = () => {
      if (!this.disk.revalidate(this.fs, this.path)) throw missing(this.path);
      return call();
    };
    return retryingDeletion(() => retryingStale(() => outlastingKeptFiles(this.disk, afresh)));
  }

  #unlessMissing(action: string, error: unknown): undefined {
    if (errorCode(error) !== "ENOENT") throw unavailable(action, this.path, error);
  }
}

function retryingDeletion<T>(call: () => T): T {
  for (let pauseMs = 1; ; pauseMs *= 2) {
    try {
      return call();
    } catch (error) {
      if (!BEING_DELETED.includes(errorCode(error) ?? "") || pauseMs > LONGEST_RETRY_MS)
        throw error;
      ignore(error);
      sleepSync(pauseMs);
    }
  }
}
