// For building another kind of lock: implement `LockKind`, and use `waitFor` and `createHandle`.
export { runThenRelease, runUnderLock, waitFor } from "./acquire.ts";
// For another way to get a lock.
export { type Attemptable, type LockMaker, plugInAlternative } from "./alternative.ts";
// For those who use locks.
export { waitUntilFree } from "./break.ts";
export type { Commands } from "./diagnosis/advice.ts";
export { advise, FOR_PROGRAMS, wordAdvice } from "./diagnosis/advice.ts";
export { freeStatus, inspect, judge } from "./diagnosis/inspect.ts";
export { unavailable } from "./files/errors.ts";
export { absolute } from "./files/paths.ts";
export { SharedFile } from "./files/shared-file.ts";
export type { HoldOptions } from "./holding/acquisition.ts";
export { createHandle } from "./holding/handle.ts";
export { type LockKind, MercurialLock } from "./mercurial-lock.ts";
export { Holder, parseHolder, thisProcess } from "./protocol/holder.ts";
export { LockFile } from "./protocol/lock-file.ts";
export { breakGuarded, isOurs } from "./protocol/protocol.ts";
// For witnesses.
export type { WitnessVerdict } from "./protocol/verdict.ts";
export { hasDeadHolder } from "./protocol/verdict.ts";
export * from "./public.ts";
export { checkDuration, DEFAULT_TIMEOUT_MS, throwIfCancelled } from "./waiting/deadline.ts";
export { sharedState } from "./waiting/shared-state.ts";
export { wait } from "./waiting/wait.ts";
export { LockObserver } from "./witnessing/observer.ts";
export { StaleLockBreaker } from "./witnessing/stale-breaker.ts";
export {
  type FollowedLease,
  type Inquiry,
  plugInWitnesses,
  witnessesFor,
} from "./witnessing/witnessed.ts";
