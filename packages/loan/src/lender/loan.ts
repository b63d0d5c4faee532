/**
 * The lender's half of a loan. `lock/src/borrowing/` has the protocol and hgkit's half as a
 * borrower, and `borrow/` is hg's.
 */

import { dirname } from "node:path";
import { type Environment, leaveHgToFinish, removeFolder, sweepFolders } from "@hgkit/hg";
import { type LockFile, StaleLockBreaker, unavailable, type WitnessOptions } from "@hgkit/lock";
import { after, atProcessEnd, isTrailOn, quietly, trail } from "@hgkit/system";
import { ownProofOf } from "@hgkit/witness";
import { BORROW_PACKAGE } from "../python/sources.ts";
import { removeLendersLocks } from "../record/abandoned.ts";
import { fileHeldFor, guardOf, type LentLock } from "../record/lent-lock.ts";
import { loanVariables } from "../record/record.ts";
import { stampOf } from "../record/stamp.ts";
import { Wrapper } from "../wrapper/wrapper.ts";
import {
  countDetours,
  mayHaveBorrowers,
  setMark,
  untilNoDetour,
  withdraw,
  writeRecord,
} from "./folder.ts";
import { Guards, type Watched } from "./guards.ts";

const BREAK_EVERY_MS = 500;
const LOAN_FOLDERS = { purpose: "loan", isStillNeeded: mayHaveBorrowers };

export interface Terms {
  /** The locks, in the order that they were taken in. */
  readonly paths: readonly string[];
  /** More locks, which are lent only while the loan isn't paused. */
  readonly yielding?: readonly string[];
  /** Locks that we don't hold, and that a borrower may want too. */
  readonly unlent?: readonly string[];
  readonly witness: WitnessOptions;
  /** Set under `lock run`, whose watchdog holds each lock's guard. A borrower takes the next. */
  readonly isGuarded?: boolean;
  /** The real hg. */
  readonly hg: string;
  /** The environment that the loan's variables will be added to. */
  readonly env: Environment;
}

/**
 * | State     | Entered by                 | Borrowers                                        |
 * | --------- | -------------------------- | ------------------------------------------------ |
 * | made      | the constructor            | none yet                                         |
 * | open      | `open`, `resume`           | may take any of the locks                        |
 * | paused    | `pause`; `#pausing` is set | may not take those that yield                    |
 * | withdrawn | `end`                      | may only finish what they have begun             |
 * | abandoned | the end of the process     | the same, and the last of them removes our locks |
 * | closed    | `end`; `#isClosed`         | none, and the folder is gone                     |
 */
export class Loan {
  readonly folder: string;
  /** Starts a borrower. */
  readonly command: readonly string[];
  readonly startVariables: Record<string, string>;
  /** What to add to the environment, so that any hg or hgkit that is started with it borrows. */
  readonly variables: Record<string, string>;
  readonly #terms: Terms;
  /** The locks that the lender has only borrowed itself. */
  readonly #borrowed: ReadonlyMap<string, LentLock>;
  readonly #firm: Guards;
  readonly #yielding: Guards;
  readonly #cancelAtExit: () => void;
  /** By proof: the file that says how long our lease is sure to last. */
  readonly #leases = new Map<string, { file: string; stop(): void }>();
  #record: LentLock[] = [];
  #isClosed = false;
  #stopBreaking = () => {};
  /** While paused: settles when no borrower has a lock that yields. */
  #pausing: Promise<void> | undefined;

  constructor(terms: Terms, borrowed: ReadonlyMap<string, LentLock>) {
    const { paths, yielding = [], hg, env } = terms;
    this.#terms = terms;
    this.#borrowed = borrowed;
    const heldFileOf = (path: string) => fileHeldFor(path, borrowed);
    this.#firm = new Guards(paths.map(heldFileOf), terms);
    this.#yielding = new Guards(yielding.map(heldFileOf), terms);
    const { folder, command, startVariables, variables } = new Wrapper({
      ...LOAN_FOLDERS,
      fallback: dirname(paths[0] as string),
      failure: unavailable,
      hg,
      env,
      extension: BORROW_PACKAGE,
    });
    this.folder = folder;
    this.command = command;
    this.startVariables = startVariables;
    this.variables = { ...variables, ...loanVariables(folder, env) };
    this.#cancelAtExit = atProcessEnd({
      path: folder,
      wantsSignals: false,
      pathsToKeep: () => this.#abandon(),
      run: () => this.#close(),
    });
  }

  /** Lets borrowers in, to the locks as they are now. */
  open(): void {
    const { paths, yielding = [] } = this.#terms;
    for (const borrowers of [this.#firm, this.#yielding]) borrowers.open();
    const asked = [...paths, ...yielding];
    this.#record = [...this.#firm.locks, ...this.#yielding.locks].map((watched, place) => ({
      ...this.#entryFor(asked[place] as string, watched),
      yields: place >= paths.length,
    }));
    writeRecord(this.folder, this.#record);
    this.#trail("opened");
    const guards = this.#record.filter(({ socket }) => socket).map(guardOf);
    const mayBeAwaited = [...guards, ...(this.#terms.unlent ?? [])];
    this.#stopBreaking();
    this.#keepBreaking(
      new StaleLockBreaker(
        () => mayBeAwaited,
        this.#terms.witness,
        () => {},
      ),
    );
  }

  /** Takes back the locks that yield, and waits for a borrower that has one. */
  pause(): Promise<void> {
    if (this.#pausing || this.#isClosed) return this.#pausing ?? Promise.resolve();
    setMark(this.folder, "paused", true);
    this.#trail("paused for other repositories");
    this.#pausing = untilNoDetour(this.folder, () => this.#untilYielded());
    return this.#pausing;
  }

  resume(): void {
    this.#pausing = undefined;
    this.#trail("resumed");
    quietly(() => setMark(this.folder, "paused", false));
  }

  /** Waits for a borrower at work. */
  async end(): Promise<void> {
    withdraw(this.folder);
    this.#trail("withdrawn");
    await untilNoDetour(this.folder, async () => {
      await this.#firm.untilNoneAtWork();
      await (this.#pausing ?? this.#untilYielded());
    });
    this.#stopBreaking();
    for (const { stop } of this.#leases.values()) stop();
    for (const borrowers of [this.#firm, this.#yielding]) borrowers.close();
    this.#close();
    // We may have got the locks from a dead lender's hg, which hadn't quite ended then.
    sweepFolders(dirname(this.folder), LOAN_FOLDERS);
  }

  #close(): void {
    this.#isClosed = true;
    this.#cancelAtExit();
    removeFolder(this.folder);
    this.#trail("ended");
  }

  #trail(what: string): void {
    for (const path of isTrailOn ? this.#terms.paths : [])
      trail("loan", path, `${what} (${this.folder})`);
  }

  /** Without a detour, any guard of a lock that yields is another loan's business. */
  async #untilYielded(): Promise<void> {
    if (countDetours(this.folder) > 0) await this.#yielding.untilNoneAtWork();
  }

  /** For as long as the loan lasts, since a borrower may be waiting for such a lock. */
  #keepBreaking(breaker: StaleLockBreaker): void {
    this.#stopBreaking = after(BREAK_EVERY_MS, () => {
      breaker.breakDead();
      this.#keepBreaking(breaker);
    });
  }

  /**
   * The process is ending, and can't wait. Gives the paths that must stay for a borrower's sake. The
   * folder always does, since a script or a hook may yet run its `hg`. A later loan removes it.
   */
  #abandon(): string[] {
    withdraw(this.folder);
    this.#trail("withdrawn, because the lender is ending");
    leaveHgToFinish();
    const any = (has: (borrowers: Guards) => boolean) => {
      for (let seen = -1; seen < countDetours(this.folder); ) {
        seen = countDetours(this.folder);
        if (has(this.#firm) || (seen > 0 && has(this.#yielding))) return true;
      }
      return false;
    };
    if (!any((each) => each.hasAnyGuard())) return this.#terms.isGuarded ? [] : [this.folder];
    // From here on, the locks are removed only under their guards. A borrower looks for this mark
    // after it has let go, so either it sees the mark, or we see that it has gone.
    quietly(() => setMark(this.folder, "abandoned", true));
    if (!any((each) => each.hasLiveGuard())) removeLendersLocks(this.#record);
    return [this.folder, ...this.#record.flatMap(({ stamps }) => stamps.map(({ path }) => path))];
  }

  #entryFor(path: string, { lock, stamp, leftBehind }: Watched): LentLock {
    // If we have borrowed the lock ourselves, our borrower must check our lender's too.
    const above = this.#borrowed.get(path)?.stamps ?? [];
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
    const proof = lock.witnessVerdict() && ownProofOf(lock);
    if (!proof?.lease) return proof && { socket: proof.socketPrefix };
    const published = this.#leases.get(proof.name) ?? proof.lease.publishIn(this.folder);
    this.#leases.set(proof.name, published);
    return { proof: proof.name, lease: { file: published.file, ttl: proof.lease.ttlSeconds } };
  }
}
