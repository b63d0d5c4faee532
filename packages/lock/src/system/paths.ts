import type nodeFs from "node:fs";
import { basename, dirname, isAbsolute, join, resolve, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { LockUsageError, quietly } from "./errors.ts";

/** Where a path leads at this moment. */
export interface Location {
  readonly path: string;
  readonly onNfs: boolean;
}

const NFS_TYPE = 0x6969;
// ext2 to ext4, XFS, Btrfs, ZFS, F2FS, bcachefs, tmpfs and overlayfs.
const LOCAL_TYPES = [
  0xef53, 0x58465342, 0x9123683e, 0x2fc12fc1, 0xf2f52010, 0xca451a4e, 0x1021994, 0x794c7630,
];

/** Pins a path against `chdir`. `..` is left to the system, which follows symlinks first. */
export function absolute(given: string | URL): string {
  const path = typeof given === "string" && !given.startsWith("file://") ? given : fromUrl(given);
  if (process.platform === "win32") return resolve(path);
  if (isAbsolute(path)) return path;
  return path.includes("..") ? process.cwd() + sep + path : resolve(path);
}

function fromUrl(url: string | URL): string {
  try {
    return fileURLToPath(String(url));
  } catch (cause) {
    throw new LockUsageError(`${url} is no path or file URL`, String(url), { cause });
  }
}

/** Whether only this machine has the folder, and its clock gives the files their times. */
export function isOnLocalDisk(fs: object, folder: string): boolean {
  const type = quietly(() => (fs as typeof nodeFs).statfsSync(folder).type);
  return process.platform === "linux" && LOCAL_TYPES.includes(Number(type) >>> 0);
}

/**
 * Follows the links above `path`, so that it names the same file after one of them is switched.
 * A folder can turn into a link at any moment, so the answer is never remembered.
 */
export function locate(fs: object, path: string): Location {
  const { realpathSync, statfsSync } = fs as Partial<typeof nodeFs>;
  const location = { path, onNfs: false };
  try {
    const folder = dirname(path);
    const real = String((realpathSync?.native ?? realpathSync)?.call(fs, folder) ?? folder);
    // A name that isn't UTF-8 can be reached only through the link.
    if (real !== folder && !real.includes("\ufffd")) location.path = join(real, basename(path));
    location.onNfs = process.platform === "linux" && statfsSync?.(folder).type === NFS_TYPE;
  } catch {
    // The first real use of the path says what is wrong with it.
  }
  return location;
}
