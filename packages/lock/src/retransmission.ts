/**
 * When NFS loses the reply to a create it sends the request again, and the server answers EEXIST
 * for the very lock it has just made for us. That looks like a lock held by another task or thread
 * of this process, so we claim it only when all of those can be ruled out.
 */
import nodeFs from "node:fs";
import { basename, dirname } from "node:path";
import { statLock } from "./files.ts";
import { held } from "./held.ts";
import type { Holder } from "./holder.ts";
import type { Site } from "./site.ts";

// Linux's numbers for ext2 to ext4, XFS, Btrfs, ZFS, F2FS, tmpfs and overlayfs.
const LOCAL_DISKS = [0xef53, 0x58465342, 0x9123683e, 0x2fc12fc1, 0xf2f52010, 0x1021994, 0x794c7630];
const MAX_REMEMBERED = 1000;
const onLocalDisk = new Map<string, boolean>();

/** Asked before a create. A lock that is there already can't be that create's work. */
export function mayBeRetransmitted({ fs, path }: Site): boolean {
  // The look costs a fifth of an uncontended lock, and a local disk sends nothing twice.
  if (fs === nodeFs && isOnLocalDisk(path)) return false;
  return statLock(fs, path) === undefined;
}

/** Asked after that create was refused. */
export function isOwnCreation({ path, self }: Site, holder: Holder): boolean {
  if (holder.text !== self.holder.text) return false;
  // Names are compared without folders, because another mount may show the same folder.
  const name = basename(path).toLowerCase();
  return !held.some((lock) => basename(lock.path).toLowerCase() === name) && self.isOnlyThread();
}

function isOnLocalDisk(path: string): boolean {
  let local = onLocalDisk.get(path);
  if (local !== undefined) return local;
  try {
    local =
      process.platform === "linux" && LOCAL_DISKS.includes(nodeFs.statfsSync(dirname(path)).type);
  } catch {
    return false; // The create will report what is wrong.
  }
  if (onLocalDisk.size >= MAX_REMEMBERED) onLocalDisk.clear();
  onLocalDisk.set(path, local);
  return local;
}
