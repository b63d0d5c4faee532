import { LockError } from "@hgkit/lock";

/** wlock was asked for while holding only the store lock, which can deadlock with hg. */
export class LockOrderError extends LockError {
  readonly code = "LOCK_ORDER";
}
