/** Which locks this process may borrow, by the loans that it was started under. */

import fs from "node:fs";
import { delimiter, join } from "node:path";
import { LockFile, thisProcess } from "@hgkit/lock";
import { succeeds } from "@hgkit/system";
import { lenderOf } from "../record/abandoned.ts";
import { guardOf, isStillLenders, type LentLock, lockOf } from "../record/lent-lock.ts";
import { familyPids, LOAN_FILES, LoanRecord } from "../record/record.ts";

/** A lock that a loan lets us borrow, as far as one look can tell. */
export interface Offer {
  readonly record: LoanRecord;
  readonly lent: LentLock;
  /** The lender doesn't expect this lock to be taken now, and must be told. */
  readonly isDetour: boolean;
}

const records = new Map<string, LoanRecord>();

/** Innermost first. */
export function inheritedLoans(): LoanRecord[] {
  const folders = process.env.HGKIT_LOANS?.split(delimiter) ?? [];
  return folders.filter(Boolean).map((folder) => {
    const record = records.get(folder) ?? new LoanRecord(folder);
    records.set(folder, record);
    return record;
  });
}

/** From the innermost loan that has one. A killed lender's record stays open, but offers nothing once its lock is gone. */
export function findOffer(path: string): Offer | undefined {
  const loans = inheritedLoans();
  const realPath = loans.length > 0 ? LockFile.at(path).path : path;
  for (const record of loans) {
    const offer = offerIn(record, realPath);
    // A lender that has put its loan into its own environment must still keep its other tasks out.
    const isOwnLoan = lenderOf(record) === thisProcess().holder.text;
    if (offer && !isOwnLoan && isStillLenders(offer.lent)) return offer;
  }
  return undefined;
}

/** The second look, which is made under the lock's guard. Only what is seen there stays true. */
export function confirm({ record, lent }: Offer): LentLock | undefined {
  const lookAgain = () => offerIn(record, lockOf(lent).path);
  let offer = lookAgain();
  if (offer?.isDetour) offer = noteDetour(record) ? lookAgain() : undefined;
  return offer && isStillLenders(offer.lent) ? offer.lent : undefined;
}

function offerIn(record: LoanRecord, realPath: string): Offer | undefined {
  const state = record.refresh();
  const lent = record.entryFor(realPath);
  if (!state || !lent) return undefined;
  const isPaused = lent.yields && record.has("paused");
  if (state === "open" && !isPaused) return { record, lent, isDetour: !!lent.yields };
  // While the lender still waits for one of our guards, we may finish what we have begun.
  const awaited = record.locks.filter((each) => each !== lent && (each.yields || !isPaused));
  return awaited.some(isHeldByFamily) ? { record, lent, isDetour: true } : undefined;
}

function isHeldByFamily(lent: LentLock): boolean {
  return familyPids().includes(`${LockFile.at(guardOf(lent)).read()?.pid}`);
}

function noteDetour({ folder }: LoanRecord): boolean {
  return succeeds(() => fs.appendFileSync(join(folder, LOAN_FILES.detours), "."));
}
