/** Running hg, and lending it locks. The code for both is loaded on first use. */
import { describeError, runAll, type WitnessOptions } from "@hgkit/lock";
import { HgFailedError, HgNotFoundError } from "./errors.ts";
import { heldOf, runSteps } from "./lock-sets.ts";
import type { Lockable } from "./locks.ts";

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

/** Is given the environment of a loan, and the words that start a borrower. */
export type Borrowing<T> = (env: Environment, command: () => string[]) => T | PromiseLike<T>;

interface Terms extends HgOptions {
  readonly env: Environment;
  readonly witness: WitnessOptions;
  /** Reads what hg may have changed. */
  refresh(): void;
}

/** A loan is a call inside the section, so it takes its turn, and keeps the locks until it has ended. */
export function lendHeld<T>(repo: Lockable, terms: Terms, use: Borrowing<T>): Promise<T> {
  const { steps, paths } = heldOf(repo);
  const { program, env, witness, signal } = terms;
  return runSteps(steps, { signal, timeoutMs: 0 }, async (locks) => {
    const hg = () => findHg(program, env);
    const loan = paths.length > 0 ? new (lending().Loan)({ paths, hg: hg(), witness }) : undefined;
    let result: T | undefined;
    const borrow = async () => {
      loan?.open();
      result = await use({ ...env, ...loan?.variablesFor(env) }, () => [
        hg(),
        ...(loan?.folder.flags ?? []),
      ]);
    };
    await runAll([borrow, () => loan?.end(), terms.refresh])?.catch((error: unknown) => {
      // A borrower that was stopped for a lost lease has only that to say.
      for (const lock of locks) if (!lock.held) lock.assertHeld();
      throw error;
    });
    return result as T;
  });
}

export async function runHg(
  root: string,
  [command, args]: [command: string[], args: readonly string[]],
  env: Environment,
  signal: AbortSignal | undefined,
): Promise<HgResult> {
  signal?.throwIfAborted();
  // With -R, hg never takes a parent folder's repository for one that is gone.
  const words = [...command, "-R", ".", ...args];
  const started = (async () => await lending().run(words, { cwd: root, env, signal }))();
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
