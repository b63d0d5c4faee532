/** Importing this makes `lock` borrow, in a process that was started under a loan. */
import { plugInAlternative } from "@hgkit/lock";
import { BorrowedOrOwn, borrowed, findLoan } from "./borrower/borrow.ts";
import { Loan } from "./lazy.ts";
import type { Terms } from "./lender/loan.ts";
import { guardOf } from "./record/record.ts";

plugInAlternative({
  lock: (path, options, usual) =>
    process.env.HGKIT_LOANS ? new BorrowedOrOwn(path, options, usual) : undefined,
  awaitedFile(path) {
    const lent = findLoan(path);
    return lent && guardOf(lent);
  },
});

/** A loan that isn't open yet. */
export function createLoan(terms: Terms): Loan {
  return new Loan(terms, borrowed);
}

export * from "@hgkit/witness/public";
export { borrowedAs, findLoan, heldFileOf } from "./borrower/borrow.ts";
export { BORROW_PACKAGE, Borrowers, clearUpAfterLender, untilNoDetour, withdraw } from "./lazy.ts";
export { guardOf, witnessOf } from "./record/record.ts";
export type { Loan };
