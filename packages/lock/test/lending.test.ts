/**
 * A lender, a borrower and another writer, through every interleaving of their system calls, with a
 * crash possible at each. All three take and break locks by the shipped protocol. The steps of the
 * loan around that are written here as `loan.ts` and `borrow.py` take them.
 */

import { expect, test } from "vitest";
import { Contender, parseHolder } from "../src/protocol/holder.ts";
import { LockFile } from "../src/protocol/lock-file.ts";
import { attempt, release } from "../src/protocol/protocol.ts";
import { UNKNOWN_DISK } from "../src/system/disk.ts";
import { LOCK, textOf } from "./contender.ts";
import { explore } from "./explorer.ts";
import { errno } from "./support.ts";

const [LENDER, BORROWER] = [0, 1];
const RECORD = "/record";

function programs({ without }) {
  function contend(_, who, ask) {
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

    if (who === BORROWER) {
      if (!call("lstat", RECORD) || !attempt(lock.guard)) return;
      const stands = without === "the second look at the record" || call("lstat", RECORD);
      const isLenders = () =>
        without === "the look at the lock" || lock.read()?.text === textOf(LENDER);
      if (stands && isLenders()) write();
      release(lock.guard);
      return;
    }
    if (!attempt(lock)) return;
    if (who === LENDER) {
      call("symlink", RECORD);
      call("unlink", RECORD);
      while (
        without !== "the wait for the borrower" &&
        lock.guard.read() &&
        call("signal", BORROWER) === "alive"
      );
    }
    write();
    release(lock);
  }
  return { contend };
}

function perform({ files, points, holding }, who, { name, path }) {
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
    default:
      if (!file) return "ENOENT";
      if (file.owner !== who && points[file.owner]) throw new Error(`removed the live ${path}`);
      delete files[path];
      return "ok";
  }
}

const exploreLoan = (without) =>
  explore(programs({ without }), { contenders: 3, model: { files: {}, perform } });

test("there is one writer at a time, and each of the three can write", () => {
  const result = exploreLoan();
  expect(result).toMatchObject({ violation: null, winners: 3 });
  console.info(`a loan: ${result.states} states`);
});

test.each(["the second look at the record", "the look at the lock", "the wait for the borrower"])(
  "the check catches the removal of %s",
  (without) => expect(exploreLoan(without).violation).toBe("two writers"),
);
