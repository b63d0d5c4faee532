import { findProgram } from "@hgkit/hg";
import { HgNotFoundError } from "./errors.ts";

// The same as in `@hgkit/hg`, whose declarations would make users install Node's types.
export type Environment = Record<string, string | undefined>;

export function findHg(program = "hg", env: Environment = process.env): string {
  const found = findProgram(program, env);
  if (found !== undefined) return found;
  const where = /[\\/]/.test(program) ? "no program is there" : "it isn't on PATH";
  throw new HgNotFoundError(
    `cannot run ${program}: ${where}; install Mercurial, or say where it is`,
    program,
  );
}
