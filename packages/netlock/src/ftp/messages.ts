/** What a holder and its helper process say to each other. */

import { type LockError, LockLostError, LockUnavailableError } from "@hgkit/lock";
import { errorCode } from "@hgkit/system";
import { LockUncertainError } from "../errors.ts";
import type { FtpTarget } from "./target.ts";

export interface Settings {
  readonly target: FtpTarget;
  readonly keepAliveMs: number;
  readonly disconnect: boolean;
  readonly outlast: string | undefined;
}

export interface Request extends Settings {
  /** `adopt` hands a held lock to a new helper, and gets no reply. */
  readonly action: "take" | "adopt" | "giveBack";
}

export interface Reply {
  /** Node itself sends messages on this channel, under `--watch` for one. */
  readonly fromHelper?: true;
  readonly taken?: boolean;
  readonly failure?: Failure;
  /** Sent unasked, when the directory is found to have gone. */
  readonly lost?: true;
}

interface Failure {
  readonly code: string | undefined;
  readonly message: string;
  readonly cause: { message: string; code: string | undefined } | undefined;
}

export function toFailure(error: unknown): Failure {
  const { message, cause } = error as Error;
  const summary =
    cause instanceof Error ? { message: cause.message, code: errorCode(cause) } : undefined;
  return { code: errorCode(error), message, cause: summary };
}

export function fromFailure({ code, message, cause }: Failure, url: string): LockError {
  if (code === "LOCK_LOST") return new LockLostError(url, null);
  const options = cause && { cause: Object.assign(new Error(cause.message), { code: cause.code }) };
  return new (code === "LOCK_UNCERTAIN" ? LockUncertainError : LockUnavailableError)(
    message,
    url,
    options,
  );
}
