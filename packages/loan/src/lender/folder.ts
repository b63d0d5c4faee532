/** The lender's changes to a loan's folder. */

import fs from "node:fs";
import { join } from "node:path";
import {
  hasInEnvironment,
  ignore,
  isAlive,
  processFacts,
  quietly,
  replaceAtomically,
  visibleProcesses,
} from "@hgkit/system";
import { removeLendersLocks } from "../record/abandoned.ts";
import { type LentLock, lockOf } from "../record/lent-lock.ts";
import { LOAN_FILES, LoanRecord, type RecordState } from "../record/record.ts";
import { isUnchanged } from "../record/stamp.ts";
import { folderOf } from "../wrapper/included-hgrc.ts";
import { removeWrapper } from "../wrapper/wrapper.ts";

/** Atomically, since a borrower may be reading. If that fails, there is no record, and so no loan. */
export function writeRecord(folder: string, state: RecordState, locks: readonly LentLock[]): void {
  const path = join(folder, LOAN_FILES[state]);
  try {
    replaceAtomically(path, JSON.stringify(locks));
  } catch (error) {
    fs.rmSync(path, { force: true });
    throw error;
  }
}

function renameRecord(folder: string, from: RecordState, to: RecordState): void {
  try {
    fs.renameSync(join(folder, LOAN_FILES[from]), join(folder, LOAN_FILES[to]));
  } catch (error) {
    // Either it has been renamed already, or it can't be. With no record at all, nobody borrows.
    ignore(error);
    fs.rmSync(join(folder, LOAN_FILES[from]), { force: true });
  }
}

/** From now on, borrowers may only finish what they have begun. */
export function withdraw(folder: string): void {
  renameRecord(folder, "open", "withdrawn");
}

/**
 * Closes a withdrawn loan, unless a borrower is at work. That is asked once it is closed, since
 * until then a borrower can take a guard that has just been seen free. Only one process may do this.
 */
export function tryToClose(folder: string, isAnyAtWork: () => boolean): boolean {
  renameRecord(folder, "withdrawn", "closed");
  if (!isAnyAtWork()) return true;
  renameRecord(folder, "closed", "withdrawn");
  return false;
}

export function setMark(folder: string, mark: "paused" | "abandoned", isSet: boolean): void {
  const path = join(folder, LOAN_FILES[mark]);
  if (isSet) fs.writeFileSync(path, "");
  else fs.rmSync(path, { force: true });
}

export function hasDetours(folder: string): boolean {
  return fs.statSync(join(folder, LOAN_FILES.detours), { throwIfNoEntry: false }) !== undefined;
}

/** A dead lender's folder is needed while a borrower may be at work, or its `hg` may yet be run. */
export function mayHaveBorrowers(folderOrHgrc: string): boolean {
  const folder = folderOf(folderOrHgrc);
  const record = new LoanRecord(folder);
  if (record.refresh() && record.locks.some((lent) => isUnchanged(lockOf(lent)))) return true;
  const users = quietly(() => fs.readFileSync(join(folder, LOAN_FILES.users), "latin1"));
  const pids = users?.match(/\d+/g)?.map(Number) ?? [];
  if (pids.some((pid) => isAlive(pid) && !processFacts(pid)?.zombie)) return true;
  return visibleProcesses().some((pid) => hasInEnvironment(pid, folder));
}

/** For the watchdog of `lock run`, which closes the loan and is the last to let go of the guards. */
export function clearUpAfterLender(folder: string): void {
  const record = new LoanRecord(folder);
  if (record.refresh(["closed"]) && record.has("abandoned")) removeLendersLocks(record.locks);
  removeWrapper(folder);
}
