import { findPrograms } from "@hgkit/hg";
import { HgNotFoundError } from "./errors.ts";

// The same as in `@hgkit/hg`, whose declarations would make users install Node's types.
export type Environment = Record<string, string | undefined>;

export function findHg(program = "hg", env: Environment = process.env): string {
  const found = findPrograms(program, env)[0];
  if (found !== undefined) return found;
  const where = /[\\/]/.test(program) ? "no program is there" : "it isn't on PATH";
  throw new HgNotFoundError(
    `cannot run ${program}: ${where}; install Mercurial, or say where it is`,
    program,
  );
}

/** How to start hg. All but the program are there only under a loan. */
export interface HgStart {
  /** The program, with any arguments that make it a borrower. */
  readonly command: readonly string[];
  /** What the borrower, and all that it starts, must have in their environment. */
  readonly variables?: Record<string, string>;
  /** What the borrower alone must have. */
  readonly startVariables?: Environment;
  /** The loan's folder, which is kept for as long as that hg may need it. */
  readonly folder?: string;
}
