/** Signs that the files don't fit together, as they may not while a writer is halfway. */

import { basename, dirname, join } from "node:path";
import { inspect, LockFile, type LockStatus, thisProcess } from "@hgkit/lock";
import { openFilesOf } from "@hgkit/system";
import {
  OutdatedError,
  RepositoryBusyError,
  RepositoryDamagedError,
  RepositoryError,
} from "../disk/errors.ts";
import { lockPaths } from "../disk/layout.ts";
import type { StateFiles } from "../disk/state-files.ts";
import { bookmarksPath } from "../history/names/bookmarks.ts";
import { whoWrites } from "./writers.ts";

/** Whether a command at work could be the cause. */
export function mayBeHalfDone(error: unknown): boolean {
  if (error instanceof OutdatedError || error instanceof RepositoryDamagedError) return true;
  return error instanceof RepositoryError && error.cause instanceof RepositoryDamagedError;
}

/**
 * hg undoes a transaction by removing each file and then copying its backup. A missing or empty file
 * mostly means "none yet". But hg never removes one of these for good. So if one has gone since a
 * live writer took the store lock, and the transaction lists a backup of it, it is about to come
 * back.
 */
export function assertNoneBeingRestored(files: StateFiles): void {
  const { lock } = lockPaths(files.layout);
  const taken = files.lstat(lock);
  if (!taken) return;
  const lasting = [
    ...["00changelog.i", "phaseroots", "obsstore", "narrowspec"].map((name) => files.inStore(name)),
    ...["dirstate", "branch"].map((name) => files.inDotHg(name)),
    bookmarksPath(files),
  ];
  const seemsRemovedByWriter = (path: string) => {
    const stats = files.stat(path);
    if (stats?.size || !hasBackup(files, path)) return false;
    const holder = whoWrites(inspect(LockFile.at(lock, files.fs)))?.holder;
    if (!holder) return false;
    // hg writes an empty file on purpose too, but never in place.
    if (stats) return thisProcess().isLocal(holder) && openFilesOf(holder.pid).includes(path);
    return Number(files.lstat(dirname(path))?.mtimeMs) >= Number(taken.mtimeMs);
  };
  // The lists come last. An SMB client keeps a file open after we have read it. An hg on another
  // machine then fails to write its next list, and abandons its transaction.
  const missing = lasting.filter(seemsRemovedByWriter).find((path) => {
    const backup = listedBackups(files).get(basename(path));
    return backup && files.lstat(join(dirname(path), backup))?.size;
  });
  if (missing)
    throw new RepositoryDamagedError(`hg is restoring ${missing} from its backup`, missing);
}

/** Newer versions of hg end a backup's name in `.bck`. */
function hasBackup(files: StateFiles, path: string): boolean {
  const names = ["undo", "journal"].map((list) => `${list}.backup.${basename(path)}`);
  return names
    .flatMap((name) => [name, `${name}.bck`])
    .some((name) => files.lstat(join(dirname(path), name))?.size);
}

/** By file name. The open transaction's list counts, or else the last one's, for `hg rollback`. */
function listedBackups(files: StateFiles): Map<string, string> {
  const lines = ["undo", "journal"].flatMap((name) =>
    files.text(join(files.layout.storePath, `${name}.backupfiles`)).split("\n"),
  );
  // A line has a folder's name, the file's, the backup's, and whether it is a cache.
  const entries = lines.map((line) => line.split("\0").slice(1, 3));
  return new Map(entries.flatMap(([name, backup]) => (name && backup ? [[name, backup]] : [])));
}

export function busyError(
  root: string,
  writer: LockStatus | undefined,
  cause: unknown,
): RepositoryBusyError {
  const why = writer
    ? `a command is halfway through changing it, and ${writer.path} is ${writer.summary}`
    : "it changed during every read";
  const next = (writer?.state === "unknown" && writer.advice) || "try again later";
  return new RepositoryBusyError(`${root} is busy: ${why}; ${next}`, root, cause ? { cause } : {});
}
