/** One hg command in a repository. The code that starts it is loaded on first use. */
import { existsSync } from "node:fs";
import { join } from "node:path";
import { describeError } from "@hgkit/lock";
import { RepositoryNotFoundError } from "../disk/errors.ts";
import { ownCommands } from "../disk/writers.ts";
import { HgFailedError, HgNotFoundError } from "./errors.ts";

type Environment = Record<string, string | undefined>;

/** All that an hg command printed. */
export interface HgResult {
  readonly stdout: string;
  readonly stderr: string;
}

function runner(): typeof import("@hgkit/hg") {
  return require("@hgkit/hg");
}

export function findHg(program = "hg", env: Environment = process.env): string {
  const found = runner().findProgram(program, env);
  if (found !== undefined) return found;
  const where = /[\\/]/.test(program) ? "no program is there" : "it isn't on PATH";
  throw new HgNotFoundError(
    `cannot run ${program}: ${where}; install Mercurial, or say where it is`,
    program,
  );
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
  const started = runner().run(words, { cwd: root, env, signal, running: ownCommands });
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
