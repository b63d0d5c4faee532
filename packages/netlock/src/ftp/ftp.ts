import {
  advise,
  checkDuration,
  createHandle,
  freeStatus,
  type HoldOptions,
  type Lock,
  type LockKind,
  LockLostError,
  type LockStatus,
  runUnderLock,
  sharedState,
  waitFor,
} from "@hgkit/lock";
import { unlessAborted } from "@hgkit/system";
import { LockDirectory } from "./directory.ts";
import { Helper } from "./helper.ts";
import { type FtpServerOptions, resolveTarget } from "./target.ts";

/** Options of `acquireFtp`. The default `timeoutMs` is 40 s here. */
export interface FtpOptions extends HoldOptions, FtpServerOptions {
  /** The pause between attempts. The default is 4 s. */
  retryMs?: number;
  /**
   * How often to check the connection and the lock while holding; 0 is never. The default is 15 s.
   */
  keepAliveMs?: number;
  /** Drop the connection while holding, and connect again to release. */
  disconnect?: boolean;
  /** @internal A Mercurial lock that must be free before a dead holder's directory is removed. */
  outlast?: string;
}

/** An FTP lock. Await its `release`, or use `await using`, to hear of a failure. */
export type FtpLock = Lock<Promise<void> | undefined>;

const DAY_MS = 86_400_000;

/**
 * Takes a `LockFile::NetLock` lock: the directory at `ftp://[user[:password]@]host[:port]/path`.
 * @throws `LockHeldError` at the timeout, `LockUnavailableError` if the server refuses, and
 * `LockUncertainError` if a reply is lost.
 */
export async function acquireFtp(
  address: string | URL,
  options: FtpOptions = {},
): Promise<FtpLock> {
  const { timeoutMs = 40_000, retryMs = 4000, keepAliveMs = 15_000, disconnect = false } = options;
  const target = resolveTarget(address, { ...options, timeoutMs });
  const { url } = target;
  checkDuration("retryMs", retryMs, url);
  checkDuration("keepAliveMs", keepAliveMs, url);
  const helper = new Helper({
    target,
    keepAliveMs: Math.min(keepAliveMs, DAY_MS),
    disconnect,
    outlast: options.outlast,
  });
  const kind: LockKind<Promise<void> | undefined> = {
    path: url,
    state: sharedState(Helper, `${target.user}@${url}`),
    async attempt() {
      // A signal that stands for a timeout has ended already when the last attempt is made.
      const signal = options.signal?.aborted ? undefined : options.signal;
      const { taken } = await unlessAborted(helper.ask("take"), signal);
      return taken ? createHandle(kind, options) : undefined;
    },
    inspect: () => statusOf(url, true),
    pollMs: () => retryMs,
    isLost: () => helper.lost,
    onLost(callback) {
      helper.onLost = callback;
      return undefined;
    },
    finishRelease: () => helper.waitForExit(),
    assertHeld() {
      if (helper.lost) throw new LockLostError(url, null);
    },
    async release() {
      try {
        kind.assertHeld();
        await helper.ask("giveBack");
      } finally {
        helper.dismiss();
        kind.state.queue.wake();
      }
    },
  };
  try {
    return await waitFor(kind, { ...options, timeoutMs });
  } catch (error) {
    helper.dismiss();
    throw error;
  }
}

/**
 * Runs the callback under an FTP lock, as `withLock` does.
 * @throws `LockHeldError` at the timeout, `LockUnavailableError` if the server refuses, and
 * `LockUncertainError` if a reply is lost.
 */
export async function withFtp<T>(
  address: string | URL,
  section: (lock: FtpLock) => T | PromiseLike<T>,
  options?: FtpOptions,
): Promise<T> {
  return await runUnderLock(await acquireFtp(address, options), section, options);
}

/** Says whether an FTP lock is taken. It can't say by whom. Changes nothing. */
export async function inspectFtp(
  address: string | URL,
  options: FtpServerOptions = {},
): Promise<LockStatus> {
  const directory = new LockDirectory(resolveTarget(address, options));
  try {
    const exists = await directory.exists();
    if (!exists) await directory.assertParentExists();
    return statusOf(directory.target.url, exists);
  } finally {
    directory.close();
  }
}

function statusOf(url: string, exists: boolean): LockStatus {
  const free = freeStatus(url);
  if (!exists) return free;
  return {
    ...free,
    state: "unknown",
    reason: "other-host",
    blocking: true,
    summary: "held; an FTP lock doesn't say by whom",
    ...advise({ kind: "text", text: `if no holder is running, remove the directory ${url}` }),
  };
}
