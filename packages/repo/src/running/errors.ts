import type { HgFailureReason } from "@hgkit/hg/public";
import { RepositoryError } from "../disk/errors.ts";

/** The program to run as hg wasn't found. `path` has the name that was looked for. */
export class HgNotFoundError extends RepositoryError {
  readonly code = "HG_NOT_FOUND";
}

/**
 * An hg command didn't exit with 0, or with one of `exitCodes`. Some commands exit with 1 when there
 * is nothing to do, such as a commit with no changes.
 */
export class HgFailedError extends RepositoryError {
  readonly code = "HG_FAILED";
  /** Null if it was killed, or couldn't be started. */
  readonly exitCode: number | null;
  readonly stdout: string;
  readonly stderr: string;
  /** Why it failed, or `other` where that isn't certain. hgkit's own errors always have it. */
  readonly reason?: HgFailureReason;
  /** What hg told the person, with its hint and a hook's own words. */
  readonly explanation?: string;

  constructor(
    message: string,
    path: string,
    outcome: { exitCode: number | null; stdout: string; stderr: string },
    options?: { cause?: unknown },
  ) {
    super(message, path, options);
    this.exitCode = outcome.exitCode;
    this.stdout = outcome.stdout;
    this.stderr = outcome.stderr;
    this.reason = "other";
    this.explanation = outcome.stderr.trim() || message;
  }
}

/** An hg command was asked for in a way that can't work, such as with one string for its arguments. */
export class HgUsageError extends RepositoryError {
  readonly code = "HG_USAGE";
}
