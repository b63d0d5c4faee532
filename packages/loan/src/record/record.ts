/**
 * The record of a loan: which locks a lender lets the processes that it starts use.
 *
 * A borrower that is asked for a lent lock takes its guard instead, and then reads the record again.
 * To end the loan, the lender withdraws the record, and then waits until each guard is free, in the
 * record's order. So either the borrower sees that the loan is over, or the lender sees it at work.
 *
 * A borrower that has one guard may still take others after that, perhaps one that the lender has
 * passed. That is a detour, and so is taking a lock that yields. The borrower notes each detour, and
 * the lender then goes through the guards again.
 */

import fs from "node:fs";
import { delimiter, join } from "node:path";
import type { FollowedLease, WitnessOptions } from "@hgkit/lock";
import { LockFile } from "@hgkit/lock";
import { quietly, succeeds } from "@hgkit/system";

/** The files in a loan's folder. */
export const LOAN_FILES = {
  open: "loan.json",
  withdrawn: "withdrawn.json",
  /** The locks that yield are withdrawn for now. */
  paused: "paused",
  /** Grows by a byte for each detour. */
  detours: "detours",
  /** The lender has ended, and has left its locks for the last borrower to remove. */
  abandoned: "abandoned",
  /** Has a line with the PID of each hg that was started under the loan. */
  users: "users",
} as const;

/** Tells one very lock from a later one with the same text. */
export interface Stamp {
  readonly path: string;
  readonly text: string | undefined;
  readonly time: string;
}

/** One entry of the record. */
export interface LentLock {
  /** The lock, and each guard that is held on its behalf. A borrower takes the next guard. */
  readonly stamps: readonly Stamp[];
  /** Which of those the lender made itself. */
  readonly own: number;
  /** Whether it is withdrawn while the loan is paused. */
  readonly yields?: boolean;
  /** A borrower's guard that was there before the loan, and that nobody may break. */
  readonly leftBehind?: Stamp & { readonly problem: string };
  /** With the local witness: how the name of a borrower's own socket must start. */
  readonly socket?: string;
  /** With etcd: the lender's proof, and where it writes how long that is sure to last. */
  readonly proof?: string;
  readonly lease?: Omit<FollowedLease, "proof">;
}

export function stampOf(lock: LockFile): Stamp {
  const { path } = lock;
  return {
    path,
    text: lock.read()?.text,
    time: String(fs.lstatSync(path, { bigint: true }).mtimeNs),
  };
}

export function isUnchanged({ path, text, time }: Stamp): boolean {
  const lock = LockFile.at(path);
  const found = lock.stat() && quietly(() => stampOf(lock));
  return found !== undefined && found.text === text && isSameTime(found.time, time);
}

/** Deno cuts a file's time to milliseconds, and the other process may not run on it. */
function isSameTime(one: string, other: string): boolean {
  const cut = (time: string) => time.replace(/\d{6}$/, "000000");
  return one === other || cut(one) === other || one === cut(other);
}

/** The lock itself, which a borrower is asked for. */
export function lockOf({ stamps }: LentLock): Stamp {
  return stamps[0] as Stamp;
}

export function guardOf({ stamps }: LentLock): string {
  return `${stamps.at(-1)?.path}.break`;
}

/** The file that is really held for a lock: its guard, if it is among the borrowed ones. */
export function fileHeldFor(path: string, borrowed: ReadonlyMap<string, LentLock>): string {
  const lent = borrowed.get(path);
  return lent ? guardOf(lent) : path;
}

export function isLeaseLost({ lease }: LentLock): boolean {
  return !!lease && quietly(() => fs.readFileSync(lease.file, "latin1")) === "lost 0";
}

/** The options that give a guard the lender's kind of witness, whatever our own settings say. */
export function witnessOf({ socket, proof, lease }: LentLock): WitnessOptions {
  const followedLease = proof && lease ? { proof, ...lease } : undefined;
  return { witness: socket ? "local" : false, witnessFrom: undefined, followedLease };
}

/** A loan's record, as a borrower reads it. It is parsed again only when it has been replaced. */
export class LoanRecord {
  locks: readonly LentLock[] = [];
  #byPath = new Map<string, LentLock>();
  #version: string | undefined;

  constructor(readonly folder: string) {}

  /** Reads it again, and says which of its two names it has. Undefined once the loan is over. */
  refresh(): "open" | "withdrawn" | undefined {
    return (["open", "withdrawn"] as const).find((state) =>
      quietly(
        () => fs.existsSync(join(this.folder, LOAN_FILES[state])) && this.#load(LOAN_FILES[state]),
      ),
    );
  }

  isMarked(mark: "paused" | "abandoned"): boolean {
    return quietly(() => fs.existsSync(join(this.folder, LOAN_FILES[mark]))) ?? false;
  }

  /** The entry for a lock's real path, if we may borrow it now. */
  find(path: string): LentLock | undefined {
    return this.#look(path)?.lent;
  }

  /** The same under the lock's guard. The lender must hear of a detour before the last look. */
  confirm(path: string): LentLock | undefined {
    const found = this.#look(path);
    if (!found?.isDetour) return found?.lent;
    const detours = join(this.folder, LOAN_FILES.detours);
    return succeeds(() => fs.appendFileSync(detours, ".")) ? this.find(path) : undefined;
  }

  #look(path: string): { lent: LentLock; isDetour: boolean } | undefined {
    const state = this.refresh();
    const lent = this.#byPath.get(path);
    if (!state || !lent) return undefined;
    const isPaused = lent.yields && this.isMarked("paused");
    if (state === "open" && !isPaused) return { lent, isDetour: !!lent.yields };
    // While the lender still waits for one of our guards, we may finish what we have begun.
    const ours = borrowerPids();
    const isOurs = (each: LentLock) => ours.includes(`${LockFile.at(guardOf(each)).read()?.pid}`);
    const awaited = this.locks.filter((each) => each !== lent && (each.yields || !isPaused));
    return awaited.some(isOurs) ? { lent, isDetour: true } : undefined;
  }

  #load(name: string): true {
    const fd = fs.openSync(join(this.folder, name), "r");
    try {
      const { ino, mtimeNs, size } = fs.fstatSync(fd, { bigint: true });
      const version = `${ino} ${mtimeNs} ${size}`;
      if (version === this.#version) return true;
      const locks: LentLock[] = JSON.parse(fs.readFileSync(fd, "utf8"));
      this.#byPath = new Map(locks.map((lent) => [lockOf(lent).path, lent]));
      this.locks = locks;
      this.#version = version;
      return true;
    } finally {
      fs.closeSync(fd);
    }
  }
}

const records = new Map<string, LoanRecord>();

/** The loans that this process was started under, innermost first. */
export function inheritedLoans(): LoanRecord[] {
  const folders = process.env.HGKIT_LOANS?.split(delimiter) ?? [];
  return folders.filter(Boolean).map((folder) => {
    const record = records.get(folder) ?? new LoanRecord(folder);
    records.set(folder, record);
    return record;
  });
}

/** This process, and the borrowers that started it. */
function borrowerPids(): string[] {
  return [`${process.pid}`, ...(process.env.HGKIT_BORROWERS?.split(" ") ?? [])];
}

/** The variables that let a process borrow from a loan, beside those that `env` names already. */
export function loanVariables(
  folder: string,
  env: Record<string, string | undefined>,
): Record<string, string> {
  if (!env.HGKIT_LOANS) return { HGKIT_LOANS: folder };
  return {
    HGKIT_LOANS: folder + delimiter + env.HGKIT_LOANS,
    HGKIT_BORROWERS: borrowerPids().join(" "),
  };
}
