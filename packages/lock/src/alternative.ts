/** Where another way to get a lock plugs in, which is tried before the usual one. */
import type { Lock } from "./holding/handle.ts";
import type { LockOptions } from "./options.ts";
import type { Waitable } from "./waiting/wait.ts";

/** A lock whose attempts answer at once. */
export interface Attemptable extends Waitable<Lock> {
  attempt(isLast: boolean): Lock | undefined;
}

export type LockMaker = (path: string | URL, options: LockOptions) => Attemptable;

interface Alternative {
  /** Undefined if this process has only the usual way. */
  lock(path: string | URL, options: LockOptions, usual: LockMaker): Attemptable | undefined;
  /** The file that this process would have to wait for, if that isn't the lock itself. */
  awaitedFile(path: string): string | undefined;
}

export let alternative: Alternative | undefined;

export function plugInAlternative(given: Alternative): void {
  alternative = given;
}
