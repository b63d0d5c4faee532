/**
 * The lender's half of a loan. `lock/src/borrowing/` has the protocol and hgkit's half as a
 * borrower, and `borrow.py` is hg's.
 */
import { dirname } from "node:path";
import { type Environment, keepOutputOpen, removeFolder, Wrapper } from "@hgkit/hg";
import {
  borrowedAs,
  heldFileOf,
  hold,
  type LentLock,
  type Lock,
  type LockFile,
  loanVariables,
  quietly,
  removeLendersLocks,
  stampOf,
  type WitnessOptions,
} from "@hgkit/lock";
import { witnesses } from "@hgkit/witness";
import BORROW_SOURCE from "./borrow.py?raw";
import { Borrowers, type Watched } from "./borrowers.ts";
import { mayHaveBorrowers, setMark, withdraw, writeRecord } from "./folder.ts";

interface Terms {
  /** The locks, in the order that they were taken in. */
  readonly paths: readonly string[];
  /** More locks, which are lent only while the loan isn't paused. */
  readonly yielding?: readonly string[];
  readonly witness: WitnessOptions;
  /** Set under `lock run`, whose watchdog holds each lock's guard. A borrower takes the next. */
  readonly isGuarded?: boolean;
  /** The real hg. */
  readonly hg: string;
  /** The environment that the loan's variables will be added to. */
  readonly env: Environment;
}

export class Loan {
  readonly folder: string;
  /** Starts a borrower. */
  readonly command: readonly string[];
  /** What to add to the environment, so that any hg or hgkit that is started with it borrows. */
  readonly variables: Record<string, string>;
  readonly #terms: Terms;
  readonly #firm: Borrowers;
  readonly #yielding: Borrowers;
  readonly #atExit: Lock;
  /** By proof: the file that says how long our lease is sure to last. */
  readonly #leases = new Map<string, { file: string; stop(): void }>();
  #record: LentLock[] = [];
  /** While paused: settles when no borrower has a lock that yields. */
  #pausing: Promise<void> | undefined;

  constructor(terms: Terms) {
    const { paths, yielding = [], hg, env } = terms;
    this.#terms = terms;
    this.#firm = new Borrowers(paths.map(heldFileOf), terms);
    this.#yielding = new Borrowers(yielding.map(heldFileOf), terms);
    const { folder, command, variables } = new Wrapper({
      purpose: "loan",
      fallback: dirname(paths[0] as string),
      isStillNeeded: mayHaveBorrowers,
      command: [hg],
      env,
      source: BORROW_SOURCE,
    });
    this.folder = folder;
    this.command = command;
    this.variables = { ...variables, ...loanVariables(folder, env) };
    const kind = {
      path: folder,
      assertHeld() {},
      release: () => removeFolder(folder),
      keepsAtExit: () => this.#abandon(),
    };
    this.#atExit = hold(kind, { releaseOnSignal: false });
  }

  /** Lets borrowers in, to the locks as they are now. */
  open(): void {
    const { paths, yielding = [] } = this.#terms;
    const asked = [...paths, ...yielding];
    this.#record = [...this.#firm.locks, ...this.#yielding.locks].map((watched, place) => ({
      ...this.#entryFor(asked[place] as string, watched),
      yields: place >= paths.length,
    }));
    writeRecord(this.folder, this.#record);
  }

  /** Takes back the locks that yield, and waits for a borrower that has one. */
  pause(): Promise<void> {
    if (this.#pausing) return this.#pausing;
    setMark(this.folder, "paused", true);
    this.#pausing = this.#record.length > 0 ? this.#yielding.untilNoneAtWork() : Promise.resolve();
    return this.#pausing;
  }

  resume(): void {
    this.#pausing = undefined;
    quietly(() => setMark(this.folder, "paused", false));
  }

  /** Waits for a borrower at work. */
  async end(): Promise<void> {
    withdraw(this.folder);
    await this.#firm.untilNoneAtWork();
    await (this.#pausing ?? this.#yielding.untilNoneAtWork());
    for (const { stop } of this.#leases.values()) stop();
    this.#atExit.release();
  }

  /** The process is ending, and can't wait. Gives the paths that must stay for a borrower's sake. */
  #abandon(): string[] {
    withdraw(this.folder);
    keepOutputOpen();
    const all = [this.#firm, this.#yielding];
    if (!all.some((each) => each.hasAnyGuard())) return [];
    // From here on, the locks are removed only under their guards. A borrower looks for this mark
    // after it has let go, so either it sees the mark, or we see that it has gone.
    quietly(() => setMark(this.folder, "abandoned", true));
    if (!all.some((each) => each.hasLiveGuard())) removeLendersLocks(this.#record);
    return [this.folder, ...this.#record.flatMap(({ stamps }) => stamps.map(({ path }) => path))];
  }

  #entryFor(path: string, { lock, stamp, leftBehind }: Watched): LentLock {
    // If we have borrowed the lock ourselves, our borrower must check our lender's too.
    const above = borrowedAs(path)?.stamps ?? [];
    const watchdogs = this.#terms.isGuarded ? [stampOf(lock.guard)] : [];
    return {
      stamps: [...above, stamp, ...watchdogs],
      own: above.length,
      leftBehind,
      ...this.#proofFor(lock),
    };
  }

  /** If our lock has a witness, what a borrower needs to give its guard a proof of life too. */
  #proofFor(lock: LockFile): Pick<LentLock, "socket" | "proof" | "lease"> | undefined {
    const proof = lock.testimony() && witnesses().ownProofOf(lock);
    if (!proof?.lease) return proof && { socket: proof.socketPrefix };
    const published = this.#leases.get(proof.name) ?? proof.lease.publishIn(this.folder);
    this.#leases.set(proof.name, published);
    return { proof: proof.name, lease: { file: published.file, ttl: proof.lease.ttlSeconds } };
  }
}
