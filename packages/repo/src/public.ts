/** `hgkit`: repositories, and with them everything from the lock, config and graph entries. */
export type { ConfigEdit } from "@hgkit/config";
export * from "@hgkit/config/public";
export * from "@hgkit/graph/public";
export * from "@hgkit/witness/public";
export type { Bookmark, Branch, Changeset, Phase, Tag, WorkingState } from "./answers.ts";
export type { Changelog, Revision } from "./changelog.ts";
export { type EditConfigOptions, type EditConfigResult, editConfig } from "./edit-config.ts";
export {
  HgFailedError,
  HgNotFoundError,
  LockOrderError,
  RepositoryDamagedError,
  RepositoryError,
  RepositoryFormatError,
  RepositoryNotFoundError,
  RevisionAmbiguousError,
  RevisionUnknownError,
} from "./errors.ts";
export type { RepositoryFileSystem } from "./file-system.ts";
export type { HgOptions, HgResult, LendOptions } from "./hg.ts";
export type { RepositoryLockStatus } from "./lock-status.ts";
export type { RepositoryLockOptions } from "./locks.ts";
export { Repository, type RepositoryOptions } from "./repository.ts";
export type { Subrepository } from "./subrepositories.ts";
export type { RepositoryChange, WatchOptions } from "./watching/watch.ts";
