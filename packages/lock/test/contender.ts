/**
 * The real protocol code as a state machine. It is synchronous and deterministic, so what a
 * contender does next depends only on the answers it has had, and replaying them reveals it.
 */

import { UNKNOWN_DISK } from "../../system/src/disks/disk.ts";
import { Contender, parseHolder } from "../src/protocol/holder.ts";
import { LockFile } from "../src/protocol/lock-file.ts";
import { errno } from "./support.ts";

export const LOCK = "/lock";
const pidOf = (who) => 100 + who;
export const textOf = (who) => `host:${pidOf(who)}`;

const PAUSED = new Error("paused");
Error.stackTraceLimit = 100;

/** One contender's program: an attempt, a moment as the holder, and the release. */
function contend({ attempt, release }, who, ask) {
  const call = (name, path) => {
    const answer = ask(name, path);
    if (/^E[A-Z]+$/.test(answer)) throw errno(answer);
    return answer;
  };
  const fs = {
    symlinkSync: (_text, path) => call("symlink", path),
    readlinkSync: (path) => call("readlink", path),
    unlinkSync: (path) => call("unlink", path),
    openSync: (path, flags) => call(flags === "wx" ? "create" : "open", path),
    writeFileSync: () => call("write"),
    readSync: (_fd, into) => into.write(call("read")),
    closeSync() {},
    lstatSync(path) {
      const kind = call("lstat", path);
      return kind ? { isFile: () => kind === "file", isDirectory: () => false } : undefined;
    },
  };
  const isAlive = (pid) => call("signal", pid - pidOf(0)) === "alive";
  const self = new Contender(parseHolder(textOf(who)), isAlive);
  const lock = new LockFile(fs, { path: LOCK, disk: UNKNOWN_DISK }, self);
  if (!attempt(lock)) return;
  call("hold");
  if (!release(lock)) throw new Error("lost the lock");
}

/**
 * Replays `answers`, and gives the next call and the place in the code that makes it: the call
 * stack, and the holders that its frames are breaking. That is all the code remembers, bar a count
 * of rounds, and leaving the count out only lets it go round more often than it really can.
 */
function replay(protocol, who, answers, needPlace) {
  const judged = [];
  let asked = 0;
  let paused;
  try {
    (protocol.contend ?? contend)(protocol, who, (name, path, memory = "") => {
      if (paused) throw PAUSED;
      const isNew = asked === answers.length;
      const stack =
        needPlace && (isNew || name === "signal") ? new Error().stack.split("at replay")[0] : "";
      const breaking = stack.split("at breakStale").length - 1;
      if (name === "signal") judged[breaking] = path;
      if (!isNew) return answers[asked++];
      paused = {
        next: { name, path },
        place: `${name} ${path} ${judged.slice(0, breaking)} ${stack} ${memory}`,
      };
      throw PAUSED;
    });
  } catch (error) {
    paused ??= { next: { name: "fail", path: error.message }, place: error.message };
  }
  return paused ?? { next: { name: "exit" }, place: "exit" };
}

/** A contender's first point. With `merge`, histories that reach one place share a point. */
export function startingPoint(protocol, who, merge) {
  const points = new Map();

  function pointAfter(answers) {
    const { next, place } = replay(protocol, who, answers, merge);
    const key = merge ? place : points.size;
    if (!points.has(key)) {
      const successors = {};
      const after = (answer) => {
        successors[answer] ??= pointAfter([...answers, answer]);
        return successors[answer];
      };
      points.set(key, { id: points.size, next, after });
    }
    return points.get(key);
  }
  return pointAfter([]);
}
