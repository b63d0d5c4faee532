/** hgkit as a borrower. `python/borrowing.py` takes the same steps for hg. */

import fs from "node:fs";
import {
  type Attemptable,
  createHandle,
  type Lock,
  LockFile,
  LockHeldError,
  LockLostError,
  type LockMaker,
  type LockOptions,
  type LockStatus,
  LockUnavailableError,
} from "@hgkit/lock";
import { quietly, runAll, trail } from "@hgkit/system";
import { hasLenderEnded, removeLendersLocks } from "../record/abandoned.ts";
import { guardOf, isLeaseLost, type LentLock, lockOf, witnessOf } from "../record/lent-lock.ts";
import { isUnchanged } from "../record/stamp.ts";
import { confirm, findOffer, inheritedLoans, type Offer } from "./offers.ts";

/** What this thread has borrowed, by the path that it asked for. */
export const borrowed = new Map<string, LentLock>();

/** A lock that is borrowed whenever it is lent to us, and otherwise taken as usual. */
export class BorrowedOrOwn implements Attemptable {
  readonly #own: Attemptable;
  /** The guard that the latest attempt tried. */
  #guard: Attemptable | undefined;

  constructor(
    path: string | URL,
    readonly options: LockOptions,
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
    const offer = findOffer(this.path);
    if (!offer) this.#guard = undefined;
    return (offer && this.#borrow(offer, isLast)) ?? this.#own.attempt(isLast);
  }

  inspect(): LockStatus {
    const status = this.#guard?.inspect();
    return status?.blocking ? status : this.#own.inspect();
  }

  #borrow(offer: Offer, isLast: boolean): Lock | undefined {
    const { lent } = offer;
    if (isLeaseLost(lent)) {
      const message = `cannot borrow ${this.path}: the lender has lost its lease`;
      throw new LockUnavailableError(message, this.path);
    }
    if (this.#guard?.path !== guardOf(lent)) {
      const options = { ...this.options, ...witnessOf(lent), onRelease: undefined };
      this.#guard = this.lockAt(guardOf(lent), options);
    }
    const guard = this.#guard.attempt(isLast);
    const lock = guard && this.#keepIfStillLent(offer, guard);
    trail("loan", this.path, lock ? "borrowed, by taking its guard" : "not borrowed this time");
    if (lock) return lock;
    removeAbandonedLocks();
    if (lent.leftBehind && isUnchanged(lent.leftBehind) && !this.#guard.isUndecided)
      throw new LockHeldError(`cannot borrow ${this.path}`, this.#guard.inspect());
    return undefined;
  }

  #keepIfStillLent(offer: Offer, guard: Lock): Lock | undefined {
    let lock: Lock | undefined;
    try {
      const lent = confirm(offer);
      // Under etcd, the guard counts as held only while the lender's lease is sure.
      if (lent && guard.held) lock = this.#handleFor(lent, guard);
      return lock;
    } finally {
      if (!lock) guard.release();
    }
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
