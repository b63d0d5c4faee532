/**
 * The shipped protocol and notes, through every interleaving of two containers' system calls over a
 * dead third's lock, with a crash possible at each call. No PID means anything to another.
 */
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import { Contender, parseHolder } from "../../lock/src/protocol/holder.ts";
import { LockFile } from "../../lock/src/protocol/lock-file.ts";
import { attempt, release } from "../../lock/src/protocol/protocol.ts";
import { explore } from "../../lock/test/explorer.ts";
import { errno } from "../../lock/test/support.ts";
import * as shipped from "../src/notes.ts";

const LOCK = "/lock";
const GHOST = 9;
const noteOf = (who, path) => `/hgkit-witness.${who}.${path.length}`;

/** `namesake` is the ghost's container started again, with the same text and no witness. */
function programs({ Notes }, namesake) {
  const textOf = (who) => `container${who === namesake ? GHOST : who}:1`;

  function contend(_, who, ask) {
    // As in the real thing, only a death is remembered.
    const dead = new Set();
    // With the call stack, these are all that the code remembers, so equal histories can merge.
    const lastOwners = {};
    let sinceEnteringNotes;
    const call = (name, path) => {
      const answer = ask(
        name,
        path,
        JSON.stringify([[...dead].sort(), lastOwners, sinceEnteringNotes]),
      );
      if (name === "owner") lastOwners[path] = answer;
      sinceEnteringNotes?.push(answer);
      if (/^E[A-Z]+$/.test(answer)) throw errno(answer);
      return answer;
    };
    const fs = {
      symlinkSync: (_text, path) => call("symlink", path),
      linkSync: (from, to) => call("link", `${from} ${to}`),
      readlinkSync: (path) => textOf(Number(call("owner", path))),
      unlinkSync: (path) => call("unlink", path),
      readdirSync: () => call("list").split(" "),
      lstatSync(path) {
        const [ino, nlink] = call("lstat", path).split(" ");
        return ino ? { ino, nlink: Number(nlink) } : undefined;
      },
    };
    const isOver = (proof) => dead.has(proof);
    function verdictOn(proof) {
      if (!isOver(proof) && call("knock", proof) === "refused") dead.add(proof);
      return { verdict: isOver(proof) ? "dead" : "alive", waitMs: 0 };
    }
    const inNotes = (use) => (lock, text) => {
      sinceEnteringNotes = [];
      const result = use(new Notes(lock), lock.path, text);
      sinceEnteringNotes = undefined;
      return result;
    };
    const witness = {
      create: inNotes((notes, path, text) => notes.bind(noteOf(who, path), text)),
      testimony: inNotes((notes) => notes.testimony(verdictOn)),
      unbind: inNotes((notes, path) => {
        notes.remove(noteOf(who, path));
        if (path !== LOCK) notes.sweep(isOver);
      }),
    };
    const lock = new LockFile(
      fs,
      { path: LOCK, onNfs: false },
      new Contender(parseHolder(textOf(who)), () => true),
    );
    lock.witness = who === namesake ? undefined : witness;
    if (!attempt(lock)) return;
    call("hold");
    if (!release(lock)) throw new Error("lost the lock");
  }
  return { contend };
}

/** Inode numbers are used again as soon as they are free, as on ext4. */
function perform({ files, points, holding }, who, { name, path }) {
  const file = files[path];
  const names = (inode) => Object.values(files).filter((each) => each.inode === inode).length;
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
        .join(" ");
    case "knock":
      return points[path] ? "accepted" : "refused";
    case "hold":
      if (holding.some((held, other) => held && points[other])) throw new Error("two holders");
      holding[who] = true;
      return "ok";
    case "unlink":
      if (!file) return "ENOENT";
      if (file.owner !== who && points[file.owner]) throw new Error(`removed the live ${path}`);
      if (path === LOCK) holding[who] = false;
      else if (!path.startsWith(LOCK) && names(file.inode) > 1 && file.owner !== who)
        throw new Error("took a lock's proof");
      delete files[path];
      return "ok";
    default:
      throw new Error(`${name}: ${path}`);
  }
}

function exploreWith(notes, { stale, leftNotes = [], namesake }) {
  const files = {};
  for (const [index, path] of [...stale, ...leftNotes].entries()) {
    files[noteOf(GHOST, path)] = { owner: GHOST, inode: index + 1 };
    if (stale.includes(path)) files[path] = files[noteOf(GHOST, path)];
  }
  return explore(programs(notes, namesake), {
    contenders: 2,
    model: { files, perform },
  });
}

const RESTARTED = { stale: [], leftNotes: [LOCK], namesake: 1 };

test.each([
  ["a dead container's lock", { stale: [LOCK] }],
  ["the same, beside its restart with no witness", { stale: [LOCK], namesake: 1 }],
  ["its leftover note, beside that restart", RESTARTED],
])("%s: one holder, and no live lock removed", (name, scene) => {
  const result = exploreWith(shipped, scene);
  expect(result).toMatchObject({ violation: null, winners: 2 });
  console.info(`${name}: ${result.states} states`);
});

test("the check catches the removal of the inode check", async () => {
  const sources = fileURLToPath(new URL("../src/", import.meta.url));
  const code = readFileSync(`${sources}notes.ts`, "utf8");
  const check = "if (this.isBound(path)) return testimony;";
  expect(code).toContain(check);
  const byText =
    "if (quietly(() => this.#fs.readlinkSync(path) === this.#fs.readlinkSync(this.lock.path))) return testimony;";
  const folder = mkdtempSync(join(tmpdir(), "hgkit-mutant-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, "notes.ts"), code.replace(check, byText));
  const mutant = await import(join(folder, "notes.ts"));
  expect(exploreWith(mutant, RESTARTED).violation).toBe("removed the live /lock");
});
