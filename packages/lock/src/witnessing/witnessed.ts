/**
 * Where witnesses plug in. None is loaded until one is asked for, or a lock turns out to have one.
 */
import type { Lock } from "../holding/handle.ts";
import type { LockFile } from "../protocol/lock-file.ts";
import type { Waitable } from "../waiting/wait.ts";

/**
 * Options for a witness, which shows whether a holder in another container or on another machine is
 * alive. A dead holder's lock can then be broken. They match the `[hgkit]` settings in hgrc.
 */
export interface WitnessOptions {
  /** `"local"`, or the URLs of an etcd cluster. `false` turns off a configured one. */
  witness?: string | readonly string[] | false;
  /** How long etcd's lease lasts without a renewal. The default is 10 s. */
  witnessTtlMs?: number;
  /** The user name for etcd, where it has logins on. */
  witnessUser?: string;
  /** That user's password. */
  witnessPassword?: string;
  /** The file of the authorities to trust for etcd, in PEM form. */
  witnessCa?: string | URL;
  /** The file of a client certificate for etcd. */
  witnessCert?: string | URL;
  /** The file of that certificate's key. */
  witnessKey?: string | URL;
  /** @internal Gives the settings, which are then read only if a lock has a witness. */
  witnessFrom?: () => WitnessOptions;
  /** @internal More witnesses that may know a holder's lease. They give us no proof. */
  witnessesAround?: () => WitnessOptions[];
  /** @internal Another process's proof, to share in place of making one. */
  witnessProof?: string;
  /** @internal Another process's lease, to use as our proof in place of any other. */
  followedLease?: FollowedLease | undefined;
}

/** A lease that another process renews. It writes to `file` how long the lease is sure to last. */
export interface FollowedLease {
  readonly proof: string;
  readonly file: string;
  /** In seconds. */
  readonly ttl: number;
}

/**
 * One call's questions to witnesses. Each method gives the lock as it is seen with their answers.
 */
export interface Inquiry {
  /** Asks in the background. */
  ask(lock: LockFile): LockFile;
  /** Whether the call's first answers are still to come. */
  readonly isUndecided: boolean;
  /** Blocks for the answers. */
  hear(lock: LockFile): LockFile;
  /**
   * Like `hear`, but also waits until a holder whose lease has ended must have stopped. It then
   * makes our own proof of life, for the `.break` lock that we will take.
   */
  prepareBreak(lock: LockFile): LockFile;
  /**
   * Asks nothing, but binds what we create to our own proof of life. Undefined while we should have
   * a proof, and have none.
   */
  withOwnProof(lock: LockFile): LockFile | undefined;
}

export interface Witnesses {
  lock(path: string, options: WitnessOptions): Waitable<Lock>;
  inquiry(options: WitnessOptions, onAnswer?: () => void): Inquiry;
}

let plugged: Witnesses | undefined;

export function plugInWitnesses(witnesses: Witnesses): void {
  plugged = witnesses;
}

/** The witnesses, if the options ask for one, or if the lock or its guard has one. */
export function witnessesFor(options: WitnessOptions, lock?: LockFile): Witnesses | undefined {
  const isAskedFor = options.witness || options.followedLease;
  return isAskedFor || lock?.witnessVerdict() || lock?.guard.witnessVerdict() ? plugged : undefined;
}
