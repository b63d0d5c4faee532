/** hgkit as a borrower. `repo/src/lending/borrow/` takes the same steps for hg. */

import fs from "node:fs";
import type { Attemptable, HoldOptions, LockMaker, WitnessOptions } from "@hgkit/lock";
import {
  createHandle,
  type Lock,
  LockFile,
  LockHeldError,
  LockLostError,
  type LockStatus,
  LockUnavailableError,
  thisProcess,
} from "@hgkit/lock";
import { quietly, runAll, trail } from "@hgkit/system";
import { hasLenderEnded, lenderOf, removeLendersLocks } from "../record/abandoned.ts";
import {
  fileHeldFor,
  guardOf,
  inheritedLoans,
  isLeaseLost,
  isUnchanged,
  type LentLock,
  lockOf,
  witnessOf,
} from "../record/record.ts";

type Options = HoldOptions & WitnessOptions;

/** What this thread has borrowed, by the path that was asked for. */
export const borrowed = new Map<string, LentLock>();

export function borrowedAs(path: string): LentLock | undefined {
  return borrowed.get(path);
}

/** The file that we really hold for a lock of ours: its guard, if we have borrowed it. */
export function heldFileOf(path: string): string {
  return fileHeldFor(path, borrowed);
}

/** The innermost loan under which this process may borrow a lock now. */
export function findLoan(path: string, look: "find" | "confirm" = "find"): LentLock | undefined {
  const loans = inheritedLoans();
  const realPath = loans.length > 0 ? LockFile.at(path).path : path;
  for (const record of loans) {
    const lent = record[look](realPath);
    // A lender that has put its loan into its own environment must still keep its other tasks out.
    if (lent && lenderOf(record) !== thisProcess().holder.text) return lent;
  }
  return undefined;
}

/**
 * The steps of one attempt to borrow. The guard comes first and the looks after it, since only what
 * is seen under the guard stays true.
 */
export function borrow<Guard extends { release(): unknown }>(
  takeGuard: () => Guard | undefined,
  loanStands: (guard: Guard) => boolean,
): Guard | undefined {
  const guard = takeGuard();
  let stands = false;
  try {
    stands = guard !== undefined && loanStands(guard);
  } finally {
    if (!stands) guard?.release();
  }
  return stands ? guard : undefined;
}

/** A lock that is borrowed whenever it is lent to us, and otherwise taken as usual. */
export class BorrowedOrOwn implements Attemptable {
  readonly #own: Attemptable;
  /** The guard that the latest attempt tried. */
  #guard: Attemptable | undefined;

  constructor(
    path: string | URL,
    readonly options: Options,
    readonly lockAt: LockMaker,
  ) {
    this.#own = lockAt(path, options);
  }

  get path(): string {
    return this.#own.path;
  }

  get state(): Attemptable["state"] {
    return this.#own.state;
  }

  /** A lock's watch covers its guards, whose names start as its own does. */
  get watched(): Attemptable["watched"] {
    return this.#own.watched;
  }

  get isUndecided(): boolean | undefined {
    return this.#guard?.isUndecided || this.#own.isUndecided;
  }

  pollMs(attempts: number): number | undefined {
    return (this.#guard ?? this.#own).pollMs?.(attempts);
  }

  attempt(isLast: boolean): Lock | undefined {
    const lent = findLoan(this.path);
    if (!lent) this.#guard = undefined;
    return (lent && this.#borrow(lent, isLast)) ?? this.#own.attempt(isLast);
  }

  inspect(): LockStatus {
    const status = this.#guard?.inspect();
    return status?.blocking ? status : this.#own.inspect();
  }

  #borrow(lent: LentLock, isLast: boolean): Lock | undefined {
    if (isLeaseLost(lent) && lent.stamps.every(isUnchanged)) {
      const message = `cannot borrow ${this.path}: the lender has lost its lease`;
      throw new LockUnavailableError(message, this.path);
    }
    if (this.#guard?.path !== guardOf(lent)) {
      const options = { ...this.options, ...witnessOf(lent), onRelease: undefined };
      this.#guard = this.lockAt(guardOf(lent), options);
    }
    const attempts = this.#guard;
    const stands = (guard: Lock) => {
      const current = findLoan(this.path, "confirm");
      const isSameLoan = current !== undefined && guardOf(current) === guard.path;
      return isSameLoan && lent.stamps.every(isUnchanged) && guard.held;
    };
    const guard = borrow(() => attempts.attempt(isLast), stands);
    trail("loan", this.path, guard ? "borrowed, by taking its guard" : "not borrowed this time");
    if (guard) return this.#handleFor(lent, guard);
    removeAbandonedLocks();
    if (lent.leftBehind && isUnchanged(lent.leftBehind) && !attempts.isUndecided)
      throw new LockHeldError(`cannot borrow ${this.path}`, attempts.inspect());
    return undefined;
  }

  #handleFor(lent: LentLock, guard: Lock): Lock {
    const { path, state } = this;
    const assertLent = () => {
      // `lock run` may replace its watchdog, whose guard is among the later stamps.
      if (!isUnchanged(lockOf(lent))) throw new LockLostError(path, LockFile.at(path).read());
    };
    const forget = () => {
      if (borrowed.get(path) === lent) borrowed.delete(path);
      state.queue.wake();
      removeAbandonedLocks();
    };
    borrowed.set(path, lent);
    const kind = {
      path,
      isLost: () => !guard.held,
      onLost(callback: () => void) {
        guard.signal.addEventListener("abort", callback);
        return () => guard.signal.removeEventListener("abort", callback);
      },
      assertHeld: () => void runAll([() => guard.assertHeld(), assertLent]),
      release: () =>
        void runAll([assertLent, () => markFinished(path), () => guard.release(), forget]),
    };
    return createHandle(kind, this.options);
  }
}

/** A new ctime on the lender's lock tells readers that all changes so far are complete. */
function markFinished(path: string): void {
  quietly(() =>
    process.platform === "win32"
      ? fs.chmodSync(path, fs.statSync(path).mode)
      : fs.lchownSync(path, -1, -1),
  );
}

function removeAbandonedLocks(): void {
  if (borrowed.size > 0) return;
  for (const record of inheritedLoans()) {
    if (hasLenderEnded(record)) removeLendersLocks(record.locks);
  }
}
