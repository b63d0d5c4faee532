/** Careful forms of the file calls that every kind of lock makes. */
import { constants } from "node:fs";
import { unavailable } from "./errors.ts";
import type { LockFileSystem, LockStats } from "./file-system.ts";
import { sleepSync } from "./sleep.ts";
import { errorCode, systemError } from "./system-error.ts";

const LONGEST_RETRY_MS = 64;
// The path may turn into a FIFO or a symlink after we have looked at it.
const READ_SAFELY = constants.O_RDONLY | (constants.O_NONBLOCK ?? 0) | (constants.O_NOFOLLOW ?? 0);

/** Repeats a call through the EPERM and EBUSY that Windows gives while a file is being deleted. */
export function patiently<T>(call: () => T): T {
  for (let pauseMs = 1; ; pauseMs *= 2) {
    try {
      return call();
    } catch (error) {
      const code = errorCode(error);
      if ((code !== "EPERM" && code !== "EBUSY") || pauseMs > LONGEST_RETRY_MS) throw error;
      sleepSync(pauseMs);
    }
  }
}

/** Whether an error means that the file isn't there. NFS says ESTALE for one just removed. */
export function isMissing(error: unknown): boolean {
  const code = errorCode(error);
  return code === "ENOENT" || code === "ESTALE";
}

export function statLock(fs: LockFileSystem, path: string): LockStats | undefined {
  try {
    return patiently(() => fs.lstatSync(path, { throwIfNoEntry: false }));
  } catch (error) {
    if (isMissing(error)) return undefined;
    throw unavailable("read the lock", path, error);
  }
}

/** Creates a regular file, unless something is at the path. A failed write leaves nothing. */
export function createFile(
  fs: LockFileSystem,
  path: string,
  text: string,
  flush?: (fd: number) => void,
): boolean {
  let fd: number;
  try {
    fd = patiently(() => fs.openSync(path, "wx"));
  } catch (error) {
    if (errorCode(error) === "EEXIST") return false;
    throw unavailable("create the lock", path, error);
  }
  try {
    try {
      fs.writeFileSync(fd, text);
      flush?.(fd);
    } finally {
      fs.closeSync(fd);
    }
    return true;
  } catch (error) {
    removeFile(fs, path);
    throw unavailable("write the lock", path, error);
  }
}

/**
 * Reads the start of an untrusted file, up to `limit` bytes and one more to show that it goes on.
 * Gives null if nothing is there, and "special" for a FIFO, device, socket or symlink.
 */
export function readStart(
  fs: LockFileSystem,
  path: string,
  limit: number,
): Uint8Array | "special" | null {
  const stats = statLock(fs, path);
  if (!stats) return null;
  if (stats.isDirectory()) throw unavailable("use the lock", path, systemError("EISDIR"));
  if (!stats.isFile()) return "special";
  try {
    const fd = patiently(() => fs.openSync(path, READ_SAFELY));
    try {
      const bytes = Buffer.allocUnsafe(limit + 1);
      return bytes.subarray(0, fs.readSync(fd, bytes, 0, bytes.length, 0));
    } finally {
      fs.closeSync(fd);
    }
  } catch (error) {
    if (isMissing(error)) return null;
    if (errorCode(error) === "ELOOP") return "special";
    throw unavailable("read the lock", path, error);
  }
}

export function removeFile(fs: LockFileSystem, path: string): void {
  try {
    patiently(() => fs.unlinkSync(path));
  } catch (error) {
    // A retransmitted NFS remove finds its own work done.
    if (!isMissing(error)) throw unavailable("remove the lock", path, error);
  }
}
