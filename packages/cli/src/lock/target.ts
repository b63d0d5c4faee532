import { join } from "node:path";
import { loadConfig } from "@hgkit/config";
import {
  DEFAULT_TIMEOUT_MS,
  inspectLock,
  type Lock,
  type LockStatus,
  type WaitOptions,
  type WitnessOptions,
  waitUntilFree,
  withLock,
} from "@hgkit/lock";
import { Repository, whySkipped, witnessSettings } from "@hgkit/repo";
import { describeError } from "@hgkit/system";
import { openRepository, type RepositoryFlag } from "../open.ts";

import { notify } from "../output.ts";
import { advised, advisedLocks, recoveryAdvice } from "./advice.ts";

/** hg inherits two sockets for each. Python can't `select` on a descriptor above 1,023. */
const MAX_WITH_SOCKETS = 200;

export interface TargetFlags extends RepositoryFlag {
  file?: string;
  wlock?: boolean;
  store?: boolean;
  subrepos?: boolean;
}

/** The lock or locks that the flags name. */
export interface Target {
  /** `json` is what `--json` prints; `locks` pairs each status with its label. */
  inspect(): Promise<{ json: unknown; locks: [label: string, status: LockStatus][] }>;
  /**
   * Runs `section` while holding the locks. `breakable` has the paths whose `.break` a contender
   * must take to break them. `namePid` puts another PID into the lock. It is given for a kind of
   * lock whose other tools ignore `.break`.
   */
  hold<T>(
    section: (
      breakable: string[],
      lock?: Lock<unknown>,
      namePid?: (pid: number) => void,
    ) => Promise<T>,
    options: WaitOptions,
  ): Promise<T>;
  recoveryAdvice?(): string[];
  witnessSettings?(): WitnessOptions;
  readonly repository?: Repository;
}

export interface MercurialTarget extends Target {
  readonly paths: string[];
  witnessSettings(): WitnessOptions;
  waitUntilFree(options: WaitOptions): Promise<void>;
}

export function mercurialTarget(flags: TargetFlags): MercurialTarget {
  return flags.file === undefined
    ? repositoryTarget(openRepository(flags), flags)
    : fileTarget(flags.file);
}

/** For `lock witness`, whose command must run even if they can't be found. */
export function subrepositoryLocks(
  { repository, paths }: MercurialTarget,
  { witness }: WitnessOptions,
): string[] {
  try {
    const subs = repository?.subrepositories().filter((sub) => !whySkipped(sub)) ?? [];
    const limit = witness === "local" ? MAX_WITH_SOCKETS : Infinity;
    if (subs.length > limit)
      notify(`only the first ${limit} subrepositories get the local witness`);
    const all = subs
      .slice(0, limit)
      .flatMap(({ root }) => repositoryTarget(Repository.open(root), {}).paths);
    return [...new Set(all)].filter((path) => !paths.includes(path));
  } catch (error) {
    notify(`the subrepositories get no witness: ${describeError(error)}`);
    return [];
  }
}

export function oneLock(status: LockStatus): ReturnType<Target["inspect"]> {
  const json = advised(status);
  return Promise.resolve({ json, locks: [[status.path, json]] });
}

function fileTarget(path: string): MercurialTarget {
  const witnessFrom = () => witnessSettings(loadConfig);
  return {
    paths: [path],
    witnessSettings: witnessFrom,
    inspect: () => oneLock(inspectLock(path, { witnessFrom })),
    hold: (section, options) =>
      withLock(path, (lock) => section([lock.path], lock), {
        ...options,
        ...witnessFrom(),
        timeoutMs: options.timeoutMs ?? DEFAULT_TIMEOUT_MS,
      }),
    waitUntilFree: (options) => waitUntilFree([path], { ...options, witnessFrom }),
  };
}

export function repositoryTarget(repo: Repository, flags: TargetFlags): MercurialTarget {
  return {
    repository: repo,
    paths: [join(repo.dotHgPath, "wlock"), join(repo.storePath, "lock")],
    witnessSettings: () => repo.witnessSettings(),
    async inspect() {
      const json = advisedLocks(repo, flags.repository !== undefined);
      return { json, locks: Object.entries(json) };
    },
    hold(section, options) {
      const method = flags.wlock ? "withWlock" : flags.store ? "withStoreLock" : "withLocks";
      return repo[method]((lock) => section(repo.heldPaths(), lock), {
        ...options,
        subrepos: flags.subrepos,
      });
    },
    recoveryAdvice() {
      const subs = flags.subrepos ? repo.subrepositories().filter((sub) => !whySkipped(sub)) : [];
      return [
        ...recoveryAdvice(repo, flags.repository !== undefined),
        ...subs.flatMap(({ root }) => recoveryAdvice(Repository.open(root), true)),
      ];
    },
    waitUntilFree: (options) => repo.waitUntilFree(options),
  };
}
