import { LockError } from "@hgkit/lock";

/** A server's reply was lost, so we can't tell whether the lock is ours. It was left as it is. */
export class LockUncertainError extends LockError {
  readonly code = "LOCK_UNCERTAIN";
}
