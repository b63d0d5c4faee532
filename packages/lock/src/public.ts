/** `hgkit/lock`: Mercurial's lock protocol on any path. */
export { acquire, acquireSync, withLock, withLockSync } from "./acquire.ts";
export { type BreakOptions, breakLock, inspectLock, testLock } from "./break.ts";
export {
  LockHeldError,
  type LockReason,
  type LockState,
  type LockStatus,
} from "./diagnosis/status.ts";
export { LockError, LockUnavailableError, LockUsageError } from "./files/errors.ts";
export type { LockFileOptions, LockFileSystem } from "./files/file-system.ts";
export type { Lock } from "./holding/handle.ts";
export type { LockOptions } from "./options.ts";
export type { Holder } from "./protocol/holder.ts";
export { LockLostError } from "./protocol/protocol.ts";
export type { WaitOptions } from "./waiting/deadline.ts";
export type { WitnessOptions } from "./witnessing/witnessed.ts";
