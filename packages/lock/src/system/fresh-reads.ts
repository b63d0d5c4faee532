import { diskOf } from "./disk.ts";
import { errorCode } from "./errors.ts";

const BY_NAME = new Set<unknown>([
  "openSync",
  "statSync",
  "lstatSync",
  "readFileSync",
  "readdirSync",
  "readlinkSync",
]);
const MAX_TRIES = 5;

/** `fs` itself, or if any of the folders is on a file server, one whose reads get past the client's cache. */
export function freshReads<Fs extends object>(fs: Fs, ...folders: string[]): Fs {
  const disks = new Set(
    folders.map((folder) => diskOf(fs, folder)).filter((disk) => disk.isRemote),
  );
  if (disks.size === 0) return fs;
  return new Proxy(fs, {
    get(_, name) {
      const call = Reflect.get(fs, name) as (...args: unknown[]) => unknown;
      if (!BY_NAME.has(name)) return call;
      return (
        path: string,
        ...rest: [{ throwIfNoEntry?: boolean } | string | number | undefined]
      ) =>
        retryingStale(() => {
          const isThere =
            typeof path !== "string" || [...disks].every((disk) => disk.lookAfresh(fs, path));
          if (isThere || name === "openSync") return call.call(fs, path, ...rest);
          if (typeof rest[0] === "object" && rest[0].throwIfNoEntry === false) return undefined;
          throw missing(path);
        });
    },
  });
}

export function missing(path: string): Error {
  return Object.assign(new Error(`ENOENT: no such file or directory, '${path}'`), {
    code: "ENOENT",
    errno: -2,
  });
}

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
