export { after, isBeforeThisProcess, nextTurn, now, sleepSync, startOfProcess } from "./clock.ts";
export type { Disk } from "./disks/disk.ts";
export {
  diskOf,
  draftPath,
  outlastingKeptFiles,
  passOverKeptFile,
  patienceForKeptFiles,
} from "./disks/disk.ts";
export { freshReads, missing, retryingStale } from "./disks/fresh-reads.ts";
export { describeError, errorCode, quietly } from "./errors.ts";
export { forget, remember, signals } from "./process-end/process-end.ts";
export {
  bootedAtMs,
  isAlive,
  isThisProcess,
  lineageOf,
  pidNamespace,
  processFacts,
  startedThisProcess,
} from "./processes.ts";
export { runAll } from "./run-all.ts";
export { duration, printable } from "./text.ts";
