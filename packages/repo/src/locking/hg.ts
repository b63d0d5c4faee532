/** Running hg, and lending it locks. The code for both is loaded on first use. */

import { existsSync } from "node:fs";
import { join } from "node:path";
import {
  describeError,
  type Lock,
  LockLostError,
  runAll,
  runAndRelease,
  runHolding,
  type WitnessOptions,
} from "@hgkit/lock";
import { RepositoryNotFoundError } from "../disk/errors.ts";
import { lockPaths } from "../disk/layout.ts";
import { ownCommands } from "../disk/writers.ts";
import { HgFailedError, HgNotFoundError } from "./errors.ts";
import { heldOf, runSteps } from "./lock-sets.ts";
import type { Lockable } from "./locks.ts";
import { OpenSection } from "./sections.ts";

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

/** All that an hg command printed. */
export interface HgResult {
  readonly stdout: string;
  readonly stderr: string;
}

/** @internal */
export function lending(): typeof import("./lending/late.ts") {
  return require("./lending/late.ts");
}

export function findHg(program = "hg", env: Environment = process.env): string {
  const found = lending().findProgram(program, env);
  if (found !== undefined) return found;
  const where = /[\\/]/.test(program) ? "no program is there" : "it isn't on PATH";
  throw new HgNotFoundError(
    `cannot run ${program}: ${where}; install Mercurial, or say where it is`,
    program,
  );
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

export async function runHg(
  root: string,
  [command, args]: [command: string[], args: readonly string[]],
  env: Environment,
  signal: AbortSignal | undefined,
): Promise<HgResult> {
  signal?.throwIfAborted();
  if (!existsSync(join(root, ".hg")))
    throw new RepositoryNotFoundError(
      `the repository in ${root} is gone, and hg might take one above it`,
      root,
    );
  // hg expands variables in the path of a repository that it finds by itself.
  const words = [...command, ...(root.includes("$") ? ["-R", "."] : []), ...args];
  const started = lending().run(words, { cwd: root, env, signal, running: ownCommands });
  const outcome = await started.catch((cause: unknown) => {
    const nothing = { exitCode: null, signal: null, stdout: "", stderr: "" };
    throw new HgFailedError(
      `cannot run ${command[0]} in ${root}: ${describeError(cause)}`,
      root,
      nothing,
      { cause },
    );
  });
  const { exitCode, stdout, stderr } = outcome;
  if (exitCode === 0) return { stdout, stderr };
  signal?.throwIfAborted();
  // Only the command's name, since the other arguments may hold a password.
  const name = /^[a-z][\w-]*$/.test(args[0] ?? "") ? `hg ${args[0]}` : "hg";
  const ending = exitCode === null ? `was killed by ${outcome.signal}` : `exited with ${exitCode}`;
  const lines = (stderr.trim() || stdout.trim()).slice(-4096).split(/\r?\n/);
  const said = lines.findLast((line) => line.startsWith("abort:")) ?? lines.at(-1);
  throw new HgFailedError(`${name} ${ending} in ${root}${said && `: ${said}`}`, root, outcome);
}
