/** A lender that ends while a borrower is at work leaves its locks. The last borrower removes them. */
import { breakGuarded, LockFile, parseHolder, thisProcess, witnessesFor } from "@hgkit/lock";
import { processFacts, quietly } from "@hgkit/system";
import { type LentLock, lendersFileOf, witnessOf } from "./lent-lock.ts";
import type { LoanRecord } from "./record.ts";
import { isUnchanged } from "./stamp.ts";

/** The text by which a lock names the lender. */
export function lenderOf({ locks: [first] }: LoanRecord): string | undefined {
  return first && lendersFileOf(first).text;
}

export function hasLenderEnded(record: LoanRecord): boolean {
  const lender = record.refresh() && lenderOf(record);
  if (!lender) return false;
  const holder = parseHolder(lender);
  const isZombie = () => thisProcess().isLocal(holder) && processFacts(holder.pid)?.zombie === true;
  return record.has("abandoned") || thisProcess().isDead(holder) || isZombie();
}

/** Removes each under its guard. One whose guard is busy is left to the holder of that guard. */
export function removeLendersLocks(locks: readonly LentLock[]): void {
  for (const lent of locks.toReversed()) quietly(() => remove(lent));
}

function remove(lent: LentLock): void {
  const stamp = lendersFileOf(lent);
  if (!isUnchanged(stamp)) return;
  const plain = LockFile.at(stamp.path);
  const witness = witnessOf(lent);
  const inquiry = witnessesFor(witness)?.inquiry(witness);
  const lock = inquiry ? inquiry.withOwnProof(plain) : plain;
  if (lock) breakGuarded(lock, () => isUnchanged(stamp));
}
