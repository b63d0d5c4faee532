import init from "./__init__.py?raw";
import borrowing from "./borrowing.py?raw";
import files from "./files.py?raw";
import guards from "./guards.py?raw";
import lease from "./lease.py?raw";
import lentLock from "./lent_lock.py?raw";
import loanRecord from "./loan_record.py?raw";
import setAside from "./set_aside.py?raw";

/** The extension that makes hg a borrower: a Python package, by file name. */
export const BORROW_PACKAGE = {
  "__init__.py": init,
  "borrowing.py": borrowing,
  "files.py": files,
  "guards.py": guards,
  "lease.py": lease,
  "lent_lock.py": lentLock,
  "loan_record.py": loanRecord,
  "set_aside.py": setAside,
};
