/** An SMB client keeps a file open for a while after we have closed it. These get around that. */

import { constants } from "node:fs";
import { now, sleepSync } from "../clock.ts";
import { ignore, quietly } from "../errors.ts";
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
 * Runs `open`, which opens a file to read it. The client would reuse the newest file that it has
 * open under that name, even a replaced one, if that was opened in the same way. So we first open
 * it in another way. That one must stay open meanwhile, since the client doesn't keep every file.
 */
export function passingOverKeptFile<T>(disk: Disk, fs: Files, path: string, open: () => T): T {
  if (!disk.defersClose) return open();

  const fd = fs.openSync(path, constants.O_RDONLY | constants.O_NONBLOCK | constants.O_SYNC);
  try {
    return open();
  } finally {
    // To throw here would lose the descriptor that `open` gave.
    quietly(() => fs.closeSync(fd));
  }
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
