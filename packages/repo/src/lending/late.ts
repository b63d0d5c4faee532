export { Borrowers } from "./borrowers.ts";
export { removeFolder, withdraw } from "./folder.ts";
export { Loan } from "./loan.ts";
