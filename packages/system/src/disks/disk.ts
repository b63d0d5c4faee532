/**
 * What kind of disk a path is on, and how to get a fresh look there. A network client's attribute cache
 * remembers a name, a link's target, or that there is no such name: for up to a minute on NFS, and a
 * second on SMB.
 */

import { basename, dirname } from "node:path";
import { errorCode, ignore, quietly, succeeds } from "../errors.ts";
import { draftPath } from "./drafts.ts";

/** The calls that get past a cache. A file system that a user injects may lack those with a `?`. */
export interface Files {
  openSync(path: string, flags: string | number): number;
  closeSync(fd: number): void;
  lstatSync?(path: string, options: { throwIfNoEntry: false }): unknown;
  unlinkSync?(path: string): void;
  linkSync?(existing: string, path: string): void;
  readdirSync?(path: string): readonly unknown[];
  statfsSync?(path: string): { readonly type: number | bigint };
}

export interface Disk {
  /** Whether other machines change it behind this one's cache, and without an event. */
  readonly isRemote: boolean;
  /**
   * Whether it is known that only this machine has it, and that its clock gives files their times.
   */
  readonly isLocal: boolean;
  /**
   * Whether a symlink there is a file that the client writes in two steps, and others may not read.
   */
  readonly fakesSymlinks: boolean;
  /**
   * Whether the client keeps a file open for a second after we have read it. If another machine
   * removes the file meanwhile, its name stays taken, and an open with the same flags still gives
   * its text.
   */
  readonly defersClose: boolean;
  /**
   * Makes the next look at `path` ask the server. False if nothing is there, whatever that look
   * says.
   */
  revalidate(fs: Files, path: string): boolean;
  /** Call before creating `path`, if `revalidate` gave false. */
  forgetCachedName(fs: Files, path: string): void;
}

export const UNKNOWN_DISK: Disk = {
  isRemote: false,
  isLocal: false,
  fakesSymlinks: false,
  defersClose: false,
  revalidate: () => true,
  forgetCachedName() {},
};

const LOCAL: Disk = { ...UNKNOWN_DISK, isLocal: true };

const NFS: Disk = {
  ...UNKNOWN_DISK,
  isRemote: true,
  revalidate(fs, path) {
    askForName(fs, path);
    // NFS 3 checks its cache by the folder's time, so it misses a change made in the same clock
    // tick as our own. Listing the folder shows that change.
    quietly(
      () => fs.lstatSync?.(path, { throwIfNoEntry: false }) ?? fs.readdirSync?.(dirname(path)),
    );
    return true;
  },
};

const SMB: Disk = {
  ...UNKNOWN_DISK,
  isRemote: true,
  fakesSymlinks: true,
  defersClose: true,
  // A listing renews all that is known of the names in it. A name that has gone is just missing
  // from it.
  revalidate(fs, path) {
    askForName(fs, path);
    if (!quietly(() => fs.lstatSync?.(path, { throwIfNoEntry: false }))) return true;
    const wanted = comparable(basename(path));
    const names = quietly(() => fs.readdirSync?.(dirname(path)));
    return names?.some((name) => comparable(String(name)) === wanted) ?? true;
  },
  // The client refuses to create a name that it remembers. Trying to link to that name makes it
  // forget.
  forgetCachedName(fs, path) {
    const probe = draftPath(path);
    if (succeeds(() => fs.linkSync?.(path, probe))) quietly(() => fs.unlinkSync?.(probe));
  },
};

const DISKS = new Map<number, Disk>([
  [0x6969, NFS],
  ...[0x517b, 0xfe534d42, 0xff534d42].map((type) => [type, SMB] as const),
  // ext2 to ext4, XFS, Btrfs, ZFS, F2FS, bcachefs, tmpfs and overlayfs.
  ...[
    0xef53, 0x58465342, 0x9123683e, 0x2fc12fc1, 0xf2f52010, 0xca451a4e, 0x1021994, 0x794c7630,
  ].map((type) => [type, LOCAL] as const),
]);

/**
 * Only Linux says. A folder that isn't there, or seems not to be, is on the disk of the one above.
 */
export function diskOf(fs: Files, folder: string): Disk {
  if (process.platform !== "linux") return UNKNOWN_DISK;
  try {
    return DISKS.get(Number(fs.statfsSync?.(folder).type) >>> 0) ?? UNKNOWN_DISK;
  } catch (error) {
    ignore(error);
    const isMissing = errorCode(error) === "ENOENT" && dirname(folder) !== folder;
    return isMissing ? diskOf(fs, dirname(folder)) : UNKNOWN_DISK;
  }
}

/**
 * Linking a folder always fails and writes nothing, but first asks the server whether the name is
 * free.
 */
function askForName(fs: Files, path: string): void {
  const folder = dirname(path);
  try {
    fs.closeSync(fs.openSync(folder, "r"));
  } catch (error) {
    ignore(error);
    // The folder's own absence may be remembered too.
    if (errorCode(error) === "ENOENT" && folder !== path) askForName(fs, folder);
  }
  quietly(() => fs.linkSync?.(`${folder}/.`, path));
}

/** A Windows share ignores case. */
const comparable = (name: string) => name.normalize().toLowerCase();
