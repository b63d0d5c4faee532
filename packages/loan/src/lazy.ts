/** The build loads what is imported through this file only when it is first used. */

export { clearUpAfterLender, tryToClose, withdraw } from "./lender/folder.ts";
export { Guards } from "./lender/guards.ts";
export { Loan } from "./lender/loan.ts";
export { BORROW_PACKAGE } from "./python/sources.ts";
