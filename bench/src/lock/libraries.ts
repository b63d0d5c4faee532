import { promisify } from "node:util";
import { acquire, acquireSync } from "hgkit/lock";
import lockfile from "lockfile";
import properLockfile from "proper-lockfile";

type Release = () => unknown;

// proper-lockfile doesn't wait unless told how, so it gets lockfile's default: every 100 ms.
const RETRIES = { retries: 1000, minTimeout: 100, maxTimeout: 100 };

/** Each library's way to wait for a lock. */
export const TAKE = {
  async "hgkit async"(path: string): Promise<Release> {
    const lock = await acquire(path);
    return () => lock.release();
  },
  async "hgkit sync"(path: string): Promise<Release> {
    const lock = acquireSync(path);
    return () => lock.release();
  },
  "proper-lockfile"(path: string): Promise<Release> {
    return properLockfile.lock(path, { realpath: false, retries: RETRIES });
  },
  async lockfile(path: string): Promise<Release> {
    await promisify<string, lockfile.Options>(lockfile.lock)(path, { wait: 600_000 });
    return () => lockfile.unlockSync(path);
  },
};

export type Library = keyof typeof TAKE;
