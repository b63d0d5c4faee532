/** `hgkit`: repositories, and with them everything from the lock, config and graph entries. */
export type { ConfigEdit } from "@hgkit/config";
export * from "@hgkit/config/public";
export * from "@hgkit/graph/public";
export type * from "@hgkit/hg/public";
export * from "@hgkit/loan/public";
export type { ReadContext, ReadOptions } from "./consistency/settled-read.ts";
export {
  RepositoryBusyError,
  RepositoryDamagedError,
  RepositoryError,
  RepositoryFormatError,
  RepositoryNotFoundError,
  RevisionAmbiguousError,
  RevisionUnknownError,
} from "./disk/errors.ts";
export type { RepositoryFileSystem } from "./disk/file-system.ts";
export type { Bookmark, Branch, Changeset, LatestTag, Phase, Tag } from "./history/answers.ts";
export type { LendOptions } from "./lending/lend.ts";
export { LockOrderError } from "./locking/errors.ts";
export type { RepositoryLockStatus } from "./locking/lock-status.ts";
export type { RepositoryLockOptions } from "./locking/locks.ts";
export type { Changelog, Revision } from "./reading/changelog.ts";
export { Repository, type RepositoryOptions } from "./repository.ts";
export { HgFailedError, HgNotFoundError, HgUsageError } from "./running/errors.ts";
export { revset } from "./running/revset.ts";
export { type RunHgOptions, runHg } from "./running/run-hg.ts";
export type { LogEntry } from "./running/typed.ts";
export {
  type EditConfigOptions,
  type EditConfigResult,
  editConfig,
} from "./settings/edit-config.ts";
export type { RepositoryChange, WatchOptions } from "./watching/watch.ts";
export type { WorkingState } from "./working/answers.ts";
export type { Subrepository } from "./working/subrepositories.ts";
