// Each safety check of lending, and the change to its source that takes it out.

/**
 * @typedef {object} SafetyCheck
 * @property {string} name
 * @property {string} file
 * @property {string} text It stands once in that file.
 * @property {string} without What takes its place.
 * @property {string} likely Part of the name of the test to try first, which saves minutes.
 */

const SINGLE = "a single loan";
const LOCK_TO_LOCK = "from lock to lock";
const PAUSED = "a paused loan";
const SUDDEN_PAUSE = "a pause that comes";
const WAITING_PAUSE = "a pause that waits";
const LATE_GUARD = "takes a guard too late";
const EXITS = "a lender that exits";
const DEAD_LENDER = "ends after an inner lender's death";

/** @type {Record<string, [name: string, text: string, without: string, likely: string][]>} */
const BY_FILE = {
  "borrower/offers.ts": [
    [
      "the second look",
      "let offer = lookAgain();",
      "let offer = { lent, isDetour: !!lent.yields };",
      SINGLE,
    ],
    ["the stamps, under the guard", "offer && isStillLenders(offer.lent) ?", "offer ?", SINGLE],
    ["the stamps, in choosing a loan", " && isStillLenders(offer.lent))", ")", "goes on after"],
    ["the note of a detour", "noteDetour(record) ?", "true ?", PAUSED],
    ["the look after a detour", "? lookAgain() : undefined", "? offer : undefined", SUDDEN_PAUSE],
    ["the mark of a pause", 'lent.yields && record.has("paused")', "false", WAITING_PAUSE],
    ["that only begun work may finish", "awaited.some(isHeldByFamily)", "true", WAITING_PAUSE],
    ["that a lender doesn't borrow from itself", "!isOwnLoan && ", "", "own other tasks"],
  ],
  "borrower/borrowed-lock.ts": [
    ["the look at the lease", "lent && guard.held", "lent", "the lease runs out just"],
  ],
  "record/abandoned.ts": [
    [
      "the guard for removing a lender's lock",
      "breakGuarded(lock, () => isUnchanged(stamp))",
      "lock.removeIf(() => isUnchanged(stamp))",
      EXITS,
    ],
    ["the stamp, under that guard", "() => isUnchanged(stamp)", "() => true", EXITS],
    ["that the lender has ended", 'return record.has("abandoned") ||', "return true ||", SINGLE],
  ],
  "lender/folder.ts": [
    ["the withdrawal", 'renameRecord(folder, "open", "withdrawn");', "", LOCK_TO_LOCK],
    [
      "closing before the last look",
      'renameRecord(folder, "withdrawn", "closed");',
      "",
      LATE_GUARD,
    ],
    ["the last look", "if (!isAnyAtWork()) return true;", "return true;", LOCK_TO_LOCK],
  ],
  "lender/guards.ts": [
    [
      "the wait for a dead lender's borrower",
      "if (inner) return inner;",
      "if (inner) return undefined;",
      DEAD_LENDER,
    ],
    ["breaking a dead lender's guard", "breakLock(guard.path, breaking) ?", "true ?", DEAD_LENDER],
  ],
  "lender/loan.ts": [
    ["taking paused locks out of the record", "this.#rewrite(this.#firmEntries);", "", LATE_GUARD],
    ["the last look of a pause", "= !this.#yielding.isAnyAtWork();", "= true;", WAITING_PAUSE],
    [
      "the last look at exit",
      "tryToClose(this.folder, isAnyTaken)",
      "true",
      "exits as a borrower goes",
    ],
    ["keeping the locks at exit", "return lent.flatMap(", "return [].flatMap(", EXITS],
  ],
  "python/borrowing.py": [
    ["the second look", "lent = record.confirm(self._path)", "lent = offer.lent", SINGLE],
    ["the stamps, under the guard", "lent.is_still_lenders() and ", "", SINGLE],
    [
      "the looks at the lease",
      "is_lease_lost, is_lease_sure",
      "is_lease_lost; is_lease_sure = lambda _: True",
      "while the lease is in doubt",
    ],
    ["forgetting a rival", "        self._rival = None\n", "", "waits under two loans"],
    [
      "the stamp, in removing a lender's lock",
      "functools.partial(is_unchanged, stamp)",
      "lambda: True",
      EXITS,
    ],
    ["that the lender has ended", "if borrowed or not has_lender_ended():", "if borrowed:", SINGLE],
  ],
  "python/loan_record.py": [
    ["the note of a detour", 'quietly(self._append, "detours", b".")', "True", PAUSED],
    [
      "the look after a detour",
      "offer = self.find_offer(lock) if",
      "offer = offer if",
      SUDDEN_PAUSE,
    ],
    ["the mark of a pause", 'lent.yields and self.has("paused")', "False", WAITING_PAUSE],
    [
      "that only begun work may finish",
      "any(is_held_by_family(each) for each in awaited)",
      "True",
      WAITING_PAUSE,
    ],
  ],
};

/** @type {SafetyCheck[]} */
export const SAFETY_CHECKS = Object.entries(BY_FILE).flatMap(([file, checks]) =>
  checks.map(([name, text, without, likely]) => ({
    name,
    file: `packages/loan/src/${file}`,
    text,
    without,
    likely,
  })),
);
