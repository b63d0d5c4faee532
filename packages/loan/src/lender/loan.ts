/** The lender's half of a loan. The package's README gives the protocol. */

import { dirname } from "node:path";
import { type Environment, leaveHgToFinish, sweepFolders } from "@hgkit/hg";
import { type LockFile, StaleLockBreaker, unavailable, type WitnessOptions } from "@hgkit/lock";
import { after, atProcessEnd, isTrailOn, quietly, trail } from "@hgkit/system";
import { ownProofOf } from "@hgkit/witness";
import { BORROW_PACKAGE } from "../python/sources.ts";
import { removeLendersLocks } from "../record/abandoned.ts";
import { type Borrowed, fileHeldFor, guardOf, type LentLock } from "../record/lent-lock.ts";
import { loanVariables, type RecordState } from "../record/record.ts";
import { stampOf } from "../record/stamp.ts";
import { removeWrapper, Wrapper } from "../wrapper/wrapper.ts";
import {
  hasDetours,
  mayHaveBorrowers,
  setMark,
  tryToClose,
  withdraw,
  writeRecord,
} from "./folder.ts";
import { type GuardedLock, Guards } from "./guards.ts";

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
  readonly hasWatchdog?: boolean;
  /** The real hg. */
  readonly hg: string;
  /** The environment that the loan's variables will be added to. */
  readonly env: Environment;
}

/**
 * | State     | Entered by             | Borrowers                                        |
 * | --------- | ---------------------- | ------------------------------------------------ |
 * | made      | the constructor        | none yet                                         |
 * | open      | `open`                 | may take the locks                               |
 * | withdrawn | `end`                  | may only finish what they have begun             |
 * | abandoned | the end of the process | the same, and the last of them removes our locks |
 * | closed    | `end`                  | none                                             |
 *
 * `pause` takes the locks that yield through the same steps, and `resume` lends them again.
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
  readonly #borrowed: Borrowed;
  readonly #firm: Guards;
  readonly #yielding: Guards;
  readonly #cancelAtExit: () => void;
  /** By proof: the file that says how long our lease is sure to last. */
  readonly #leases = new Map<string, { file: string; stop(): void }>();
  #entries: LentLock[] = [];
  #state: RecordState = "open";
  #stopBreaking = () => {};
  /** While paused: settles once the locks that yield have been taken back. */
  #pause: { takenBack?: Promise<void> } | undefined;
  #hasTakenBack = false;

  constructor(terms: Terms, borrowed: Borrowed) {
    const { paths, yielding = [], hg, env } = terms;
    this.#terms = terms;
    this.#borrowed = borrowed;
    const heldFileOf = (path: string) => fileHeldFor(path, borrowed);
    this.#firm = new Guards(paths.map(heldFileOf), terms);
    this.#yielding = new Guards(yielding.map(heldFileOf), {
      ...terms,
      // Otherwise, a guard of these locks is another loan's business.
      mayBeInUse: () => !this.#hasTakenBack && hasDetours(this.folder),
    });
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
      wantsSignals: false,
      pathsToKeep: () => this.#abandon(),
      run: () => {},
    });
  }

  /** How to start a borrower in that folder. */
  startIn(cwd: string): Pick<Loan, "command" | "variables" | "startVariables" | "folder"> {
    const { command, variables, startVariables, folder } = this;
    return {
      command,
      variables,
      folder,
      startVariables: { ...startVariables, HGKIT_STARTED_IN: cwd },
    };
  }

  /** Lets borrowers in, to the locks as they are now. */
  open(): void {
    const { paths, yielding = [] } = this.#terms;
    for (const guards of this.#allGuards) guards.open();
    const asked = [...paths, ...yielding];
    this.#entries = [...this.#firm.locks, ...this.#yielding.locks].map((lock, place) => ({
      ...this.#entryFor(asked[place] as string, lock),
      yields: place >= paths.length,
    }));
    writeRecord(this.folder, this.#state, this.#offered);
    this.#trail("opened");
    const guards = this.#entries.filter(({ socket }) => socket).map(guardOf);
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
    if (this.#state === "closed") return Promise.resolve();
    if (!this.#pause) {
      setMark(this.folder, "paused", true);
      this.#trail("paused for other repositories");
      // Before the loan has opened, nobody can have borrowed them.
      this.#hasTakenBack = this.#entries.length === 0;
      this.#pause = this.#hasTakenBack ? { takenBack: Promise.resolve() } : {};
    }
    this.#pause.takenBack ??= this.#takeBack();
    return this.#pause.takenBack;
  }

  resume(): void {
    if (this.#state === "closed") return;
    if (this.#hasTakenBack) this.#rewrite(this.#entries);
    this.#pause = undefined;
    this.#hasTakenBack = false;
    this.#trail("resumed");
    quietly(() => setMark(this.folder, "paused", false));
  }

  /** Lets no new borrower in, and waits for those at work. The loan isn't over until `end`. */
  async drain(): Promise<void> {
    if (this.#state === "open") {
      this.#state = "withdrawn";
      withdraw(this.folder);
      this.#trail("withdrawn");
    }
    for (const guards of this.#allGuards) await guards.untilEachSeenFree();
  }

  /** Once this has returned, no borrower is at work, and none can begin. */
  async end(): Promise<void> {
    const isAnyAtWork = () => this.#allGuards.some((guards) => guards.isAnyAtWork());
    do await this.drain();
    while (!tryToClose(this.folder, isAnyAtWork));
    this.#state = "closed";
    this.#stopBreaking();
    for (const { stop } of this.#leases.values()) stop();
    for (const guards of this.#allGuards) guards.close();
    this.#cancelAtExit();
    removeWrapper(this.folder);
    this.#trail("ended");
    // We may have got the locks from a dead lender's hg, which hadn't quite ended then.
    sweepFolders(dirname(this.folder), LOAN_FOLDERS);
  }

  get #allGuards(): Guards[] {
    return [this.#firm, this.#yielding];
  }

  get #offered(): LentLock[] {
    return this.#hasTakenBack ? this.#firmEntries : this.#entries;
  }

  get #firmEntries(): LentLock[] {
    return this.#entries.filter(({ yields }) => !yields);
  }

  /** As in `tryToClose`, the look that counts comes after the record has stopped offering them. */
  async #takeBack(): Promise<void> {
    const pause = this.#pause;
    do {
      await this.#yielding.untilEachSeenFree();
      if (this.#pause !== pause || this.#state === "closed") return;
      this.#rewrite(this.#firmEntries);
      this.#hasTakenBack = !this.#yielding.isAnyAtWork();
      if (!this.#hasTakenBack) this.#rewrite(this.#entries);
    } while (!this.#hasTakenBack);
  }

  #rewrite(entries: readonly LentLock[]): void {
    quietly(() => writeRecord(this.folder, this.#state, entries));
  }

  #trail(what: string): void {
    for (const path of isTrailOn ? this.#terms.paths : [])
      trail("loan", path, `${what} (${this.folder})`);
  }

  /** For as long as the loan lasts, since a borrower may be waiting for such a lock. */
  #keepBreaking(breaker: StaleLockBreaker): void {
    this.#stopBreaking = after(BREAK_EVERY_MS, () => {
      breaker.breakDead();
      this.#keepBreaking(breaker);
    });
  }

  /**
   * The process is ending, and can't wait. Gives the locks that must stay for a borrower's sake. The
   * folder always does, since a script or a hook may yet run its `hg`. A later loan removes it.
   */
  #abandon(): string[] {
    withdraw(this.folder);
    this.#trail("withdrawn, because the lender is ending");
    leaveHgToFinish();
    const isAnyTaken = () => this.#allGuards.some((guards) => guards.isAnyTaken());
    // Where there is a watchdog, it is the one that closes the loan.
    if (!this.#terms.hasWatchdog && !isAnyTaken() && tryToClose(this.folder, isAnyTaken)) return [];
    // From here on, the locks are removed only under their guards. A borrower looks for this mark
    // after it has let go, so either it sees the mark, or we see that it has gone.
    quietly(() => setMark(this.folder, "abandoned", true));
    const lent = this.#offered;
    if (!this.#allGuards.some((guards) => guards.isAnyTakenByTheLiving())) removeLendersLocks(lent);
    return lent.flatMap(({ stamps }) => stamps.map(({ path }) => path));
  }

  #entryFor(path: string, { lock, stamp, leftBehind }: GuardedLock): LentLock {
    // If we have borrowed the lock ourselves, our borrower must check our lender's too.
    const above = this.#borrowed.get(path)?.stamps ?? [];
    const watchdogs = this.#terms.hasWatchdog ? [stampOf(lock.guard)] : [];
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
