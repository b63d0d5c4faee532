import {
  createHandle,
  type HoldOptions,
  hasDeadHolder,
  type Lock,
  LockHeldError,
  type LockKind,
  LockLostError,
  LockUsageError,
  runUnderLock,
  sharedState,
  waitFor,
} from "@hgkit/lock";
import type { NetlockFileOptions } from "../file-system.ts";
import { HardLinkFiles, type HardLinkStatus, withoutLinkEnding } from "./files.ts";
import { coreIdentity, formatRecord } from "./record.ts";

/** Options of `acquireHardLink`. */
export interface HardLinkOptions extends HoldOptions, NetlockFileOptions {
  /** Kept in the lock for others to read, up to 8 KiB. The default is `description`. */
  message?: string;
}

const MAX_MESSAGE_BYTES = 8192;

/**
 * Takes the hard-link lock of OCaml's `Lock_file.Nfs`. The lock creates and removes `path` itself,
 * so don't pass the path of a file that you want to keep.
 * @throws `LockHeldError` at the timeout, and `LockUnavailableError` if the lock can't be made.
 */
export async function acquireHardLink(
  path: string | URL,
  options: HardLinkOptions = {},
): Promise<Lock> {
  return await waitFor(new HardLinkLock(path, options), options);
}

/**
 * Runs the callback under a hard-link lock, as `withLock` does.
 * @throws `LockHeldError` at the timeout, `LockUnavailableError` if the lock can't be made, and
 * `LockLostError` if it was taken away meanwhile.
 */
export async function withHardLink<T>(
  path: string | URL,
  section: (lock: Lock) => T | PromiseLike<T>,
  options?: HardLinkOptions,
): Promise<T> {
  return await runUnderLock(await acquireHardLink(path, options), section, options);
}

/**
 * @internal Like `withHardLink`, for work that another process does. Jane Street's Core judges a
 * lock by its PID alone, so `namePid` puts that process's PID into the lock.
 */
export async function withHardLinkFor<T>(
  path: string,
  section: (lock: Lock, namePid: (pid: number) => void) => T | PromiseLike<T>,
  options: HardLinkOptions,
): Promise<T> {
  const kind = new HardLinkLock(path, options);
  const namePid = (pid: number) => kind.namePid(pid);
  return await runUnderLock(
    await waitFor(kind, options),
    (lock) => section(lock, namePid),
    options,
  );
}

/** Gives a hard-link lock's host, PID, message and state. Changes nothing. */
export function inspectHardLink(
  path: string | URL,
  options: NetlockFileOptions = {},
): HardLinkStatus {
  return new HardLinkFiles(withoutLinkEnding(path), options).inspect();
}

/**
 * Removes a hard-link lock held by this process, or by a dead process on this host, and says
 * whether there was one. Throws `LockHeldError` for any other holder, or if another process is
 * breaking the lock.
 */
export function unlockHardLink(path: string | URL, options: NetlockFileOptions = {}): boolean {
  const files = new HardLinkFiles(withoutLinkEnding(path), options);
  for (let record = files.read(); record; record = files.read()) {
    const { holder } = record;
    const self = coreIdentity(record);
    const isDue = () =>
      (holder.host === self.holder.host && holder.pid === process.pid) || self.isDead(holder);
    const outcome = isDue() ? files.removeGuarded(record, isDue) : "guarded";
    if (outcome === "broken") return true;
    if (outcome === "guarded")
      throw new LockHeldError(`cannot unlock ${files.twin.path}`, files.inspect(record));
  }
  return false;
}

class HardLinkLock implements LockKind {
  readonly path: string;
  readonly state: LockKind["state"];
  readonly watched: LockKind["watched"];
  readonly #twinPath: string;
  readonly #message: string;
  #text: string;
  /** Where the path led at the latest attempt. */
  #files: HardLinkFiles;

  constructor(
    path: string | URL,
    readonly options: HardLinkOptions,
  ) {
    this.#twinPath = withoutLinkEnding(path);
    this.#files = new HardLinkFiles(this.#twinPath, options);
    this.path = this.#files.path;
    this.state = sharedState(this.#files.fs, this.path);
    this.watched = [this.#files];
    const message = options.message ?? options.description ?? "";
    if (Buffer.byteLength(message) > MAX_MESSAGE_BYTES) {
      throw new LockUsageError("a lock's message is over the limit of 8 KiB", this.path);
    }
    this.#message = message;
    this.#text = formatRecord(message);
  }

  get #fileState(): LockKind["state"] {
    return sharedState(this.#files.fs, this.#files.link.path);
  }

  attempt(): Lock | undefined {
    const files = new HardLinkFiles(this.#twinPath, this.options);
    this.#files = files;
    const record = files.read();
    if (record) {
      const isStale = () => hasDeadHolder(files.path, record.holder, coreIdentity(record));
      if (!isStale() || files.removeGuarded(record, isStale) === "guarded") return undefined;
    }
    if (!files.create(this.#text)) return undefined;
    this.#fileState.holder = this;
    return createHandle(this, this.options);
  }

  namePid(pid: number): void {
    const text = formatRecord(this.#message, pid);
    if (text === this.#text) return;
    this.assertHeld();
    try {
      this.#files.rewrite(text);
    } finally {
      if (this.#files.read()?.holder.text === text) this.#text = text;
    }
  }

  inspect(): HardLinkStatus {
    return this.#files.inspect();
  }

  assertHeld(): void {
    const holder = this.#files.read()?.holder ?? null;
    if (this.#fileState.holder !== this || holder?.text !== this.#text)
      throw new LockLostError(this.path, holder);
  }

  release(): void {
    this.assertHeld();
    this.#files.remove();
    this.#fileState.holder = undefined;
    this.state.queue.wake();
  }
}
