import { join } from "node:path";
import { errorCode, LockFile, type LockFileSystem, locate } from "@hgkit/lock";

const BY_NAME = new Set<unknown>([
  "openSync",
  "statSync",
  "lstatSync",
  "readFileSync",
  "readdirSync",
]);

/** `fs` itself, or if any of the folders is on NFS, one whose reads get past the client's cache. */
export function freshReads<Fs extends LockFileSystem>(fs: Fs, ...folders: string[]): Fs {
  if (!folders.some((folder) => locate(fs, join(folder, "name")).onNfs)) return fs;
  return new Proxy(fs, {
    get(_, name) {
      const call = Reflect.get(fs, name) as (...args: unknown[]) => unknown;
      if (!BY_NAME.has(name)) return call;
      return (path: string, ...rest: unknown[]) =>
        retryingStale(() => {
          new LockFile(fs, { path, onNfs: true }).refresh();
          return call.call(fs, path, ...rest);
        });
    },
  });
}

const MAX_TRIES = 5;

/** ESTALE means that another machine replaced the file while we were reading it. */
export function retryingStale<T>(read: () => T): T {
  for (let tries = 1; ; tries++) {
    try {
      return read();
    } catch (error) {
      if (errorCode(error) !== "ESTALE" || tries === MAX_TRIES) throw error;
    }
  }
}
