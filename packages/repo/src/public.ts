/** `hgkit`: repositories, and with them everything from the lock entry. */
export * from "../../lock/src/public.ts";
export {
  LockOrderError,
  RepositoryDamagedError,
  RepositoryError,
  RepositoryNotFoundError,
} from "./errors.ts";
export type { RepositoryFileSystem } from "./file-system.ts";
export type { RepositoryLockOptions, RepositoryLockStatus } from "./locks.ts";
export { Repository, type RepositoryOptions } from "./repository.ts";
