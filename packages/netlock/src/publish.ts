import { threadId } from "node:worker_threads";
import {
  createFile,
  errorCode,
  removeFile,
  statLock,
  thisProcess,
  unavailable,
} from "../../lock/src/index.ts";
import type { NetlockFileSystem } from "./file-system.ts";

/**
 * Creates `path` with all its text in one atomic step, so that no crash leaves it half written:
 * the text goes into a draft, which is then linked. False if `path` exists.
 * With `twin`, the draft is kept as a second name for the file.
 */
export function publish(fs: NetlockFileSystem, path: string, text: string, twin?: string): boolean {
  const { host, namespace, pid } = thisProcess().holder;
  const draft = `${twin ?? path}.${host}.${namespace ?? 0}.${pid}.${threadId}.tmp`;
  // A dead namesake's draft may be linked to its lock, so it can't be written over.
  removeFile(fs, draft);
  if (!createFile(fs, draft, text, (fd) => fs.fsyncSync(fd))) return false;
  try {
    if (!link(fs, draft, path)) return false;
    if (twin !== undefined) rename(fs, draft, twin, path);
    return true;
  } finally {
    try {
      removeFile(fs, draft);
    } catch {
      // A leftover draft is harmless, while failing here would leak the lock.
    }
  }
}

function link(fs: NetlockFileSystem, draft: string, path: string): boolean {
  try {
    fs.linkSync(draft, path);
    return true;
  } catch (error) {
    // Over NFS a retransmitted link reports failure after succeeding. The count tells.
    if (Number(statLock(fs, draft)?.nlink) === 2) return true;
    if (errorCode(error) === "EEXIST") return false;
    throw unavailable("link the lock", path, error);
  }
}

function rename(fs: NetlockFileSystem, draft: string, twin: string, path: string): void {
  try {
    fs.renameSync(draft, twin);
  } catch (error) {
    // Likewise: if the draft has gone, the rename happened.
    if (errorCode(error) === "ENOENT" && !statLock(fs, draft)) return;
    removeFile(fs, path);
    throw unavailable("create", twin, error);
  }
}
