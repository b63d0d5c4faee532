export { Borrowers } from "./borrowers.ts";
export { clearUpAfterLender, untilNoDetour, withdraw } from "./folder.ts";
export { Loan } from "./loan.ts";
