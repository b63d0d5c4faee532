/** `hgkit/netlock`: locks between machines, in the formats of three existing tools. */
export {
  type Holder,
  type Lock,
  LockError,
  LockHeldError,
  LockLostError,
  type LockStatus,
  LockUnavailableError,
  LockUsageError,
} from "@hgkit/lock";
export { LockUncertainError } from "./errors.ts";
export type { NetlockFileOptions, NetlockFileSystem } from "./file-system.ts";
export { acquireFtp, type FtpLock, type FtpOptions, inspectFtp, withFtp } from "./ftp/ftp.ts";
export type { FtpServerOptions } from "./ftp/target.ts";
export type { HardLinkStatus } from "./hard-link/files.ts";
export {
  acquireHardLink,
  type HardLinkOptions,
  inspectHardLink,
  unlockHardLink,
  withHardLink,
} from "./hard-link/hard-link.ts";
export { type DependencyMap, dependenciesOf, readDependencies } from "./resource/dependencies.ts";
export type { ResourceSetOptions } from "./resource/locate.ts";
export {
  acquireResource,
  inspectResource,
  type ResourceLock,
  type ResourceOptions,
  withResource,
} from "./resource/resource.ts";
export type { ResourceStatus } from "./resource/status.ts";
