import { describeError, printable } from "@hgkit/system";

/** The base of every lock error. Its message is safe to print. */
export abstract class LockError extends Error {
  /** Names the kind of error, and stays the same between releases. */
  abstract readonly code: string;
  /** The lock concerned. */
  readonly path: string;

  constructor(message: string, path: string, options?: { cause?: unknown }) {
    super(printable(message), options);
    this.name = new.target.name;
    this.path = path;
  }
}

/** The lock couldn't be used, because of the disk or a server and not because someone holds it. */
export class LockUnavailableError extends LockError {
  readonly code = "LOCK_UNAVAILABLE";
}

/** The caller asked for something that can't work, such as re-entering a released lock. */
export class LockUsageError extends LockError {
  readonly code = "LOCK_USAGE";
}

/** `why` is the system's error, or just its code. */
export function unavailable(action: string, path: string, why: unknown): LockUnavailableError {
  const cause = typeof why === "string" ? Object.assign(new Error(why), { code: why }) : why;
  return new LockUnavailableError(`cannot ${action} ${path}: ${describeError(cause)}`, path, {
    cause,
  });
}
