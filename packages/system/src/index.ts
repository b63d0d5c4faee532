export { onAbort, throwIfAborted, unlessAborted } from "./abort.ts";
export {
  after,
  isBeforeThisProcess,
  nextTurn,
  now,
  sleep,
  sleepSync,
  startOfProcess,
} from "./clock.ts";
export { bypassingCache, missing } from "./disks/cache-bypass.ts";
export {
  outlastingKeptFiles,
  passingOverKeptFile,
  patienceForKeptFiles,
} from "./disks/deferred-close.ts";
export { type Disk, diskOf } from "./disks/disk.ts";
export { draftPath, replaceAtomically } from "./disks/drafts.ts";
export { meansNoHardLinks } from "./disks/links.ts";
export { retryingStale } from "./disks/stale-handles.ts";
export { type FolderWatcher, watchFolder } from "./disks/watch.ts";
export { isMangled, startedWith } from "./environment.ts";
export { describeError, errorCode, ignore, quietly, succeeds } from "./errors.ts";
export { Mutex } from "./mutex.ts";
export { atExit } from "./process-end/exit.ts";
export { atProcessEnd, signals } from "./process-end/process-end.ts";
export {
  bootedAtMs,
  catchesSigterm,
  childrenOf,
  commandOf,
  descendantsOf,
  hasInEnvironment,
  isAlive,
  isThisProcess,
  lineageOf,
  openFilesOf,
  pidNamespace,
  processFacts,
  sendSignal,
  startedThisProcess,
  visibleProcesses,
} from "./processes.ts";
export { runAll, withCleanUp } from "./run-all.ts";
export { quoteForDisplay, quoteForSh } from "./shell.ts";
export { duration, escapeAsUnicode, printable, withoutPasswords } from "./text.ts";
export { isTrailOn, trail } from "./trail.ts";
