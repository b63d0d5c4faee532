/** One hg command in a repository. */

import { existsSync } from "node:fs";
import { join } from "node:path";
import type { Config } from "@hgkit/config";
import {
  findPrograms,
  hasOwnEncoding,
  isAllAscii,
  plainEnvironment,
  Recoding,
  run,
} from "@hgkit/hg";
import { unavailable } from "@hgkit/lock";
import { describeError, quietly, trail } from "@hgkit/system";
import { ownCommands } from "../consistency/writers.ts";
import { RepositoryNotFoundError } from "../disk/errors.ts";
import { HgFailedError, HgNotFoundError } from "./errors.ts";

type Environment = Record<string, string | undefined>;

/** All that an hg command printed. */
export interface HgResult {
  readonly stdout: string;
  readonly stderr: string;
}

export function findHg(program = "hg", env: Environment = process.env): string {
  const found = findPrograms(program, env)[0];
  if (found !== undefined) return found;
  const where = /[\\/]/.test(program) ? "no program is there" : "it isn't on PATH";
  throw new HgNotFoundError(
    `cannot run ${program}: ${where}; install Mercurial, or say where it is`,
    program,
  );
}

export interface HgStart {
  /** The program, with any arguments that make it a borrower. */
  readonly command: readonly string[];
  /** What to add to its environment. */
  readonly startVariables?: Environment;
  /** The loan's folder, which is kept for as long as that hg may need it. */
  readonly folder?: string;
}

/** The user on whose behalf hg runs. */
interface User {
  readonly env: Environment;
  settings(env: Environment): Config;
}

export class HgCommand {
  /** Without the variables of a loan. */
  readonly env: Environment;

  constructor(
    readonly root: string,
    readonly args: readonly string[],
    readonly options: { env?: Environment; signal?: AbortSignal },
    readonly user: User,
  ) {
    this.env = plainEnvironment(user.env, options.env);
  }

  async run(hg: HgStart, env: Environment): Promise<HgResult> {
    const { root, args, options, user } = this;
    options.signal?.throwIfAborted();
    if (!existsSync(join(root, ".hg")))
      throw new RepositoryNotFoundError(
        `the repository in ${root} is gone, and hg might take one above it`,
        root,
      );
    const usersEnv = { ...user.env, ...options.env, HGENCODING: user.env.HGENCODING };
    const recoding =
      env.HGENCODING === "utf-8" && this.#needsRecoding(usersEnv)
        ? new Recoding(usersEnv, {
            inside: hg.folder,
            fallback: join(root, ".hg"),
            failure: unavailable,
          })
        : undefined;
    try {
      const command = [...hg.command, ...(recoding?.flags ?? [])];
      const variables = { ...env, ...hg.startVariables, ...recoding?.variables };
      return await runHg(root, command, args, variables, options.signal);
    } finally {
      recoding?.close();
    }
  }

  /** A subrepository has settings of its own, which we don't look at. */
  #needsRecoding(env: Environment): boolean {
    if (!hasOwnEncoding(env)) return false;
    const isAscii = quietly(() => isAllAscii(env, this.user.settings(env)));
    return !isAscii || existsSync(join(this.root, ".hgsub"));
  }
}

async function runHg(
  root: string,
  command: readonly string[],
  args: readonly string[],
  env: Environment,
  signal: AbortSignal | undefined,
): Promise<HgResult> {
  // hg expands variables in the path of a repository that it finds by itself.
  const words = [...command, ...(root.includes("$") ? ["-R", "."] : []), ...args];
  // Only the command's name, since the other arguments may hold a password.
  const name = /^[a-z][\w-]*$/.test(args[0] ?? "") ? `hg ${args[0]}` : "hg";
  trail("hg", root, () => `starting ${name}`);
  const started = run(words, { cwd: root, env, signal, running: ownCommands });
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
  const ending = exitCode === null ? `was killed by ${outcome.signal}` : `exited with ${exitCode}`;
  trail("hg", root, () => `${name} ${ending}`);
  if (exitCode === 0) return { stdout, stderr };
  signal?.throwIfAborted();
  const lines = (stderr.trim() || stdout.trim()).slice(-4096).split(/\r?\n/);
  const said = lines.findLast((line) => line.startsWith("abort:")) ?? lines.at(-1);
  throw new HgFailedError(`${name} ${ending} in ${root}${said && `: ${said}`}`, root, outcome);
}
