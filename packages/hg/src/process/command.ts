/** One hg command, and how to start an hg that has it to itself. */

import { quietly } from "@hgkit/system";
import type { Environment } from "../launch/environment.ts";
import { Recoding } from "../launch/recoding.ts";
import type { Launch } from "./hg-process.ts";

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

export interface TypedQuestion {
  /** One of the functions in `server/extension/questions/`, and its arguments. */
  readonly name: string;
  readonly terms: object;
  /** Gets each frame of the answer. */
  readonly frames: Buffer[];
}

export interface Command extends Omit<Launch, "command"> {
  readonly start: HgStart;
  /** The arguments that say which repository, if hg's folder doesn't. */
  readonly pointer: readonly string[];
  /** A question's may grow until its turn has come, so they are asked for only then. */
  args(): readonly string[];
  /** A question is one of hgkit's own commands, which only read. */
  readonly isQuestion: boolean;
  /** Set for a question that only the server's extension can answer. */
  readonly typed?: TypedQuestion | undefined;
  /** The user's own environment, if their settings need `Recoding`. */
  readonly recodeFor: Environment | undefined;
  /** For a server: a Python package, by file name, with the calls of `companion.pyi`. */
  companion?(): Readonly<Record<string, string>>;
  /** Call before a server starts. What it gives says whether all that hg read then is unchanged. */
  watchSettings(): () => boolean;
}

/** Gives `use` the launch of an hg for this command alone, with those words as its arguments. */
export async function withOwnLaunch<T>(
  command: Command,
  words: readonly string[],
  use: (launch: Launch) => Promise<T>,
): Promise<T> {
  const { start, recodeFor, pointer } = command;
  const recode = () => recodeFor && new Recoding(recodeFor, { ...command, inside: start.folder });
  // A question stores no text, and must work where no folder can be made.
  const recoding = command.isQuestion ? quietly(recode) : recode();
  try {
    return await use({
      ...command,
      command: [...start.command, ...(recoding?.flags ?? []), ...pointer, ...words],
      env: { ...command.env, ...start.variables, ...start.startVariables, ...recoding?.variables },
    });
  } finally {
    recoding?.close();
  }
}
