import { lstatSync, readFileSync } from "node:fs";
import {
  after,
  breakLock,
  inspectLock,
  LockFile,
  LockHeldError,
  type LockStatus,
  quietly,
  thisProcess,
  type WitnessOptions,
  waitUntilFree,
} from "@hgkit/lock";

/** How often to see whether a wait for a borrower still makes sense. */
const LOOK_AGAIN_MS = 1000;

export interface Lent {
  /** The locks, in the order that they were taken in. */
  readonly paths: readonly string[];
  readonly witness: WitnessOptions;
  /**
   * Set under `lock run`, where the watchdog process holds each lock's `.break`. A borrower then
   * takes `.break.break`.
   */
  readonly isGuarded?: boolean;
}

interface LentLock {
  readonly path: string;
  readonly stamp: string;
  /** The `.break` lock that a borrower takes in place of the lent one. */
  readonly guard: string;
  readonly leftBehind: LockStatus;
}

/** Tells this very lock from a later one with the same text. */
export function stampOf(path: string): { path: string; text: string | undefined; time: string } {
  const text = LockFile.at(path).read()?.text;
  return { path, text, time: String(lstatSync(path, { bigint: true }).mtimeNs) };
}

/** The hg processes that may be using lent locks. Create this before the loan opens. */
export class Borrowers {
  readonly #witness: WitnessOptions;
  readonly #locks: LentLock[];
  #hasWarned = false;

  constructor({ paths, witness, isGuarded }: Lent) {
    this.#witness = witness;
    this.#locks = paths.map((path) => {
      const guard = `${path}.break${isGuarded ? ".break" : ""}`;
      return {
        path,
        stamp: JSON.stringify(stampOf(path)),
        guard,
        leftBehind: inspectLock(guard, witness),
      };
    });
  }

  /**
   * The PIDs of the borrowers on this machine, on Linux. A PID may have been reused, so a process
   * counts only if its command line names the loan's folder.
   */
  pids(folder: string): number[] {
    return this.#locks.flatMap(({ guard }) => {
      const holder = quietly(() => LockFile.at(guard).read());
      if (!holder || !thisProcess().isLocal(holder)) return [];
      return quietly(() => readFileSync(`/proc/${holder.pid}/cmdline`).includes(folder))
        ? holder.pid
        : [];
    });
  }

  isAnyAtWork(): boolean {
    return this.#locks.some(
      ({ guard }) => quietly(() => LockFile.at(guard).stat() === undefined) !== true,
    );
  }

  /** In the locks' order, since a borrower that has one may still take the later ones. */
  async untilNoneAtWork(): Promise<void> {
    const options = { ...this.#witness, timeoutMs: LOOK_AGAIN_MS };
    for (const lock of this.#locks) {
      // The locks must outlast the borrower, so a disk that fails to answer is asked again.
      while (quietly(() => this.#isAtWork(lock)) !== false) {
        await waitUntilFree([lock.guard], options).catch((error: unknown) =>
          error instanceof LockHeldError
            ? undefined
            : new Promise<void>((resolve) => after(LOOK_AGAIN_MS, resolve, true)),
        );
      }
    }
  }

  #isAtWork({ path, stamp, guard, leftBehind }: LentLock): boolean {
    if (!LockFile.at(guard).stat()) return false;
    const status = inspectLock(guard, this.#witness);
    if (status.state === "stale" || status.reason === "zombie") {
      quietly(() => breakLock(guard, { ...this.#witness, breakSuspect: true, inspected: status }));
      return false;
    }
    // A guard from before the loan is no borrower's, unless its holder was then known to live.
    if (leftBehind.state !== "held" && leftBehind.createdAtMs === status.createdAtMs) return false;
    if (status.state === "unknown" && Number(status.ageMs) > LOOK_AGAIN_MS && !this.#hasWarned) {
      this.#hasWarned = true;
      const warning = `the loan can't end while ${guard} is there: ${status.summary}; ${status.advice}`;
      process.emitWarning(warning, { code: "HGKIT_BORROWER" });
    }
    // Once we have lost the lock, there is nothing left for us to keep.
    return !!LockFile.at(path).stat() && JSON.stringify(stampOf(path)) === stamp;
  }
}
