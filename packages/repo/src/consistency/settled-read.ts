/**
 * `repo.read`. hg writes only under a lock. So a state is settled if no other writer held a lock
 * when the callback began or when it ended, and the files that it read didn't change in between.
 * That needs no knowledge of any hg command, and no delay.
 */

import { join } from "node:path";
import { guardToBorrow, heldFileOf } from "@hgkit/loan";
import {
  checkDuration,
  freeStatus,
  LockObserver,
  type LockStatus,
  thisProcess,
  type WaitOptions,
  type WitnessOptions,
  wait,
} from "@hgkit/lock";
import { now } from "@hgkit/system";
import { RepositoryBusyError, RepositoryNotFoundError } from "../disk/errors.ts";
import type { RepositoryFileSystem } from "../disk/file-system.ts";
import { lockPaths } from "../disk/layout.ts";
import type { StateFiles } from "../disk/state-files.ts";
import { isHeldOutsideSections, OpenSection } from "../locking/sections.ts";
import { isBeingUpgraded } from "../storage/requirements.ts";
import { DELAYS } from "./delays.ts";
import { busyError, mayBeHalfDone } from "./misfits.ts";
import { activityOf, hasStartedUs } from "./processes.ts";

/** Options of `repo.read`. Its timeout covers the callback's reruns too. */
export interface ReadOptions extends WaitOptions {
  /**
   * After this long, the callback gets the files as they stand, and is told that they aren't
   * settled. Without it, the call waits until its timeout.
   */
  maxWaitMs?: number;
}

/** What the callback of `repo.read` is told. */
export interface ReadContext {
  /** False if another writer may be halfway, and the callback gets the files as they stand. */
  readonly settled: boolean;
}

/** @internal */
export type SettledOptions = ReadOptions & WitnessOptions & { fs: RepositoryFileSystem };

/** @internal One run of the callback. */
export interface Run<T> {
  /** Gives what the callback gave, or throws what it threw. */
  outcome(): T;
  haveFilesChanged(): boolean;
  /** Call if this is the run that counts. */
  accept(): void;
}

/** @internal */
export interface Readable<T> {
  /** The repository's files, wherever they are now. */
  locate(): StateFiles;
  run(context: ReadContext): Run<T>;
}

/** A run beside a stream of writes is taken as it is after this many. */
const MOST_UNSETTLED_RUNS = 3;

/** @internal */
export async function readSettled<T>(
  readable: Readable<T>,
  options: SettledOptions,
  root: string,
): Promise<T> {
  const { maxWaitMs = Infinity, fs } = options;
  checkDuration("maxWaitMs", maxWaitMs, root);
  const impatientAt = now() + maxWaitMs;
  const observer = new LockObserver(options);
  let files = readable.locate();
  let isFirst = true;
  let writer: LockStatus | undefined;

  function attempt(): Run<T> | undefined {
    if (!isFirst) files = readable.locate();
    isFirst = false;
    const held = OpenSection.held(fs).map(({ path }) => path);
    writer = findHolder(files, held, observer);
    if (!writer) {
      const run = readable.run({ settled: true });
      // The locks come first: a writer that has finished by then has changed the files.
      writer = findHolder(files, held, observer);
      if (!writer && !run.haveFilesChanged()) return run;
    }
    const isEndless = writer !== undefined && mayWaitForUs(writer, files, held, fs);
    if (!isEndless && now() < impatientAt) return undefined;
    const run = asTheyStand(readable);
    const misfit = misfitIn(run);
    if (misfit && isEndless) throw busyError(root, writer, misfit);
    return misfit ? undefined : run;
  }

  const { run } = await wait(
    {
      path: root,
      state: observer.state,
      watched: Object.values(lockPaths(files.layout)).map((path) => ({ fs, path })),
      get isUndecided() {
        return observer.isUndecided && now() < impatientAt;
      },
      attempt() {
        const run = attempt();
        run?.accept();
        return run && { run };
      },
      inspect: () => writer ?? freeStatus(lockPaths(files.layout).lock),
      pollMs() {
        const leftMs = impatientAt - now();
        if (leftMs <= 0) return DELAYS.impatientPollMs;
        return writer ? Math.min(leftMs, DELAYS.settledPollMs) : 0;
      },
    },
    options,
  );
  return run.outcome();
}

/** Another writer that has one of the locks. `held` are the calling task's own. */
function findHolder(
  files: StateFiles,
  held: readonly string[],
  observer: LockObserver,
): LockStatus | undefined {
  for (const path of locksOf(files)) {
    const lock = files.lstat(path);
    if (!lock) continue;
    // Under a lock that is ours, or that is lent to us, only a borrower writes.
    const guard = held.includes(path) ? `${heldFileOf(path)}.break` : guardToBorrow(path);
    if (guard && !files.lstat(guard)) continue;
    const status = observer.look(guard ?? path);
    const wasLeftBehind =
      guard && status.state !== "held" && Number(status.createdAtMs) <= Number(lock.mtimeMs);
    const writer = wasLeftBehind ? undefined : whoMayWrite(status);
    if (writer) return writer;
  }
  return undefined;
}

/** While the source of a share is upgraded, its store is away, and only its own wlock shows that. */
function locksOf(files: StateFiles): string[] {
  const { layout } = files;
  const isShare = layout.sourcePath !== layout.dotHgPath;
  const isUpgraded = isShare && (isBeingUpgraded(layout) || !files.lstat(layout.storePath));
  return [
    ...Object.values(lockPaths(layout)),
    ...(isUpgraded ? [join(layout.sourcePath, "wlock")] : []),
  ];
}

/** A dead holder's borrower may write on. It has the lock's guard. */
function whoMayWrite(status: LockStatus | null): LockStatus | undefined {
  if (!status?.blocking) return undefined;
  if (status.reason === "zombie") return whoMayWrite(status.guard);
  return status.state === "stale" && status.guard ? whoMayWrite(status.guard) : status;
}

/** Whether a wait for that writer might never end. */
function mayWaitForUs(
  { path, holder }: LockStatus,
  files: StateFiles,
  held: readonly string[],
  fs: RepositoryFileSystem,
): boolean {
  const { wlock, lock } = lockPaths(files.layout);
  const pid = holder && thisProcess().isLocal(holder) ? holder.pid : undefined;
  // A handle from `acquire` may be the calling task's own.
  const mayBeOurs = [wlock, lock].some((each) => isHeldOutsideSections(fs, each));
  if (files.isInHook || (pid && hasStartedUs(pid)) || mayBeOurs) return true;
  if (held.length === 0 || held.some((each) => path.startsWith(`${each}.break`))) return false;
  // A push may want any lock. With the store lock in hand, only a share asks for our wlock.
  return held.some((each) => each !== wlock) || ["sleep", "unknown"].includes(activityOf(pid));
}

function asTheyStand<T>(readable: Readable<T>): Run<T> {
  for (let runs = 1; ; runs++) {
    const run = readable.run({ settled: false });
    if (runs === MOST_UNSETTLED_RUNS || !run.haveFilesChanged()) return run;
  }
}

/** The callback's error, if it may only mean that the files don't fit together yet. */
function misfitIn(run: Run<unknown>): unknown {
  try {
    run.outcome();
    return undefined;
  } catch (error) {
    // A format upgrade moves the store away for a moment.
    const isUnreadable =
      error instanceof RepositoryBusyError || error instanceof RepositoryNotFoundError;
    return isUnreadable || mayBeHalfDone(error) ? error : undefined;
  }
}
