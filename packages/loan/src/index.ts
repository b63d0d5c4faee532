/** Importing this makes `lock` borrow, in a process that was started under a loan. */
import { plugInAlternative } from "@hgkit/lock";
import { BorrowedOrOwn, borrowed } from "./borrower/borrowed-lock.ts";
import { findOffer } from "./borrower/offers.ts";
import { Loan } from "./lazy.ts";
import type { Terms } from "./lender/loan.ts";
import { fileHeldFor, guardOf, type LentLock } from "./record/lent-lock.ts";

plugInAlternative({
  lock: (path, options, usual) =>
    process.env.HGKIT_LOANS ? new BorrowedOrOwn(path, options, usual) : undefined,
  awaitedFile: guardToBorrow,
});

/** The file that this process would take in place of a lock, if that is lent to it. */
export function guardToBorrow(path: string): string | undefined {
  const offer = findOffer(path);
  return offer && guardOf(offer.lent);
}

export function borrowedAs(path: string): LentLock | undefined {
  return borrowed.get(path);
}

/** The file that we really hold for a lock of ours: its guard, if we have borrowed it. */
export function heldFileOf(path: string): string {
  return fileHeldFor(path, borrowed);
}

/** A loan that isn't open yet. */
export function createLoan(terms: Terms): Loan {
  return new Loan(terms, borrowed);
}

export * from "@hgkit/witness/public";
export { BORROW_PACKAGE, clearUpAfterLender, Guards, tryToClose, withdraw } from "./lazy.ts";
export { witnessOf } from "./record/lent-lock.ts";
export type { Loan };
