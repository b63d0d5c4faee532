import fs from "node:fs";
import type { FollowedLease, WitnessOptions } from "@hgkit/lock";
import { quietly } from "@hgkit/system";
import { isUnchanged, type Stamp } from "./stamp.ts";

/** One entry of a loan's record. Other releases read and write it too, so its form is fixed. */
export interface LentLock {
  /** The lock, and each guard that a lender holds in its place. A borrower takes the next guard. */
  readonly stamps: readonly Stamp[];
  /** The place in `stamps` of the file that this loan's lender made. */
  readonly own: number;
  /** Whether the lender takes it back while the loan is paused. */
  readonly yields?: boolean;
  /** A borrower's guard that was there before the loan, and that nobody may break. */
  readonly leftBehind?: Stamp & { readonly problem: string };
  /** With the local witness: how the name of a borrower's own socket must start. */
  readonly socket?: string;
  /** With etcd: the lender's proof, and where it writes how long that is sure to last. */
  readonly proof?: string;
  readonly lease?: Omit<FollowedLease, "proof">;
}

/** What a thread has borrowed, by the path that it asked for. */
export type Borrowed = ReadonlyMap<string, LentLock>;

/** The lock itself, which a borrower is asked for. */
export const lockOf = ({ stamps }: LentLock) => stamps[0] as Stamp;

export const lendersFileOf = ({ stamps, own }: LentLock) => stamps[own] as Stamp;

/** The file that a borrower takes in place of the lock. */
export const guardOf = ({ stamps }: LentLock) => `${stamps.at(-1)?.path}.break`;

/** Whether the lender, and each lender above it, still has the very file that it lent. */
export const isStillLenders = ({ stamps }: LentLock) => stamps.every(isUnchanged);

/** The file that is really held for a lock: its guard, if it is among the borrowed ones. */
export function fileHeldFor(path: string, borrowed: Borrowed): string {
  const lent = borrowed.get(path);
  return lent ? guardOf(lent) : path;
}

export function isLeaseLost({ lease }: LentLock): boolean {
  return !!lease && quietly(() => fs.readFileSync(lease.file, "latin1")) === "lost 0";
}

/** The options that give a guard the lender's kind of witness, whatever our own settings say. */
export function witnessOf({ socket, proof, lease }: LentLock): WitnessOptions {
  const followedLease = proof && lease ? { proof, ...lease } : undefined;
  return { witness: socket ? "local" : false, witnessFrom: undefined, followedLease };
}
