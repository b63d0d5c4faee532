import { outlastingKeptFiles, passingOverKeptFile } from "./deferred-close.ts";
import { diskOf, type Files } from "./disk.ts";
import { retryingStale } from "./stale-handles.ts";

const BY_NAME = new Set<unknown>([
  "openSync",
  "statSync",
  "lstatSync",
  "readFileSync",
  "readdirSync",
  "readlinkSync",
]);

/**
 * `fs` itself, or if any of the folders is on a file server, one whose reads get past the client's
 * attribute cache.
 */
export function bypassingCache<Fs extends Files>(fs: Fs, ...folders: string[]): Fs {
  const found = folders.map((folder) => diskOf(fs, folder));
  const disks = [...new Set(found)].filter(({ isRemote }) => isRemote);
  const [first] = disks;
  if (!first) return fs;
  const touchiest = disks.find(({ defersClose }) => defersClose) ?? first;
  return new Proxy(fs, {
    get(_, name) {
      const call = Reflect.get(fs, name) as (...args: unknown[]) => unknown;
      if (!call || !BY_NAME.has(name)) return call;
      const afresh = (path: string, ...rest: unknown[]) => {
        const isThere = disks.every((disk) => disk.revalidate(fs, path));
        const isRead = name === "readFileSync" || (name === "openSync" && rest[0] !== "wx");
        const run = () => call.call(fs, path, ...rest);
        if (isThere && isRead) return passingOverKeptFile(touchiest, fs, path, run);
        // An open may be there to create the file.
        if (isThere || (name === "openSync" && rest[0] === "wx")) return run();
        if ((rest[0] as { throwIfNoEntry?: boolean })?.throwIfNoEntry === false) return undefined;
        throw missing(path);
      };
      return (...args: Parameters<typeof afresh>) =>
        retryingStale(() => outlastingKeptFiles(touchiest, () => afresh(...args)));
    },
  });
}

export function missing(path: string): Error {
  return Object.assign(new Error(`ENOENT: no such file or directory, '${path}'`), {
    code: "ENOENT",
    errno: -2,
  });
}
