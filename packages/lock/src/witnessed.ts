/** Where witnesses plug in. None is loaded until one is asked for, or a lock turns out to have one. */
import type { LockFile } from "./protocol/lock-file.ts";
import type { Witness } from "./protocol/verdict.ts";
import type { SharedFile } from "./system/file.ts";

/** What lets a dead container's or machine's lock be recovered: the `[hgkit]` settings, as options. */
export interface WitnessOptions {
  /** `"local"`, or the URLs of an etcd cluster. `false` turns off a configured one. */
  witness?: string | readonly string[] | false;
  /** The life of etcd's lease. The default is 10 s. */
  witnessTtlMs?: number;
  witnessUser?: string;
  witnessPassword?: string;
  /** The file of the authorities to trust for etcd, in PEM form. */
  witnessCa?: string | URL;
  /** The file of a client certificate for etcd. */
  witnessCert?: string | URL;
  /** The file of that certificate's key. */
  witnessKey?: string | URL;
  /** @internal Gives the settings, which are then read only if a lock has a witness. */
  witnessFrom?: () => WitnessOptions;
  /** @internal Another process's proof, to share in place of making one. */
  witnessProof?: string;
}

export interface WitnessSession extends Witness {
  /** Does the asking that must come before the synchronous protocol. It blocks if it is told to. */
  prepare(
    lock: SharedFile,
    purpose: "look" | "break" | "attempt" | "last attempt",
    blocks: boolean,
  ): Promise<void> | undefined;
  /** Whether the lock is still the one that `create` made. */
  isBound(lock: SharedFile): boolean;
  /** Whether our own proof may have run out. */
  isLost(): boolean;
  /** Gives a function that stops the calls. */
  onLost(callback: () => void): () => void;
}

let open: ((options: WitnessOptions) => WitnessSession) | undefined;

export function plugInWitnesses(opener: typeof open): void {
  open = opener;
}

/** A lock with a proof has a second name. */
export function witnessFor(lock: LockFile, options: WitnessOptions): WitnessSession | undefined {
  const isLinked = (file: LockFile) => Number(file.stat()?.nlink) > 1;
  const isWanted = options.witness || isLinked(lock) || isLinked(lock.guard);
  return isWanted ? open?.(options.witnessFrom?.() ?? options) : undefined;
}

/** Gives the lock its witness, if it has one, with all that can be learnt of its holder. */
export function consult(
  lock: LockFile,
  options: WitnessOptions,
  purpose: "look" | "break",
): LockFile {
  const witness = witnessFor(lock, options);
  witness?.prepare(lock, purpose, true);
  lock.witness = witness;
  return lock;
}
