/** Finds a process that is halfway through changing some files. */

import { heldFileOf } from "@hgkit/loan";
import { inspect, LockFile, type LockStatus, thisProcess } from "@hgkit/lock";
import { lineageOf } from "@hgkit/system";
import { lockPaths } from "../disk/layout.ts";
import { writtenAtMs } from "../disk/stamps.ts";
import type { StateFiles } from "../disk/state-files.ts";
import { holdsAnyLock } from "../locking/sections.ts";
import { activityOf, hasStartedUs } from "./processes.ts";

/** The PIDs of the hg commands whose output this thread reads. */
export const ownCommands = new Set<number>();

/** A lock, and files that are written under it. */
export interface Guarded {
  readonly lock: string;
  paths(): string[];
  /** Files and folders whose change may mean nothing, as when hg writes the same again. */
  hints?(): string[];
}

export interface Writer {
  readonly status: LockStatus;
  readonly lastChangeMs: number;
  /** Whether only one of the hints has changed. */
  readonly isDoubtful: boolean;
  /** We are its hook or its child, so it can't finish before we do. */
  readonly waitsForUs: boolean;
  /** It is an hg whose output we read, so it may block on a full pipe while we wait. */
  readonly isOwnCommand: boolean;
  /** It seems to wait for a lock that this thread holds. */
  readonly wantsOurLock: boolean;
}

/**
 * The holder of the lock, if one of the files has changed since it took the lock. Until then the
 * files are as they were before its command, however long it takes. `failed` is a file that
 * couldn't be read, which the holder may have cut short or removed.
 */
export function findWriter(
  files: StateFiles,
  { lock, paths, hints }: Guarded,
  failed?: string,
): Writer | undefined {
  const taken = files.lstat(lock) as { mtimeMs: number; ctimeMs?: number } | undefined;
  if (!taken) return undefined;
  // An hg that borrowed this lock gives it a new `ctime` when its command has finished.
  const sinceMs = Number(taken.ctimeMs ?? taken.mtimeMs);
  const timesOf = (list: string[]) => list.map((path) => writtenAtMs(files.stat(path)) ?? 0);
  const times = timesOf(paths());
  if (failed !== undefined) times.push(writtenAtMs(files.stat(failed)) ?? sinceMs);
  // Within one tick of the disk's clock, only a failure shows that the change came second.
  const isLater = (ms: number) => ms > sinceMs || (ms === sinceMs && failed !== undefined);
  const isDoubtful = !times.some(isLater);
  const lastChangeMs = Math.max(...times, ...(isDoubtful ? timesOf(hints?.() ?? []) : []));
  if (isDoubtful && lastChangeMs <= sinceMs) return undefined;
  const status = whoWrites(inspect(LockFile.at(lock, files.fs)));
  if (!status) return undefined;
  const { holder } = status;
  const pid = holder && thisProcess().isLocal(holder) ? holder.pid : undefined;
  const waitsForUs = files.isInHook || (!!pid && hasStartedUs(pid));
  const isOwnCommand =
    !!pid && ownCommands.size > 0 && lineageOf(pid).some((each) => ownCommands.has(each));
  // Many commands want the store lock next. Few want another of ours, such as a subrepository's.
  const wantsOurLock = holdsStoreLock(files)
    ? activityOf(pid) !== "work"
    : holdsAnyLock() && activityOf(pid) === "sleep";
  return { status, lastChangeMs, isDoubtful, waitsForUs, isOwnCommand, wantsOurLock };
}

/** Whether this process holds it, or has borrowed it, and has lent it to no borrower at work. */
export function holdsStoreLock(files: StateFiles): boolean {
  const held = heldFileOf(lockPaths(files.layout).lock);
  const isOurs = () => LockFile.at(held, files.fs).read()?.text === thisProcess().holder.text;
  return !!files.lstat(held) && isOurs() && !files.lstat(`${held}.break`);
}

/**
 * Even if the lock is ours, or its holder has died, an hg that borrowed it may be writing. That hg
 * holds the lock's `.break`, whose status is `guard`.
 */
export function whoWrites(status: LockStatus | null): LockStatus | undefined {
  if (!status?.holder) return undefined;
  const mayLive = status.state === "held" || status.state === "unknown";
  const isOurs = status.holder.text === thisProcess().holder.text;
  return mayLive && !isOurs ? status : whoWrites(status.guard);
}
