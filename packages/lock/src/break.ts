/** The public calls that look at a lock, or remove one, without taking it. */

import { errorCode, sleepSync, trail } from "@hgkit/system";
import { alternative } from "./alternative.ts";
import { inspect } from "./diagnosis/inspect.ts";
import { LockHeldError, type LockState, type LockStatus } from "./diagnosis/status.ts";
import { hasOwnGuard } from "./diagnosis/words.ts";
import { LockUnavailableError } from "./files/errors.ts";
import type { LockFileOptions } from "./files/file-system.ts";
import { absolute } from "./files/paths.ts";
import type { Holder } from "./protocol/holder.ts";
import { LockFile } from "./protocol/lock-file.ts";
import * as protocol from "./protocol/protocol.ts";
import type { WaitOptions } from "./waiting/deadline.ts";
import { wait } from "./waiting/wait.ts";
import { LockObserver } from "./witnessing/observer.ts";
import { type WitnessOptions, witnessesFor } from "./witnessing/witnessed.ts";

/** Ample time for a breaker to release `.break`, which it holds for microseconds. */
const LONGEST_BREAK_MS = 2000;

/** Options of `breakLock`. */
export interface BreakOptions extends LockFileOptions, WitnessOptions {
  /** Break the lock whoever has it. A holder that is still at work is then unprotected. */
  force?: boolean;
  /** Also break a `suspect` lock, which hg would wait on. */
  breakSuspect?: boolean;
  /** An earlier result of `inspectLock`: only that very lock is removed, never a successor. */
  inspected?: LockStatus;
}

/**
 * Says who has a lock, whether they are alive, and what to do next. Changes nothing.
 * @throws `LockUnavailableError` if the lock can't be read.
 */
export function inspectLock(
  path: string | URL,
  options: LockFileOptions & WitnessOptions = {},
): LockStatus {
  return inspect(consult(path, options, "hear"), absolute(path));
}

/** Waits until one look finds that none of the locks would hold up a writer. Changes nothing. */
export async function waitUntilFree(
  locks: readonly string[] | (() => readonly string[]),
  options: WaitOptions & LockFileOptions & WitnessOptions = {},
): Promise<void> {
  const paths = typeof locks === "function" ? locks : () => locks;
  const watched = paths().map((path) => LockFile.at(path, options.fs));
  const observer = new LockObserver(options);
  let obstacle: LockStatus | undefined;
  const look = (path: string) => observer.look(alternative?.awaitedFile(path) ?? path);
  const kind = {
    path: paths().join(),
    state: observer.state,
    watched,
    isUndecided: false,
    attempt() {
      obstacle = paths()
        .map(look)
        .find(({ blocking }) => blocking);
      kind.isUndecided = observer.isUndecided;
      return obstacle ? undefined : {};
    },
    inspect: () => obstacle as LockStatus,
  };
  await wait(kind, options);
}

/** The lock, with all that its witness has to say, if it has one. */
function consult(
  path: string | URL,
  options: LockFileOptions & WitnessOptions,
  how: "hear" | "prepareBreak",
): LockFile {
  const file = LockFile.at(path, options.fs);
  return witnessesFor(options, file)?.inquiry(options)[how](file) ?? file;
}

/**
 * Gives a lock's holder, or null. As hg's `testlock` does, it removes the lock of a holder that has
 * died.
 * @throws `LockUnavailableError` if the lock can't be read.
 */
export function testLock(
  path: string | URL,
  options: LockFileOptions & WitnessOptions = {},
): Holder | null {
  const file = consult(path, options, "prepareBreak");
  return protocol.testLock(file) ?? protocol.testLock(file); // The second finds a successor.
}

/**
 * Removes a stale lock, or others as the options allow, and says whether it did.
 * Throws `LockHeldError` when someone has the lock's `.break`; break that path first.
 * @throws `LockHeldError` if a `.break` lock is in the way, and `LockUnavailableError` if the disk
 * refuses.
 */
export function breakLock(path: string | URL, options: BreakOptions = {}): boolean {
  const file = consult(path, options, options.force ? "hear" : "prepareBreak");
  const status = options.inspected ?? inspect(file);
  const { state, guard } = status;
  if (state === "free") return guard ? breakGuard(file, guard, options) : false;
  if (!options.force && state !== "stale" && !(state === "suspect" && options.breakSuspect))
    return false;
  trail(
    "verdict",
    file.path,
    () => `${state}, and to be broken ${options.force ? "by force" : "on request"}`,
  );
  if (options.force && guard && hasOwnGuard(status)) breakGuard(file, guard, options);
  try {
    const outcome = breakInspected(file, status, state === "stale" && !options.force);
    if (outcome !== "guarded") return outcome === "broken";
  } catch (error) {
    throw explainFailedBreak(file, state, error);
  }
  const failure = `cannot break ${file.path}, because ${file.guard.path} is in the way`;
  throw new LockHeldError(failure, inspect(file.guard));
}

function breakGuard(file: LockFile, guard: LockStatus, options: BreakOptions): boolean {
  // The guard (`.break`) may belong to a live breaker on another machine, so let that finish.
  if (options.force && guard.blocking && guard.command === null)
    sleepSync(LONGEST_BREAK_MS - (guard.ageMs ?? 0));
  return breakLock(file.guard.path, { ...options, inspected: guard });
}

export function breakSuspect(file: LockFile): void {
  const status = file.stat() && inspect(file);
  if (status?.state !== "suspect") return;
  trail("verdict", file.path, () => `suspect (${status.reason}), and to be broken on request`);
  breakInspected(file, status);
}

function breakInspected(
  file: LockFile,
  seen: LockStatus,
  onlyIfStale = false,
): protocol.BreakOutcome {
  return protocol.breakGuarded(file, () => {
    const { state } = inspect(file);
    if (state !== seen.state && state !== "stale") return false;
    if (onlyIfStale && !(seen.holder && file.isStale(seen.holder))) return false;
    // A live holder can release, and another take the lock, even while we hold the guard. So this
    // quick check comes last, just before the removal.
    const createdAtMs = Number(file.stat()?.mtimeMs);
    return createdAtMs === seen.createdAtMs && file.read()?.text === seen.holder?.text;
  });
}

/** Adds advice to the error from a disk that refused to make `.break`, or to remove the lock. */
export function explainFailedBreak(file: LockFile, state: LockState, error: unknown): unknown {
  if (!(error instanceof LockUnavailableError && error.cause)) return error;
  const { cause } = error;
  const wayOut = /^(ENOSPC|EDQUOT)$/.test(errorCode(cause) ?? "")
    ? `free some space, or stop all writers and remove ${file.path} by hand`
    : "waiting won't help: have its owner or root remove it";
  const message = `${file.path} is ${state}, but can't be broken: ${error.message}; ${wayOut}`;
  return new LockUnavailableError(message, file.path, { cause });
}
