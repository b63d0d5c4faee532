import {
  inspectLock,
  type LockStatus,
  type WaitOptions,
  waitUntilFree,
  withLock,
} from "@hgkit/lock";
import { openRepository, type RepositoryFlag } from "../repository-option.ts";
import { advised } from "./advice.ts";

export interface TargetFlags extends RepositoryFlag {
  file?: string;
  wlock?: boolean;
  store?: boolean;
}

/** The lock or locks that the flags name. */
export interface Target {
  /** `json` is what `--json` prints; `locks` pairs each status with its label. */
  inspect(): Promise<{ json: unknown; locks: [label: string, status: LockStatus][] }>;
  /** `section` is told the paths under whose `.break` a contender would break what is held. */
  hold<T>(section: (breakable: string[]) => Promise<T>, options: WaitOptions): Promise<T>;
  needsRecovery?(): boolean;
}

export interface MercurialTarget extends Target {
  waitUntilFree(options: WaitOptions): Promise<void>;
}

export function mercurialTarget(flags: TargetFlags): MercurialTarget {
  return flags.file === undefined ? repositoryTarget(flags) : fileTarget(flags.file);
}

export function oneLock(status: LockStatus): ReturnType<Target["inspect"]> {
  const json = advised(status);
  return Promise.resolve({ json, locks: [[status.path, json]] });
}

function fileTarget(path: string): MercurialTarget {
  return {
    inspect: () => oneLock(inspectLock(path)),
    hold: (section, options) => withLock(path, (lock) => section([lock.path]), options),
    waitUntilFree: (options) => waitUntilFree([path], options),
  };
}

function repositoryTarget(flags: TargetFlags): MercurialTarget {
  const repo = openRepository(flags);
  return {
    async inspect() {
      const { wlock, lock } = repo.inspectLocks();
      const json = { wlock: advised(wlock), lock: advised(lock) };
      return { json, locks: Object.entries(json) };
    },
    hold(section, options) {
      if (flags.wlock) return repo.withWlock((lock) => section([lock.path]), options);
      if (flags.store) return repo.withStoreLock((lock) => section([lock.path]), options);
      // The inner call only re-enters, to learn wlock's path.
      return repo.withLocks(
        (lock) => repo.withWlock((wlock) => section([wlock.path, lock.path]), { timeoutMs: 0 }),
        options,
      );
    },
    needsRecovery: () => repo.inspectLocks().lock.needsRecovery,
    waitUntilFree: (options) => repo.waitUntilFree(options),
  };
}
