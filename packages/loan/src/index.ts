export {
  BORROW_PACKAGE,
  Borrowers,
  clearUpAfterLender,
  Loan,
  untilNoDetour,
  withdraw,
} from "./lazy.ts";
