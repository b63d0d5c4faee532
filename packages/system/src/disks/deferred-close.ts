/** An SMB client keeps a file open for a while after we have closed it. These get around that. */

import { constants } from "node:fs";
import { now, sleepSync } from "../clock.ts";
import { ignore } from "../errors.ts";
import type { Disk, Files } from "./disk.ts";

/** Linux keeps a file of a share open for 1 s, or in some versions for 5 s. */
const LONGEST_KEPT_OPEN_MS = 6000;

/**
 * Gives a function to call after each failed try, which pauses and says whether to try again. A try
 * can itself stall for seconds. So the time counts from the first failure, and the last try is one
 * that begins after that time.
 */
export function patienceForKeptFiles(pauseMs: number): () => boolean {
  let deadline: number | undefined;
  let wasLastTry = false;
  return () => {
    if (wasLastTry) return false;
    deadline ??= now() + LONGEST_KEPT_OPEN_MS;
    sleepSync(pauseMs);
    wasLastTry = now() > deadline;
    return true;
  };
}

/**
 * Call before opening a file to read it. The client would use the file that it has kept open, even
 * one that has been replaced, if that was opened in the same way. So we open it in another way
 * first.
 */
export function passOverKeptFile(disk: Disk, fs: Files, path: string): void {
  if (!disk.defersClose) return;

  fs.closeSync(fs.openSync(path, constants.O_RDONLY | constants.O_NONBLOCK | constants.O_SYNC));
}

/**
 * Retries an open that fails with EINVAL. It fails so while the client mistakes the file for
 * another that it still keeps open.
 */
export function outlastingKeptFiles<T>(disk: Disk, call: () => T): T {
  if (!disk.defersClose) return call();
  const pauseForRetry = patienceForKeptFiles(20);
  for (;;) {
    try {
      return call();
    } catch (error) {
      const { code, syscall } = error as NodeJS.ErrnoException;
      if (code !== "EINVAL" || syscall !== "open" || !pauseForRetry()) throw error;
      ignore(error);
    }
  }
}
