/**
 * The lender's half of a loan; `borrow.py` is hg's half.
 *
 * A borrower is an hg that writes under our locks. It takes a lock's `.break`, called its guard,
 * and then reads the loan's record. To end the loan, we withdraw the record and then wait until
 * each guard is free. So either the borrower sees that the loan is over, or we see it at work.
 */
import { delimiter, dirname, join } from "node:path";
import { findProgram, searchPathIn } from "@hgkit/hg";
import { hold, type Lock, LockFile } from "@hgkit/lock";
import { witnesses } from "@hgkit/witness";
import { Borrowers, type Lent, stampOf } from "./borrowers.ts";
import { LoanFolder, removeFolder, withdraw } from "./folder.ts";

interface Terms extends Lent {
  /** The real hg. */
  readonly hg: string;
  /** The environment that the loan's variables will be added to. */
  readonly env?: NodeJS.ProcessEnv;
}

export class Loan {
  readonly folder: LoanFolder;
  readonly #terms: Terms;
  readonly #borrowers: Borrowers;
  readonly #atExit: Lock;
  readonly #stops: (() => void)[] = [];

  constructor(terms: Terms) {
    this.#terms = terms;
    this.#borrowers = new Borrowers(terms);
    const hgOnPath = findProgram("hg", terms.env ?? process.env);
    const folder = new LoanFolder(terms.hg, hgOnPath, dirname(terms.paths[0] as string));
    this.folder = folder;
    const kind = {
      path: folder.path,
      assertHeld() {},
      release: () => removeFolder(folder.path),
      // Left in place, the locks turn stale, and the borrower's guard keeps them from being broken.
      keepsAtExit: () => {
        withdraw(folder.path);
        return this.#borrowers.isAnyAtWork() ? [folder.path, ...terms.paths] : [];
      },
    };
    this.#atExit = hold(kind, { releaseOnSignal: false });
  }

  /** What to add to `env`, so that any hg that is started with it borrows. */
  variablesFor(env: NodeJS.ProcessEnv): Record<string, string> {
    const [name, folders] = searchPathIn(env);
    return { [name]: this.folder.path + delimiter + folders, HG: this.folder.wrapper };
  }

  /** Lets borrowers in, to the locks as they are now. */
  open(): void {
    const { paths, isGuarded } = this.#terms;
    const record = paths.map((path) => ({
      stamps: (isGuarded ? [path, `${path}.break`] : [path]).map(stampOf),
      ...this.#proofFor(path),
    }));
    this.folder.writeRecord(record);
  }

  /** Waits for a borrower at work. */
  async end(): Promise<void> {
    withdraw(this.folder.path);
    await this.#borrowers.untilNoneAtWork();
    for (const stop of this.#stops) stop();
    this.#atExit.release();
  }

  /** If our lock has a witness, what a borrower needs to give its guard a proof of life too. */
  #proofFor(path: string): object | undefined {
    const proof = LockFile.at(path).testimony() && witnesses().ownProofOf(path);
    if (!proof?.lease) return proof && { socket: proof.socketPrefix };
    const file = join(this.folder.path, proof.name);
    this.#stops.push(proof.lease.publishTo(file));
    return { proof: proof.name, lease: { file, ttl: proof.lease.ttlSeconds } };
  }
}
