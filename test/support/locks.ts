import { lstatSync, readlinkSync } from "node:fs";
import { hostname } from "node:os";

/** Worked out apart from the library, so that tests check it. */
export const HOST =
  process.platform === "linux"
    ? `${hostname()}/${Number(readlinkSync("/proc/self/ns/pid").match(/\d+/)[0]).toString(16)}`
    : hostname();

/** Unlike `existsSync`, sees a dangling symlink. */
export const isThere = (path) => lstatSync(path, { throwIfNoEntry: false }) !== undefined;
