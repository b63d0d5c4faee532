/** The lender's changes to a loan's folder. `lock/src/borrowing/record.ts` says what they mean. */

import fs from "node:fs";
import { join } from "node:path";
import { removeFolder } from "@hgkit/hg";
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
import { LOAN_FILES, LoanRecord } from "../record/record.ts";
import { isUnchanged } from "../record/stamp.ts";

/** Atomically, since a borrower may be reading. */
export function writeRecord(folder: string, record: readonly LentLock[]): void {
  replaceAtomically(join(folder, LOAN_FILES.open), JSON.stringify(record));
}

export function withdraw(folder: string): void {
  try {
    fs.renameSync(join(folder, LOAN_FILES.open), join(folder, LOAN_FILES.withdrawn));
  } catch (error) {
    // It has been withdrawn already, or the rename failed. With no record at all, even a borrower
    // that is halfway can take no further lock.
    ignore(error);
    fs.rmSync(join(folder, LOAN_FILES.open), { force: true });
  }
}

export function setMark(folder: string, mark: "paused" | "abandoned", isSet: boolean): void {
  const path = join(folder, LOAN_FILES[mark]);
  if (isSet) fs.writeFileSync(path, "");
  else fs.rmSync(path, { force: true });
}

export function countDetours(folder: string): number {
  return fs.statSync(join(folder, LOAN_FILES.detours), { throwIfNoEntry: false })?.size ?? 0;
}

/** Runs a pass over the guards, and again for as long as a borrower made a detour during it. */
export async function untilNoDetour(folder: string, pass: () => Promise<void>): Promise<void> {
  for (let seen = -1; seen < countDetours(folder); ) {
    seen = countDetours(folder);
    await pass();
  }
}

/** A dead lender's folder is needed while a borrower may be at work, or its `hg` may yet be run. */
export function mayHaveBorrowers(folder: string): boolean {
  const record = new LoanRecord(folder);
  if (record.refresh() && record.locks.some((lent) => isUnchanged(lockOf(lent)))) return true;
  const users = quietly(() => fs.readFileSync(join(folder, LOAN_FILES.users), "latin1"));
  const pids = users?.match(/\d+/g)?.map(Number) ?? [];
  if (pids.some((pid) => isAlive(pid) && !processFacts(pid)?.zombie)) return true;
  return visibleProcesses().some((pid) => hasInEnvironment(pid, folder));
}

/** For the watchdog of `lock run`, which is the last to let go of the guards. */
export function clearUpAfterLender(folder: string): void {
  const record = new LoanRecord(folder);
  if (record.refresh() && record.has("abandoned")) removeLendersLocks(record.locks);
  removeFolder(folder);
}
