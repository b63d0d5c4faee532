/** `hgkit`: repositories, and with them everything from the lock, config and graph entries. */
export type { ConfigEdit } from "../../config/src/index.ts";
export * from "../../config/src/public.ts";
export * from "../../graph/src/public.ts";
export * from "../../lock/src/public.ts";
export type { Changelog, Revision } from "./changelog/changelog.ts";
export { type EditConfigOptions, type EditConfigResult, editConfig } from "./edit-config.ts";
export {
  LockOrderError,
  RepositoryDamagedError,
  RepositoryError,
  RepositoryFormatError,
  RepositoryNotFoundError,
  RevisionAmbiguousError,
  RevisionUnknownError,
} from "./errors.ts";
export type { RepositoryFileSystem } from "./file-system.ts";
export type { RepositoryLockOptions, RepositoryLockStatus } from "./locks.ts";
export { Repository, type RepositoryOptions } from "./repository.ts";
