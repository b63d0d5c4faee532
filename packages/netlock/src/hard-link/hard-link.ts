import { dirname } from "node:path";
import {
  type Contender,
  type Grip,
  type HoldOptions,
  handleFor,
  isDead,
  type Lock,
  LockHeldError,
  LockLostError,
  LockUsageError,
  type Place,
  placeOf,
  runHolding,
  statLock,
  systemError,
  targetFor,
  unavailable,
  type WatchTarget,
  waitFor,
} from "../../../lock/src/index.ts";
import type { NetlockFileOptions } from "../file-system.ts";
import { HardLinkFiles, type HardLinkStatus } from "./files.ts";
import { coreIdentity, formatRecord, type LockRecord } from "./record.ts";

/** Options of `acquireHardLink`. */
export interface HardLinkOptions extends HoldOptions, NetlockFileOptions {
  /** Kept in the lock for others to read, up to 8 KiB. The default is `description`. */
  message?: string;
}

const MAX_MESSAGE_BYTES = 8192;

/** Takes Core's NFS lock on `path`, a name that the lock creates and removes. */
export async function acquireHardLink(path: string, options: HardLinkOptions = {}): Promise<Lock> {
  const claim = new HardLinkClaim(new HardLinkFiles(path, options), options);
  return await waitFor(claim, claim.place.line, options);
}

/** Runs `section` under a hard-link lock, as `withLock` does. */
export async function withHardLink<T>(
  path: string,
  section: (lock: Lock) => T | PromiseLike<T>,
  options?: HardLinkOptions,
): Promise<T> {
  return await runHolding(await acquireHardLink(path, options), section);
}

/** Gives a hard-link lock's host, PID, message and state. Changes nothing. */
export function inspectHardLink(path: string, options: NetlockFileOptions = {}): HardLinkStatus {
  const files = new HardLinkFiles(path, options);
  if (statLock(files.fs, dirname(files.path))) return files.inspect();
  throw unavailable("read the lock", files.linkPath, systemError("ENOENT"));
}

/**
 * Core's unlock: removes the lock of this process, or of a dead one here, and says if there was
 * one. Throws `LockHeldError` for any other.
 */
export function unlockHardLink(path: string, options: NetlockFileOptions = {}): boolean {
  const files = new HardLinkFiles(path, options);
  const self = coreIdentity();
  for (let record = files.read(); record; record = files.read()) {
    const { holder } = record;
    const isDue = () =>
      (holder.host === self.holder.host && holder.pid === process.pid) || isDead(holder, self);
    const outcome = isDue() ? files.removeGuarded(record, isDue) : "guarded";
    if (outcome === "broken") return true;
    if (outcome === "guarded")
      throw new LockHeldError(`cannot unlock ${files.path}`, files.inspect(record));
  }
  return false;
}

class HardLinkClaim implements Contender<Lock>, Grip {
  readonly path: string;
  readonly place: Place;
  readonly #text: string;
  #refusedBy: LockRecord | null = null;

  constructor(
    readonly files: HardLinkFiles,
    readonly options: HardLinkOptions,
  ) {
    this.path = files.linkPath;
    this.place = placeOf(files.fs, this.path);
    const message = options.message ?? options.description ?? "";
    if (Buffer.byteLength(message) > MAX_MESSAGE_BYTES) {
      throw new LockUsageError("a lock's message is over the limit of 8 KiB", this.path);
    }
    this.#text = formatRecord(message);
  }

  attempt(): Lock | undefined {
    const record = this.files.read();
    if (record) {
      this.#refusedBy = record;
      const isStale = () => isDead(record.holder, coreIdentity());
      if (!isStale() || this.files.removeGuarded(record, isStale) === "guarded") return undefined;
    }
    if (!this.files.create(this.#text)) return undefined;
    this.place.tenant = this;
    return handleFor(this, this.options.onRelease);
  }

  inspect(): HardLinkStatus {
    return this.files.inspect(this.files.read() ?? this.#refusedBy);
  }

  watchTargets(): WatchTarget[] {
    return [targetFor(this.files.fs, this.path)];
  }

  assertOurs(): void {
    const holder = this.files.read()?.holder ?? null;
    if (this.place.tenant !== this || holder?.text !== this.#text)
      throw new LockLostError(this.path, holder);
  }

  giveBack(): void {
    this.assertOurs();
    this.files.remove();
    this.place.tenant = undefined;
    this.place.line.wake();
  }
}
