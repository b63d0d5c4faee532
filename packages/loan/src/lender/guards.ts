/** The lender's view of its borrowers: it knows of them only by the guards that they hold. */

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
import { describeError, ignore, quietly, sleep, trail } from "@hgkit/system";
import type { LentLock } from "../record/lent-lock.ts";
import { isUnchanged, type Stamp, stampOf } from "../record/stamp.ts";
import { doubtAbout } from "./doubt.ts";

/** How often to see whether a wait for a borrower still makes sense. */
const LOOK_AGAIN_MS = 1000;

export interface GuardedLock {
  /** The lender's own lock. */
  readonly lock: LockFile;
  readonly stamp: Stamp;
  /** The `.break` lock that a borrower takes in place of the lent one. */
  readonly guard: LockFile;
  readonly leftBehind: LentLock["leftBehind"];
}

interface Terms {
  readonly witness: WitnessOptions;
  /** Set under `lock run`, whose watchdog holds each lock's guard. A borrower takes the next. */
  readonly hasWatchdog?: boolean;
  /** False while no borrower of this loan can have one of these guards. */
  readonly mayBeInUse?: () => boolean;
}

const ofOpenLoans = new Set<Guards>();

/** Create this before the loan opens. A disk that fails to answer counts as a borrower at work. */
export class Guards {
  readonly locks: GuardedLock[] = [];
  readonly #terms: Terms;
  #hasWarned = false;

  /** `paths` are the files that the lender holds. */
  constructor(paths: readonly string[], terms: Terms) {
    this.#terms = terms;
    // While another loan of a lock is open, a new guard is that loan's borrower's.
    const others = [...ofOpenLoans].flatMap(({ locks }) => locks);
    const siblings = new Map(others.map((each) => [each.guard.path, each]));
    for (const path of paths) {
      const lock = LockFile.at(path);
      const guard = terms.hasWatchdog ? lock.guard.guard : lock.guard;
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

  /** Checks the disk only, so it never blocks on a witness. */
  isAnyTaken(): boolean {
    return this.locks.some((lock) => quietly(() => this.#isTaken(lock)) !== false);
  }

  /** The same, but a guard doesn't count if its holder's PID is gone. */
  isAnyTakenByTheLiving(): boolean {
    const isLive = (lock: GuardedLock) => {
      const holder = this.#isTaken(lock) && lock.guard.read();
      return !!holder && !thisProcess().isDead(holder);
    };
    return this.locks.some((lock) => quietly(() => isLive(lock)) !== false);
  }

  /** Asks witnesses too, and breaks the guards of dead borrowers. */
  isAnyAtWork(): boolean {
    return this.locks.some((lock) => quietly(() => !!this.#obstacleAt(lock)) !== false);
  }

  /** Returns once each guard has been seen free. By then, one may have been taken again. */
  async untilEachSeenFree(): Promise<void> {
    for (const lock of this.locks) {
      for (let isFree = false; !isFree; ) {
        try {
          const obstacle = this.#obstacleAt(lock);
          isFree = !obstacle;
          if (obstacle) await this.#waitAWhile(lock.guard, obstacle);
        } catch (error) {
          ignore(error);
          if (!(error instanceof LockHeldError)) await sleep(LOOK_AGAIN_MS);
        }
      }
    }
  }

  async #waitAWhile(guard: LockFile, obstacle: LockStatus): Promise<void> {
    trail("loan", guard.path, "waiting for the borrower that has this guard");
    const doubt =
      !this.#hasWarned && Number(obstacle.ageMs) > LOOK_AGAIN_MS && doubtAbout(obstacle);
    if (doubt) {
      this.#hasWarned = true;
      const warning = `the loan can't end while ${obstacle.path} is there: ${doubt}`;
      process.emitWarning(warning, { code: "HGKIT_BORROWER" });
    }
    // A dead holder's guard that we failed to break would count as free there.
    if (obstacle.state === "stale") await sleep(LOOK_AGAIN_MS);
    else await waitUntilFree([guard.path], { ...this.#terms.witness, timeoutMs: LOOK_AGAIN_MS });
  }

  #isTaken({ guard, leftBehind }: GuardedLock): boolean {
    if (this.#terms.mayBeInUse?.() === false) return false;
    return guard.stat() !== undefined && !(leftBehind && isUnchanged(leftBehind));
  }

  #obstacleAt(lock: GuardedLock): LockStatus | undefined {
    const obstacle = this.#isTaken(lock) ? this.#tryToClear(lock.guard) : undefined;
    // Once we have lost the lock, there is nothing left for us to keep.
    return obstacle && isUnchanged(lock.stamp) ? obstacle : undefined;
  }

  /**
   * Breaks a dead holder's guard. If the guard stays, gives what keeps it there: its holder, or one
   * that a dead holder had lent on to. A dead holder's guard must go, since its own loan is open
   * for as long as that file stands.
   */
  #tryToClear(guard: LockFile): LockStatus | undefined {
    const status = this.#inspect(guard);
    if (!status || (status.state !== "stale" && status.reason !== "zombie")) return status;
    const inner = this.#tryToClear(guard.guard);
    if (inner) return inner;
    const breaking = { ...this.#terms.witness, breakSuspect: true, inspected: status };
    try {
      return breakLock(guard.path, breaking) ? undefined : this.#inspect(guard);
    } catch (error) {
      // A new borrower of the dead holder's has come first, or the disk refuses.
      return error instanceof LockHeldError
        ? error.status
        : { ...status, summary: describeError(error) };
    }
  }

  /** Undefined if it is free. */
  #inspect(guard: LockFile): LockStatus | undefined {
    const status = guard.stat() && inspectLock(guard.path, this.#terms.witness);
    return status?.state === "free" ? undefined : status;
  }

  /** A guard from before the loan is no borrower's, unless its holder is known to live. */
  #leftBehind(guard: LockFile): LentLock["leftBehind"] {
    // The stamp comes first. If the guard changes hands meanwhile, it matches nobody.
    const stamp = guard.stat() && quietly(() => stampOf(guard));
    const status = stamp && this.#tryToClear(guard);
    if (!stamp || !status || status.state === "held") return undefined;
    const { path, summary, advice } = status;
    return { ...stamp, problem: `it can't be lent while ${path} is there: ${summary}; ${advice}` };
  }
}
