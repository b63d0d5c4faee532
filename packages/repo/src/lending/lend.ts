/** Lending locks to hg. */

import type { HgStart } from "@hgkit/hg";
import { createLoan } from "@hgkit/loan";
import { LockLostError, runThenRelease, type WitnessOptions } from "@hgkit/lock";
import { quietly, runAll, withCleanUp } from "@hgkit/system";
import { lockPaths } from "../disk/layout.ts";
import { Offer } from "../locking/inner-calls.ts";
import { KeptLocks } from "../locking/kept-locks.ts";
import { heldOf } from "../locking/lock-sets.ts";
import { type Lockable, LockCall } from "../locking/locks.ts";
import { OpenSection, type Taken } from "../locking/sections.ts";
import { type Environment, findHg } from "../running/start.ts";

/** Options of `repo.lend`. */
export interface LendOptions {
  /** Variables to add to this process's own. One that is `undefined` is taken away. */
  env?: Environment;
  /** The real hg: a path, or a name to look for on `PATH`. The default is `hg`. */
  program?: string;
}

/**
 * Work that uses lent locks. It gets the environment in which a process borrows them, and a function
 * that says how to start an hg that does.
 */
export type Borrowing<T> = (env: Environment, hg: () => HgStart) => T | PromiseLike<T>;

export interface Terms extends LendOptions {
  readonly signal?: AbortSignal;
  readonly env: Environment;
  readonly witness: WitnessOptions;
}

/**
 * Lends all that the running task holds to the processes that `use` starts, if it holds a lock of
 * this repository or of one inside it. The loan counts as a nested lock call: it waits for other
 * nested calls, and keeps the locks until it has ended.
 */
export async function lendHeld<T>(repo: Lockable, terms: Terms, use: Borrowing<T>): Promise<T> {
  const { own, others } = heldOf(repo);
  if (own.length === 0) {
    const unlent = () => use(terms.env, () => ({ command: [findHg(terms.program, terms.env)] }));
    return await runThenRelease(unlent, () => refresh(repo));
  }
  async function lend(kept: KeptLocks): Promise<T> {
    const section = OpenSection.caller() as OpenSection;
    for (const storeLocks of storeLocksOf(own)) await section.join(storeLocks, terms.signal);
    kept.assertHeld();
    const offered = others.filter((each) => kept.stillHolds(each.path));
    const storeLock = lockPaths(repo.layoutTracker.layout).lock;
    try {
      return await runLoan(repo, { own, offered, section }, terms, use);
    } finally {
      // A lost lock is reported in place of hg's own outcome. hg may have been stopped because a
      // lease ran out, or may have moved the store.
      kept.assertHeld();
      if (pathsOf(own).includes(storeLock))
        assertSameStore(storeLock, lockPaths(repo.layoutTracker.layout).lock);
    }
  }

  return await inTurn(repo, { own, others }, lend, terms.signal);
}

/** If the running task holds this repository's locks, no other of its calls comes between those of `work`. */
export function inOneTurn<T>(
  repo: Lockable,
  work: () => Promise<T>,
  signal: AbortSignal,
): Promise<T> {
  const held = heldOf(repo);
  return held.own.length === 0 ? work() : inTurn(repo, held, work, signal);
}

function inTurn<T>(
  repo: Lockable,
  { own, others }: ReturnType<typeof heldOf>,
  work: (kept: KeptLocks) => Promise<T>,
  signal: AbortSignal | undefined,
): Promise<T> {
  // Keep all the locks from here on, since the caller may end while we wait for our turn.
  const kept = new KeptLocks(repo.fs, pathsOf(own), pathsOf(others));
  // The turn for the store that was locked first includes the turns for all the later ones.
  const depthOf = ({ section }: Taken) => section.storeLocks.first.depth;
  const { owner, path } = own.reduce((one, other) => (depthOf(other) < depthOf(one) ? other : one));
  const name = path.endsWith("wlock") ? "wlock" : "lock";
  const run = () => new LockCall(owner, [name], { signal, timeoutMs: 0 }).run(() => work(kept));
  return runThenRelease(run, () => kept.release());
}

interface Lent {
  /** The locks whose turn `section` has. */
  readonly own: Taken<Lockable>[];
  readonly offered: Taken<Lockable>[];
  readonly section: OpenSection;
}

async function runLoan<T>(repo: Lockable, lent: Lent, terms: Terms, use: Borrowing<T>): Promise<T> {
  const { own, offered, section } = lent;
  const { program, env, witness } = terms;
  const hg = findHg(program, env);
  const loan = createLoan({
    paths: pathsOf(own),
    yielding: pathsOf(offered),
    unlent: Object.values(lockPaths(repo.layoutTracker.layout)).filter(
      (path) => !pathsOf(own).includes(path),
    ),
    hg,
    env,
    witness,
  });
  const offer = new Offer(
    section,
    loan,
    storeLocksOf(offered).map(({ innerCalls }) => innerCalls),
  );
  const borrow = () => {
    offer.make();
    loan.open();
    return use({ ...env, ...loan.variables }, () => loan.startIn(repo.layoutTracker.layout.root));
  };
  const refreshOthers = () => {
    for (const owner of new Set([...own, ...offered].map((each) => each.owner)))
      if (owner !== repo) quietly(owner.catchUp);
  };
  const steps = [() => loan.end(), () => offer.close(), () => refresh(repo), refreshOthers];
  return await withCleanUp(borrow, () => runAll(steps));
}

const pathsOf = (locks: Taken[]) => locks.map(({ path }) => path);
const storeLocksOf = (locks: Taken[]) => [
  ...new Set(locks.map(({ section }) => section.storeLocks)),
];

/** Reads what hg may have changed. */
function refresh(repo: Lockable): void {
  quietly(() => repo.layoutTracker.refreshForReading());
  repo.catchUp();
}

function assertSameStore(lock: string, current: string): void {
  if (lock !== current)
    throw new LockLostError(lock, null, `hg has moved the store, whose lock is now ${current}`);
}
