/** Lending locks to hg. Most of the code is loaded on first use. */

import {
  type Lock,
  LockLostError,
  runAll,
  runAndRelease,
  runHolding,
  type WitnessOptions,
} from "@hgkit/lock";
import { lockPaths } from "../disk/layout.ts";
import { heldOf, runSteps } from "../locking/lock-sets.ts";
import type { Lockable } from "../locking/locks.ts";
import { OpenSection } from "../locking/sections.ts";
import { findHg } from "../running/command.ts";

type Environment = Record<string, string | undefined>;

/** Options of `repo.lend`. */
export interface LendOptions {
  /** Variables to add to this process's own. One that is `undefined` is taken away. */
  env?: Environment;
  /** The real hg: a path, or a name to look for on `PATH`. The default is `hg`. */
  program?: string;
}

/** Options of `repo.hg`. */
export interface HgOptions extends LendOptions {
  /** Ends hg with SIGTERM. Once it has ended, the call rejects with the signal's reason. */
  signal?: AbortSignal;
}

/** @internal */
export function lending(): typeof import("./late.ts") {
  return require("./late.ts");
}

/**
 * Work that uses lent locks. It gets the environment in which an hg borrows them, and a function
 * that gives the command line of such an hg.
 */
export type Borrowing<T> = (env: Environment, command: () => string[]) => T | PromiseLike<T>;

interface Terms extends HgOptions {
  readonly env: Environment;
  readonly witness: WitnessOptions;
  /** Reads what hg may have changed. */
  refresh(): void;
}

/**
 * Lends the running task's locks to any hg that `use` starts. The loan counts as a nested lock
 * call: it waits for other nested calls, and keeps the locks until it has ended.
 */
export function lendHeld<T>(repo: Lockable, terms: Terms, use: Borrowing<T>): Promise<T> {
  const { steps, paths } = heldOf(repo);
  const { program, env, witness, signal } = terms;
  const storeLock = () => lockPaths(repo.whereabouts.layout).lock;

  async function lend(locks: Lock[]): Promise<T> {
    const hg = () => findHg(program, env);
    const loan =
      paths.length > 0 ? new (lending().Loan)({ paths, hg: hg(), env, witness }) : undefined;
    const before = storeLock();
    const borrow = () => {
      loan?.open();
      return use({ ...env, ...loan?.variablesFor(env) }, () => [
        hg(),
        ...(loan?.folder.flags ?? []),
      ]);
    };
    try {
      return await runAndRelease(
        { release: () => runAll([() => loan?.end(), terms.refresh]) },
        borrow,
      );
    } finally {
      // A lost lock is reported in place of hg's own outcome. hg may have been stopped because a
      // lease ran out, or may have moved the store.
      for (const lock of locks) lock.assertHeld();
      if (paths.includes(before)) assertSameStore(before, storeLock());
    }
  }

  // Keep all the locks from here on, since the caller may end while we wait for our turn.
  const release = OpenSection.keep(repo.fs, paths);
  return runHolding({ release }, () => runSteps(steps, { signal, timeoutMs: 0 }, lend), undefined);
}

function assertSameStore(lock: string, current: string): void {
  if (lock !== current)
    throw new LockLostError(lock, null, `hg has moved the store, whose lock is now ${current}`);
}
