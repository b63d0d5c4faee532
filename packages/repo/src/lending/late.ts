export { Borrowers } from "./borrowers.ts";
export { clearUpAfterLender, withdraw } from "./folder.ts";
export { Loan } from "./loan.ts";
