import { errorCode, ignore } from "../errors.ts";

const MAX_TRIES = 8;

/**
 * ESTALE means that another machine replaced the file while we were using it. The failure itself
 * makes the NFS client forget the old one, so the next try needs no pause.
 */
export function retryingStale<T>(call: () => T): T {
  for (let tries = 1; ; tries++) {
    try {
      return call();
    } catch (error) {
      if (errorCode(error) !== "ESTALE" || tries === MAX_TRIES) throw error;
      ignore(error);
    }
  }
}
