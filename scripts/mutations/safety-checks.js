// Each safety check of lending, and the change to its source that takes it out.

/**
 * @typedef {object} SafetyCheck
 * @property {string} name
 * @property {string} file
 * @property {string} text It stands once in that file.
 * @property {string} without What takes its place.
 */

/** @type {Record<string, [name: string, text: string, without: string][]>} */
const BY_FILE = {
  "borrower/offers.ts": [
    [
      "the second look",
      "let offer = lookAgain();",
      "let offer = { lent, isDetour: !!lent.yields };",
    ],
    ["the stamps, under the guard", "offer && isStillLenders(offer.lent) ?", "offer ?"],
    ["the stamps, in choosing a loan", " && isStillLenders(offer.lent))", ")"],
    ["the note of a detour", "noteDetour(record) ?", "true ?"],
    ["the look after a detour", "? lookAgain() : undefined", "? offer : undefined"],
    ["the mark of a pause", 'lent.yields && record.has("paused")', "false"],
    ["that only begun work may finish", "awaited.some(isHeldByFamily)", "true"],
    ["that a lender doesn't borrow from itself", "!isOwnLoan && ", ""],
  ],
  "record/abandoned.ts": [
    [
      "the guard for removing a lender's lock",
      "breakGuarded(lock, () => isUnchanged(stamp))",
      "lock.removeIf(() => isUnchanged(stamp))",
    ],
    ["the stamp, under that guard", "() => isUnchanged(stamp)", "() => true"],
    ["that the lender has ended", 'return record.has("abandoned") ||', "return true ||"],
  ],
  "lender/folder.ts": [
    ["the withdrawal", 'renameRecord(folder, "open", "withdrawn");', ""],
    ["closing before the last look", 'renameRecord(folder, "withdrawn", "closed");', ""],
    ["the last look", "if (!isAnyAtWork()) return true;", "return true;"],
  ],
  "lender/guards.ts": [
    [
      "the wait for a dead lender's borrower",
      "if (inner) return inner;",
      "if (inner) return undefined;",
    ],
    ["breaking a dead lender's guard", "breakLock(guard.path, breaking) ?", "true ?"],
  ],
  "lender/loan.ts": [
    ["taking paused locks out of the record", "this.#rewrite(this.#firmEntries);", ""],
    ["the last look of a pause", "= !this.#yielding.isAnyAtWork();", "= true;"],
    ["the last look at exit", "tryToClose(this.folder, isAnyTaken)", "true"],
    ["keeping the locks at exit", "return lent.flatMap(", "return [].flatMap("],
  ],
  "python/borrowing.py": [
    ["the second look", "lent = record.confirm(self._path)", "lent = offer.lent"],
    ["the stamps, under the guard", "lent.is_still_lenders() and ", ""],
    [
      "the looks at the lease",
      "is_lease_lost, is_lease_sure",
      "is_lease_lost; is_lease_sure = lambda _: True",
    ],
    ["forgetting a rival", "        self._rival = None\n", ""],
    [
      "the stamp, in removing a lender's lock",
      "functools.partial(is_unchanged, stamp)",
      "lambda: True",
    ],
    ["that the lender has ended", "if borrowed or not has_lender_ended():", "if borrowed:"],
  ],
  "python/loan_record.py": [
    ["the note of a detour", 'quietly(self._append, "detours", b".")', "True"],
    ["the look after a detour", "offer = self.find_offer(lock) if", "offer = offer if"],
    ["the mark of a pause", 'lent.yields and self.has("paused")', "False"],
    ["that only begun work may finish", "any(is_held_by_family(each) for each in awaited)", "True"],
  ],
};

/** @type {SafetyCheck[]} */
export const SAFETY_CHECKS = Object.entries(BY_FILE).flatMap(([file, checks]) =>
  checks.map(([name, text, without]) => ({
    name,
    file: `packages/loan/src/${file}`,
    text,
    without,
  })),
);
