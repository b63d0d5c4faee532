/**
 * The shipped protocol, notes and witnessed file, through every interleaving of two containers'
 * system calls, with a crash possible at each call. No PID means anything to another.
 */

import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import { Contender, parseHolder } from "../../lock/src/protocol/holder.ts";
import { LockFile } from "../../lock/src/protocol/lock-file.ts";
import { attempt, release } from "../../lock/src/protocol/protocol.ts";
import { explore } from "../../lock/test/explorer.ts";
import { errno } from "../../lock/test/support.ts";
import { UNKNOWN_DISK } from "../../system/src/disks/disk.ts";
import * as shipped from "../src/witnessed-file.ts";

const LOCK = "/lock";
const GHOST = 9;
const noteOf = (who, ending) => `/hgkit-witness.${who}.${ending}`;
/** In the model's disk, once that contender's lease has ended. */
const EXPIRED = "/lock-lease-expired";

/**
 * `namesake` is the ghost's container started again, with the same text, and by default no witness.
 * `frozen` has a lease, which ends as soon as another asks about it, wherever `frozen` then is.
 */
function programs({ WitnessedFile }, { namesake, isWitnessed, frozen }) {
  const textOf = (who) => `container${who === namesake ? GHOST : who}:1`;

  function contend(_, who, ask) {
    // As in the real thing, only a death is remembered.
    const dead = new Set();
    // With the call stack, these are all that the code remembers, so equal histories can merge.
    const lastOwners = {};
    const ownFiles = new Set();
    let sinceOwner = [];
    const call = (name, path) => {
      const memory = [[...dead].sort(), lastOwners, [...ownFiles], sinceOwner];
      const answer = ask(name, path, JSON.stringify(memory));
      if (name === "owner") lastOwners[path] = answer;
      sinceOwner = /^(owner|symlink)$/.test(name) ? [] : [...sinceOwner, answer];
      if (/^E[A-Z]+$/.test(answer)) throw errno(answer);
      return answer;
    };
    const fs = {
      symlinkSync: (_text, path) => void (call("symlink", path) && ownFiles.add(path)),
      linkSync: (from, to) => call("link", `${from} ${to}`),
      readlinkSync: (path) => textOf(Number(call("owner", path))),
      unlinkSync(path) {
        ownFiles.delete(path);
        return call("unlink", path);
      },
      readdirSync: () => call("list").split(" "),
      lstatSync(path) {
        const [ino, nlink] = call("lstat", path).split(" ");
        return ino ? { ino, nlink: Number(nlink) } : undefined;
      },
    };
    const findingOn = (proof) => ({
      isOver: dead.has(proof),
      verdict: dead.has(proof) ? "dead" : "alive",
    });
    const probe = (proof) =>
      proof !== String(who) &&
      !dead.has(proof) &&
      call("probe", proof) === "refused" &&
      dead.add(proof);
    class AskingFile extends WitnessedFile {
      witnessVerdict() {
        for (const proof of [1 - who, GHOST]) probe(String(proof));
        return super.witnessVerdict();
      }
      get guard() {
        return new AskingFile(super.guard, findingOn, own);
      }
    }
    const own = {
      proof: { name: who, isLost: who === frozen ? () => call("lease") === "lost" : undefined },
      use() {},
      newFileIn: () => [1, 2, 3, 4].map((n) => noteOf(who, n)).find((path) => !ownFiles.has(path)),
    };
    const self = new Contender(parseHolder(textOf(who)), () => true);
    const plain = new LockFile(fs, { path: LOCK, disk: UNKNOWN_DISK }, self);
    const lock = who === namesake && !isWitnessed ? plain : new AskingFile(plain, findingOn, own);
    if (!attempt(lock)) return;
    call("hold");
    if (!release(lock) && who !== frozen) throw new Error("lost the lock");
  }
  return { contend };
}

/** Inode numbers are used again as soon as they are free, as on ext4. */
const performer =
  (frozen) =>
  ({ files, points, holding }, who, { name, path }) => {
    const file = files[path];
    const names = (inode) => Object.values(files).filter((each) => each.inode === inode).length;
    const isLive = (other) => points[other] && !(other === frozen && files[EXPIRED]);
    switch (name) {
      case "symlink":
        if (file) return "EEXIST";
        files[path] = {
          owner: who,
          inode: [1, 2, 3, 4, 5, 6, 7, 8, 9].find((each) => names(each) === 0),
        };
        return "ok";
      case "link": {
        const [from, to] = path.split(" ");
        if (!files[from] || files[to]) return files[from] ? "EEXIST" : "ENOENT";
        files[to] = files[from];
        return "ok";
      }
      case "owner":
        return file ? String(file.owner) : "ENOENT";
      case "lstat":
        return file ? `${file.inode} ${names(file.inode)}` : "";
      case "list":
        return Object.keys(files)
          .map((each) => each.slice(1))
          .filter((each) => !each.startsWith("lock"))
          .sort()
          .reverse()
          .join(" ");
      case "probe":
        if (Number(path) === frozen) files[EXPIRED] = { owner: frozen };
        return isLive(Number(path)) ? "accepted" : "refused";
      case "lease":
        return files[EXPIRED] ? "lost" : "valid";
      case "hold":
        if (isLive(who) && holding.some((held, other) => held && isLive(other)))
          throw new Error("two holders");
        holding[who] = true;
        return "ok";
      case "unlink": {
        const [, door, target] = /^(\/.*)?(\/[^/]*)$/.exec(path);
        const removed = files[target];
        if (!removed || (door && !files[door])) return "ENOENT";
        if (removed.owner !== who && isLive(removed.owner))
          throw new Error(`removed the live ${target}`);
        if (target === LOCK) holding[who] = false;
        // A frozen holder's own calls can bind a note just as it is swept. Its lock then waits.
        else if (
          !target.startsWith(LOCK) &&
          names(removed.inode) > 1 &&
          ![who, frozen].includes(removed.owner)
        )
          throw new Error("took a lock's proof");
        delete files[target];
        return "ok";
      }
      default:
        throw new Error(`${name}: ${path}`);
    }
  };

function exploreWith(code, { stale = [], leftNotes = [], ...cast }) {
  const files = {};
  for (const [index, path] of [...stale, ...leftNotes].entries()) {
    files[noteOf(GHOST, index)] = { owner: GHOST, inode: index + 1 };
    if (stale.includes(path)) files[path] = files[noteOf(GHOST, index)];
  }
  const model = { files, perform: performer(cast.frozen) };
  return explore(programs(code, cast), { contenders: 2, model });
}

const RESTARTED = { leftNotes: [LOCK], namesake: 1, isWitnessed: true };
const FROZEN = { frozen: 0 };

test.each([
  ["a dead container's lock", { stale: [LOCK] }],
  ["the same, beside its restart with no witness", { stale: [LOCK], namesake: 1 }],
  ["its leftover note, beside that restart", { ...RESTARTED, isWitnessed: false }],
  ["that note, beside a restart with a witness", RESTARTED],
  ["a holder that is frozen past its lease", FROZEN],
])("%s: one holder, and no live lock removed", (name, scene) => {
  const result = exploreWith(shipped, scene);
  expect(result).toMatchObject({ violation: null, winners: 2 });
  console.info(`${name}: ${result.states} states`);
});

test.each([
  [
    "the inode check",
    RESTARTED,
    "notes.ts",
    "if (this.isBound(path)) return witnessVerdict;",
    "if (quietly(() => this.#fs.readlinkSync(path) === this.#fs.readlinkSync(this.lock.path))) return witnessVerdict;",
  ],
  ["the door", FROZEN, "witnessed-file.ts", "door ? join(door, basename(this.path)) : ", ""],
])("the check catches the removal of %s", async (_name, scene, file, from, to) => {
  const folder = mkdtempSync(join(tmpdir(), "hgkit-mutant-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  cpSync(fileURLToPath(new URL("../src/", import.meta.url)), folder, { recursive: true });
  const code = readFileSync(join(folder, file), "utf8");
  expect(code).toContain(from);
  writeFileSync(join(folder, file), code.replace(from, to));
  const mutant = await import(join(folder, "witnessed-file.ts"));
  expect(exploreWith(mutant, scene).violation).toBe("removed the live /lock");
});
