/** A loan's folder, and the reading of its record. The package's README gives the protocol. */

import fs from "node:fs";
import { delimiter, join } from "node:path";
import { quietly } from "@hgkit/system";
import { type LentLock, lockOf } from "./lent-lock.ts";

/** The files in a loan's folder. The first three are the names that its record can have. */
export const LOAN_FILES = {
  open: "loan.json",
  withdrawn: "withdrawn.json",
  closed: "closed.json",
  paused: "paused",
  /** Grows by a byte for each detour. */
  detours: "detours",
  /** The lender has ended, and has left its locks for the last borrower to remove. */
  abandoned: "abandoned",
  /** Has a line with the PID of each hg that was started under the loan. */
  users: "users",
} as const;

export type RecordState = "open" | "withdrawn" | "closed";

/** Parses the record again only when its file has been replaced. */
export class LoanRecord {
  locks: readonly LentLock[] = [];
  #byPath = new Map<string, LentLock>();
  #version: string | undefined;

  constructor(readonly folder: string) {}

  /** Reads it again, under the first of these names that it has. A borrower never reads a closed one. */
  refresh(states: RecordState[] = ["open", "withdrawn"]): RecordState | undefined {
    return states.find((state) => this.has(state) && quietly(() => this.#load(state)));
  }

  has(file: keyof typeof LOAN_FILES): boolean {
    return quietly(() => fs.existsSync(join(this.folder, LOAN_FILES[file]))) ?? false;
  }

  entryFor(realPath: string): LentLock | undefined {
    return this.#byPath.get(realPath);
  }

  #load(state: RecordState): true {
    const fd = fs.openSync(join(this.folder, LOAN_FILES[state]), "r");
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

/** This process, and the borrowers that started it. */
export function familyPids(): string[] {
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
    HGKIT_BORROWERS: familyPids().join(" "),
  };
}
