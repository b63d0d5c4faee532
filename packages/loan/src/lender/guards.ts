import { readFileSync } from "node:fs";
import {
  breakLock,
  inspectLock,
  LockFile,
  LockHeldError,
  type LockStatus,
  thisProcess,
  type WitnessOptions,
  waitUntilFree,
} from "@hgkit/lock";
import { ignore, quietly, sleep, trail } from "@hgkit/system";
import type { LentLock } from "../record/lent-lock.ts";
import { isUnchanged, type Stamp, stampOf } from "../record/stamp.ts";

/** How often to see whether a wait for a borrower still makes sense. */
const LOOK_AGAIN_MS = 1000;

export interface Watched {
  /** The lender's own lock. */
  readonly lock: LockFile;
  readonly stamp: Stamp;
  /** The `.break` lock that a borrower takes in place of the lent one. */
  readonly guard: LockFile;
  readonly leftBehind: LentLock["leftBehind"];
}

const ofOpenLoans = new Set<Guards>();

/** The processes that may be using lent locks. Create this before the loan opens. */
export class Guards {
  readonly #witness: WitnessOptions;
  readonly locks: Watched[] = [];
  #hasWarned = false;

  /** `paths` are the files that the lender holds, in the order that they were taken in. */
  constructor(paths: readonly string[], terms: { witness: WitnessOptions; isGuarded?: boolean }) {
    this.#witness = terms.witness;
    // While another loan of a lock is open, a new guard is that loan's borrower's.
    const others = [...ofOpenLoans].flatMap(({ locks }) => locks);
    const siblings = new Map(others.map((each) => [each.guard.path, each]));
    for (const path of paths) {
      const lock = LockFile.at(path);
      const guard = terms.isGuarded ? lock.guard.guard : lock.guard;
      const sibling = siblings.get(guard.path);
      const leftBehind = sibling ? sibling.leftBehind : this.#leftBehind(guard);
      this.locks.push({ lock, stamp: stampOf(lock), guard, leftBehind });
    }
  }

  open(): void {
    ofOpenLoans.add(this);
  }

  close(): void {
    ofOpenLoans.delete(this);
  }

  /**
   * The PIDs of the borrowers on this machine, on Linux. A PID may have been reused, so a process
   * counts only if its command line names the loan's folder.
   */
  pids(folder: string): number[] {
    return this.locks.flatMap(({ guard }) => {
      const holder = quietly(() => guard.read());
      if (!holder || !thisProcess().isLocal(holder)) return [];
      return quietly(() => readFileSync(`/proc/${holder.pid}/cmdline`).includes(folder))
        ? holder.pid
        : [];
    });
  }

  /** These two ask no witness, so they answer at once. A disk that fails to answer counts as yes. */
  hasAnyGuard(): boolean {
    return this.locks.some((lock) => quietly(() => isGuarded(lock)) !== false);
  }

  hasLiveGuard(): boolean {
    const isLive = (lock: Watched) => {
      const holder = isGuarded(lock) && lock.guard.read();
      return !!holder && !thisProcess().isDead(holder);
    };
    return this.locks.some((lock) => quietly(() => isLive(lock)) !== false);
  }

  /** In the locks' order, since a borrower that has one may still take the later ones. */
  async untilNoneAtWork(): Promise<void> {
    const options = { ...this.#witness, timeoutMs: LOOK_AGAIN_MS };
    for (const lock of this.locks) {
      // The locks must outlast the borrower, so a disk that fails to answer is asked again.
      while (quietly(() => this.#isAtWork(lock)) !== false) {
        trail("loan", lock.guard.path, "waiting for the borrower that has this guard");
        try {
          await waitUntilFree([lock.guard.path], options);
        } catch (error) {
          ignore(error);
          if (!(error instanceof LockHeldError)) await sleep(LOOK_AGAIN_MS);
        }
      }
    }
  }

  #isAtWork(lock: Watched): boolean {
    const status = isGuarded(lock) && this.#survivor(lock.guard);
    if (!status) return false;
    // In another container, a guard that has only our own lease behind it may be a dead holder's.
    const isOutOfSight =
      status.holder && !thisProcess().isLocal(status.holder) && /etcd/.test(status.proof ?? "");
    if (
      (status.state === "unknown" || isOutOfSight) &&
      Number(status.ageMs) > LOOK_AGAIN_MS &&
      !this.#hasWarned
    ) {
      this.#hasWarned = true;
      const warning = `the loan can't end while ${status.path} is there: ${status.summary}; if that has ended, break ${status.path} by force`;
      process.emitWarning(warning, { code: "HGKIT_BORROWER" });
    }
    // Once we have lost the lock, there is nothing left for us to keep.
    return isUnchanged(lock.stamp);
  }

  /**
   * Who may still write under a guard: its holder, or if that has died, one that it had lent on to.
   * A dead holder's guard is broken, since hg couldn't judge it by its witness.
   */
  #survivor(guard: LockFile): LockStatus | undefined {
    if (!guard.stat()) return undefined;
    const status = inspectLock(guard.path, this.#witness);
    if (status.state === "free") return undefined;
    if (status.state !== "stale" && status.reason !== "zombie") return status;
    const breaking = { ...this.#witness, breakSuspect: true, inspected: status };
    if (!this.#survivor(guard.guard)) quietly(() => breakLock(guard.path, breaking));
    return guard.stat() && this.#survivor(guard.guard);
  }

  /** A guard from before the loan is no borrower's, unless its holder is known to live. */
  #leftBehind(guard: LockFile): LentLock["leftBehind"] {
    // The stamp comes first. If the guard changes hands meanwhile, it matches nobody.
    const stamp = guard.stat() && quietly(() => stampOf(guard));
    const status = stamp && this.#survivor(guard);
    if (!stamp || !status || status.state === "held") return undefined;
    const { path, summary, advice } = status;
    return { ...stamp, problem: `it can't be lent while ${path} is there: ${summary}; ${advice}` };
  }
}

function isGuarded({ guard, leftBehind }: Watched): boolean {
  return guard.stat() !== undefined && !(leftBehind && isUnchanged(leftBehind));
}
