/** Signs that the files don't fit together, as they may not while a writer is halfway. */
import { basename, dirname, join } from "node:path";
import type { LockStatus } from "@hgkit/lock";
import {
  OutdatedError,
  RepositoryBusyError,
  RepositoryDamagedError,
  RepositoryError,
} from "../disk/errors.ts";
import { lockPaths } from "../disk/layout.ts";
import type { StateFiles } from "../disk/state-files.ts";
import { bookmarksPath } from "../history/names/bookmarks.ts";

/** Whether a command at work could be the cause. */
export function mayBeHalfDone(error: unknown): boolean {
  if (error instanceof OutdatedError || error instanceof RepositoryDamagedError) return true;
  return error instanceof RepositoryError && error.cause instanceof RepositoryDamagedError;
}

/**
 * hg undoes a transaction by removing each file and then copying its backup. A missing file mostly
 * means "none yet". But hg never removes one of these for good, so if the transaction lists a backup
 * of it, it is about to come back.
 */
export function assertNoneBeingRestored(files: StateFiles): void {
  if (!files.lstat(lockPaths(files.layout).lock)) return;
  const lasting = [
    ...["phaseroots", "obsstore", "narrowspec"].map((name) => files.inStore(name)),
    ...["dirstate", "branch"].map((name) => files.inDotHg(name)),
    bookmarksPath(files),
  ];
  const backups = listedBackups(files);
  const hasBackup = (path: string) => {
    const backup = backups.get(basename(path));
    return !!backup && !!files.lstat(join(dirname(path), backup));
  };
  const missing = lasting.find((path) => hasBackup(path) && !files.stat(path));
  if (missing === undefined) return;
  const message = `${missing} is missing: hg is restoring it, or died while it did; then run: hg recover`;
  throw new RepositoryDamagedError(message, missing);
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
