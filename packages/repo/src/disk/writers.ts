/** Finds a process that is halfway through changing some files. */
import { inspect, LockFile, type LockStatus, startedThisProcess, thisProcess } from "@hgkit/lock";
import type { StateFiles } from "./state-files.ts";

/** A lock, and files that are written under it. */
export interface Guarded {
  readonly lock: string;
  paths(): string[];
}

export interface Writer {
  readonly status: LockStatus;
  readonly lastChangeMs: number;
  /** We are its hook or its child, so it can't finish before we do. */
  readonly waitsForUs: boolean;
}

/**
 * The holder of the lock, if one of the files has changed since it took the lock. Until then the files
 * are as they were before its command, however long it takes.
 * `failed` is a file that couldn't be read, which the holder may have cut short or removed.
 */
export function findWriter(
  files: StateFiles,
  { lock, paths }: Guarded,
  failed?: string,
): Writer | undefined {
  const taken = files.lstat(lock) as { mtimeMs: number; ctimeMs?: number } | undefined;
  if (!taken) return undefined;
  // A borrower that has finished its command gives the lender's lock a new `ctime`.
  const sinceMs = Number(taken.ctimeMs ?? taken.mtimeMs);
  const times = paths().map((path) => Number(files.stat(path)?.mtimeMs ?? 0));
  if (failed !== undefined) times.push(Number(files.stat(failed)?.mtimeMs ?? sinceMs));
  const lastChangeMs = Math.max(...times);
  // Within one tick of the disk's clock, only a failure shows that the change came second.
  if (lastChangeMs < sinceMs || (lastChangeMs === sinceMs && failed === undefined))
    return undefined;
  const status = whoWrites(inspect(LockFile.at(lock, files.fs)));
  if (!status) return undefined;
  const { holder } = status;
  const isAncestor = !!holder && thisProcess().isLocal(holder) && startedThisProcess(holder.pid);
  return { status, lastChangeMs, waitsForUs: isAncestor || files.isInHook };
}

/** A lock that is ours, or whose holder has died, may still have a borrower under its guard. */
function whoWrites(status: LockStatus | null): LockStatus | undefined {
  if (!status?.holder) return undefined;
  const mayLive = status.state === "held" || status.state === "unknown";
  const isOurs = status.holder.text === thisProcess().holder.text;
  return mayLive && !isOurs ? status : whoWrites(status.guard);
}
