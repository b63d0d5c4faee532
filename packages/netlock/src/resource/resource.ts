import { randomUUID } from "node:crypto";
import { basename } from "node:path";
import {
  checkDuration,
  type HoldOptions,
  type Lock,
  LockUsageError,
  runUnderLock,
  waitFor,
} from "@hgkit/lock";
import { runAll } from "@hgkit/system";
import { ResourceClaim } from "./claim.ts";
import type { LockType, ResourceFolder } from "./folder.ts";
import { checkName, foldersFor, type ResourceSetOptions } from "./locate.ts";
import { formatRecord } from "./record.ts";
import { leftoversIn, type ResourceStatus, statusOf } from "./status.ts";

/** Options of `acquireResource`. `description` is also kept in the lock's files. */
export interface ResourceOptions extends HoldOptions, ResourceSetOptions {
  /** Share the resource with other shared locks. The default is an exclusive lock. */
  shared?: boolean;
  /** Names this lock in every folder. The default is a new GUID. */
  sessionId?: string;
  /** Who is asking, for others to read. The default is the script's name. */
  caller?: string;
  /** Without `timeoutMs`, the timeout is `(attempts - 1) * retryMs`. The default is 3 attempts. */
  attempts?: number;
  /** The longest pause between attempts. The default is 10 s. */
  retryMs?: number;
}

/** A lock on a resource and all that it depends on. */
export interface ResourceLock extends Lock {
  /** What names this lock in each folder. */
  readonly sessionId: string;
  /** The lock's files: one in the resource's folder, and one in each dependency's. */
  readonly paths: readonly string[];
}

const MAX_TEXT_LENGTH = 4096;
// \\server\share, also written with slashes or in the long form \\?\UNC\server\share.
const NETWORK_PATH = /^[\\/]{2}(?:\?\\UNC\\)?([^\\/?]+)[\\/][^\\/]/i;

/**
 * Locks a resource and all that it depends on, or none of them.
 * Given a network path such as `\\server\share\file`, it takes a shared File lock on that server.
 * @throws `LockHeldError` at the timeout, and `LockUnavailableError` if the lock can't be made.
 */
export async function acquireResource(
  name: string,
  options: ResourceOptions = {},
): Promise<ResourceLock> {
  const { attempts = 3, retryMs = 10_000, sessionId = randomUUID() } = options;
  const server = NETWORK_PATH.exec(name)?.[1];
  const resource = (server ?? name).toLowerCase();
  const type: LockType = server ? "File" : options.shared ? "Generic" : "Host";
  const caller = options.caller ?? basename(process.argv[1] ?? "node");
  const description = server ? name : (options.description ?? "");
  checkName("session id", sessionId);
  checkDuration("retryMs", retryMs, name);
  if (!(attempts >= 1))
    throw new LockUsageError(`attempts must be 1 or more, not ${attempts}`, name);
  if (Math.max(caller.length, description.length) > MAX_TEXT_LENGTH) {
    throw new LockUsageError(
      `the caller or description is over the limit of ${MAX_TEXT_LENGTH} characters`,
      name,
    );
  }

  const { onNewFolder = warnOfNewFolder } = options;
  const folders = foldersFor(resource, { ...options, onNewFolder });
  const own = folders.find((folder) => folder.resource === resource) as ResourceFolder;
  const makeText = () => formatRecord(caller, description, sessionId);
  const claim = new ResourceClaim({ own, folders, type, sessionId, retryMs, options, makeText });
  const timeoutMs = options.timeoutMs ?? ((attempts - 1) * retryMs || 0);
  try {
    const lock = await waitFor(claim, { ...options, timeoutMs });
    return Object.assign(lock, { sessionId, paths: folders.map((folder) => claim.pathIn(folder)) });
  } catch (error) {
    runAll([() => claim.withdraw()], [error]);
    throw error;
  }
}

function warnOfNewFolder(_path: string, warning: string): void {
  process.emitWarning(warning, { code: "HGKIT_NEW_RESOURCE" });
}

/**
 * Runs the callback under a resource lock, as `withLock` does.
 * @throws `LockHeldError` at the timeout, `LockUnavailableError` if the lock can't be made, and
 * `LockLostError` if it was taken away meanwhile.
 */
export async function withResource<T>(
  name: string,
  section: (lock: ResourceLock) => T | PromiseLike<T>,
  options?: ResourceOptions,
): Promise<T> {
  return await runUnderLock(await acquireResource(name, options), section, options);
}

/** Lists the locks on a resource and on all that it depends on. Changes nothing. */
export function inspectResource(name: string, options: ResourceSetOptions = {}): ResourceStatus[] {
  const resource = NETWORK_PATH.exec(name)?.[1] ?? name;
  return foldersFor(resource, options).flatMap((folder) => [
    ...folder.list().map(statusOf),
    ...leftoversIn(folder),
  ]);
}
