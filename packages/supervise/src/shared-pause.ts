/**
 * hg can't be seen waiting, so waiters pause to leave a busy lock free for it. A `lock run` is too
 * short-lived to know that the lock is busy, unless others take it first while it waits. When it
 * then pauses, it tells newcomers through a lock in the temporary folder.
 */

import { tmpdir } from "node:os";
import { join } from "node:path";
import { acquireSync, inspectLock, type LockOptions } from "@hgkit/lock";
import { ignore } from "@hgkit/system";

const MAX_NAME_LENGTH = 100;

function markerFor(path: string): string {
  return join(tmpdir(), `hgkit-pause${path.replace(/\W/g, "-").slice(-MAX_NAME_LENGTH)}`);
}

// The pause is only for hg's sake, so no failure here may stop the command.
export const sharedPause: LockOptions["sharedPause"] = {
  announcePause(path, pauseMs) {
    try {
      const marker = acquireSync(markerFor(path), { timeoutMs: 0, releaseOnSignal: false });
      setTimeout(
        () =>
          Promise.resolve()
            .then(() => marker.release())
            .catch(ignore),
        pauseMs,
      ).unref();
    } catch (error) {
      // Another has announced it.
      ignore(error);
    }
  },
  isPausing(path, pauseMs) {
    try {
      const { state, ageMs } = inspectLock(markerFor(path));
      return state === "held" && (ageMs ?? Infinity) < pauseMs;
    } catch (error) {
      ignore(error);
      return false;
    }
  },
};
