/** The disk and the processes of a loan, for the explorer. */

import { UNKNOWN_DISK } from "../../system/src/disks/disk.ts";
import { Contender, parseHolder } from "../src/protocol/holder.ts";
import { LockFile } from "../src/protocol/lock-file.ts";
import { LOCK, textOf } from "./contender.ts";
import { errno } from "./support.ts";

/** The mark of a lender that has given its lock up. */
export const ABANDONED = "/abandoned";

export function contenderAt(who, ask) {
  const call = (name, path) => {
    const answer = ask(name, path);
    if (/^E[A-Z]+$/.test(answer)) throw errno(answer);
    return answer;
  };
  const fs = {
    symlinkSync: (_text, path) => call("symlink", path),
    readlinkSync: (path) => call("readlink", path),
    unlinkSync: (path) => call("unlink", path),
    lstatSync: (path) => (call("lstat", path) ? { nlink: 1 } : undefined),
  };
  const isAlive = (pid) => call("signal", pid - 100) === "alive";
  const lock = new LockFile(
    fs,
    { path: LOCK, disk: UNKNOWN_DISK },
    new Contender(parseHolder(textOf(who)), isAlive),
  );
  const write = () => call("hold") && call("done");

  return { lock, call, write };
}

export function perform({ files, points, holding }, who, { name, path }) {
  const file = files[path];
  switch (name) {
    case "symlink":
      if (file) return "EEXIST";
      files[path] = { owner: who };
      return "ok";
    case "lstat":
      return file ? "there" : "";
    case "readlink":
      return file ? textOf(file.owner) : "ENOENT";
    case "signal":
      return points[path] ? "alive" : "dead";
    case "hold":
      if (holding.some((held, other) => held && points[other])) throw new Error("two writers");
      holding[who] = true;
      return "ok";
    case "done":
      holding[who] = false;
      return "ok";
    default: {
      if (!file) return "ENOENT";
      const isGivenUp = path === LOCK && files[ABANDONED]?.owner === file.owner;
      if (file.owner !== who && points[file.owner] && !isGivenUp)
        throw new Error(`removed the live ${path}`);
      delete files[path];
      return "ok";
    }
  }
}
