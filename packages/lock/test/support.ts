import { spawnSync } from "node:child_process";
import { memfs } from "memfs";
import { thisProcess } from "../src/protocol/holder.ts";

export const PATH = "/repo/lock";
export const OURS = thisProcess().holder.text;
export const HOST = OURS.slice(0, OURS.lastIndexOf(":"));
export const DEAD = `${HOST}:${spawnSync("true").pid}`;
export const ALIVE = `${HOST}:${process.ppid}`;

export const errno = (code) => Object.assign(new Error(code), { code });

/** An in-memory disk with `/repo`, and symlinks in it by name. */
export function disk(links = {}) {
  const { fs } = memfs({ "/repo": null });
  for (const [name, text] of Object.entries(links)) fs.symlinkSync(text, `/repo/${name}`);
  return fs;
}

export function withoutSymlinks(fs) {
  const symlinkSync = () => {
    throw errno("ENOSYS");
  };
  return { ...fs, symlinkSync };
}

/** Sends each call that the lock makes through `hook(name, args, proceed)`. */
export function intercept(fs, hook) {
  const calls = ["symlink", "readlink", "unlink", "lstat", "open", "read", "writeFile", "close"];
  const wrap = (name) => [
    `${name}Sync`,
    (...args) => hook(name, args, () => fs[`${name}Sync`](...args)),
  ];
  return Object.fromEntries(calls.map(wrap));
}
