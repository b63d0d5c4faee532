import type nodeFs from "node:fs";
import { dirname } from "node:path";
import { errorCode, quietly } from "./errors.ts";

/**
 * An NFS client remembers a name, a link's target, or that there is no such name, for up to a minute.
 * This makes the next look at `path` ask the server. Linking a folder always fails, and writes nothing.
 */
export function forgetCached(files: object, path: string): void {
  const fs = files as typeof nodeFs;
  const folder = dirname(path);
  try {
    fs.closeSync(fs.openSync(folder, "r"));
  } catch (error) {
    // The folder's own absence may be remembered too.
    if (errorCode(error) === "ENOENT" && folder !== path) forgetCached(fs, folder);
  }
  quietly(() => fs.linkSync(`${folder}/.`, path));
  // Version 3 goes by the folder's time, and misses a change in the same tick as our own. A listing doesn't.
  quietly(() => fs.lstatSync(path, { throwIfNoEntry: false }) ?? fs.readdirSync(folder));
}
