/** `hgkit/lock`: Mercurial's lock protocol on any path. */
export { acquire, acquireSync, withLock, withLockSync } from "./acquire.ts";
export { type BreakOptions, breakLock, testLock } from "./break.ts";
export type { LockOptions } from "./claim.ts";
export {
  LockError,
  LockHeldError,
  LockLostError,
  LockUnavailableError,
  LockUsageError,
} from "./errors.ts";
export type { LockFileOptions, LockFileSystem } from "./file-system.ts";
export type { Lock } from "./handle.ts";
export type { Holder } from "./holder.ts";
export { inspectLock } from "./inspect.ts";
export type { WaitOptions } from "./patience.ts";
export type { LockReason, LockState, LockStatus } from "./status.ts";
