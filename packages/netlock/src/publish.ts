import { threadId } from "node:worker_threads";
import { LockError, LockFile, thisProcess, unavailable } from "@hgkit/lock";
import { errorCode } from "@hgkit/system";
import type { NetlockFileSystem } from "./file-system.ts";

/**
 * Creates `path` with all its text in one atomic step, so that no crash leaves it half written:
 * the text goes into a draft, which is then linked. False if `path` exists.
 * With `twin`, the draft is kept as a second name for the file.
 */
export function publish(fs: NetlockFileSystem, path: string, text: string, twin?: string): boolean {
  const draft = draftFor(fs, twin ?? path);
  if (!draft.createFile(text, (fd) => fs.fsyncSync(fd))) return false;
  try {
    if (!LockFile.at(path, fs).linkTo(draft)) return false;
    if (twin !== undefined) rename(fs, draft, twin, path);
    return true;
  } finally {
    try {
      draft.remove();
    } catch {
      // A leftover draft is harmless, while failing here would leak the lock.
    }
  }
}

/** Replaces each of the names, atomically, with one new file. */
export function republish(fs: NetlockFileSystem, paths: [string, string], text: string): void {
  const [first, second] = [draftFor(fs, paths[0]), draftFor(fs, paths[1])];
  try {
    first.createFile(text, (fd) => fs.fsyncSync(fd));
    second.linkTo(first);
    fs.renameSync(first.path, paths[0]);
    fs.renameSync(second.path, paths[1]);
  } catch (error) {
    for (const draft of [first, second]) draft.remove();
    throw error instanceof LockError ? error : unavailable("write the lock", paths[0], error);
  }
}

function draftFor(fs: NetlockFileSystem, path: string): LockFile {
  const maker = thisProcess().holder.text.replace(/[^\w.-]/g, ".");
  const draft = LockFile.at(`${path}.${maker}.${threadId}.tmp`, fs);
  // A dead process with our PID may have left this draft, still linked to its lock. Writing over it
  // would change that lock.
  draft.remove();
  return draft;
}

function rename(fs: NetlockFileSystem, draft: LockFile, twin: string, path: string): void {
  try {
    fs.renameSync(draft.path, twin);
  } catch (error) {
    // Over NFS a resent rename can fail after succeeding. If the draft has gone, it succeeded.
    if (errorCode(error) === "ENOENT" && !draft.stat()) return;
    LockFile.at(path, fs).remove();
    throw unavailable("create", twin, error);
  }
}
