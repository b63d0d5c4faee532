import { join } from "node:path";
import { borrowedAs, heldFileOf } from "@hgkit/loan";
import {
  advise,
  inspectLock,
  type LockObserver,
  type LockStatus,
  type WitnessOptions,
} from "@hgkit/lock";
import { bypassingCache } from "@hgkit/system";
import { ifPresent, type RepositoryFileSystem } from "../disk/file-system.ts";
import { type Layout, lockPaths } from "../disk/layout.ts";
import { OpenSection } from "./sections.ts";

/**
 * Both of a repository's locks. `lock` is the store lock, and its `needsRecovery` says that a
 * transaction was interrupted.
 */
export interface RepositoryLockStatus {
  readonly wlock: LockStatus;
  readonly lock: LockStatus & {
    /** A transaction was interrupted, and hg won't write until `hg recover` has run. */
    readonly needsRecovery: boolean;
  };
}

type Looking = WitnessOptions & {
  readonly fs: RepositoryFileSystem;
  /** With it, witnesses are asked in the background, and their last answers count. */
  readonly observer?: LockObserver;
};

const look = (path: string, options: Looking) =>
  options.observer?.look(path) ?? inspectLock(path, options);

export function inspectLocks(layout: Layout, options: Looking): RepositoryLockStatus {
  const wlock = look(lockPaths(layout).wlock, options);
  return { wlock, lock: inspectStore(layout, options) };
}

export function needsRecovery(layout: Layout, options: Looking): boolean {
  return hasJournal(layout, options) && inspectStore(layout, options).needsRecovery;
}

function hasJournal({ storePath }: Layout, { fs }: Looking): boolean {
  const journal = join(storePath, "journal");
  return ifPresent(journal, () => bypassingCache(fs, storePath).statSync(journal)) !== undefined;
}

function inspectStore(layout: Layout, options: Looking): RepositoryLockStatus["lock"] {
  const paths = lockPaths(layout);
  // The journal is checked before and after the lock, so that a transaction that is just starting
  // or ending isn't taken for an interrupted one.
  const hadJournal = hasJournal(layout, options);
  const status = look(paths.lock, options);
  const isOurs = OpenSection.storeLocksOf(options.fs, paths)?.paths.includes(paths.lock);
  // An hg that borrowed the lock holds its `.break`, and may write even if the lender has died.
  const guard = borrowedAs(paths.lock) ? look(heldFileOf(paths.lock), options) : status;
  const mayBeBorrowed = status.state !== "free" && guard.guard?.blocking;
  const mayBeLive =
    mayBeBorrowed || (!isOurs && (status.state === "held" || status.state === "unknown"));
  if (mayBeLive || !hadJournal || !hasJournal(layout, options))
    return { ...status, needsRecovery: false };
  return {
    ...status,
    needsRecovery: true,
    blocking: true,
    summary: `${status.summary}; a transaction was interrupted`,
    ...advise(...(status.blocking && !isOurs ? status.steps : []), { kind: "recover" }),
  };
}
