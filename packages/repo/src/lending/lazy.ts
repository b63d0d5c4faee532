/** The build loads what is imported through this file only when it is first used. */

export { BORROW_PACKAGE } from "./borrow/sources.ts";
export { Borrowers } from "./borrowers.ts";
export { clearUpAfterLender, untilNoDetour, withdraw } from "./folder.ts";
export { Loan } from "./loan.ts";
