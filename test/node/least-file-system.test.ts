/** A file system with exactly the calls, and the fields, that its type asks for. */
import fs from "node:fs";
import { join } from "node:path";
import { acquire, inspectLock, Repository } from "hgkit";
import { withHardLink, withResource } from "hgkit/netlock";
import { expect, onTestFinished, test, vi } from "vitest";
import { HOST } from "../support/locks.ts";
import { needs } from "../support/needs.ts";
import { deadPid } from "../support/processes.ts";
import { bareRepository, scratch } from "../support/scratch.ts";

const LOCK = "symlink readlink unlink lstat open read writeFile close";
const NETLOCK = `${LOCK} link rename fsync mkdir readdir realpath`;
const REPOSITORY = `${LOCK} fstat stat readFile access fchmod fchown fsync rename readdir realpath`;
const FIELDS = "ino nlink mtimeMs size mode uid gid".split(" ");
const KINDS = "isFile isDirectory isSymbolicLink isFIFO".split(" ");

function only(calls, more = {}) {
  const least = (stats) =>
    stats instanceof fs.Stats
      ? Object.fromEntries([
          ...FIELDS.map((name) => [name, stats[name]]),
          ...KINDS.map((name) => [name, () => stats[name]()]),
        ])
      : stats;
  const entries = calls
    .split(" ")
    .map((name) => [
      `${name}Sync`,
      (...args) =>
        least(
          name === "lstat"
            ? fs.lstatSync(args[0], { throwIfNoEntry: false })
            : fs[`${name}Sync`](...args),
        ),
    ]);
  return { ...Object.fromEntries(entries), ...more };
}
const failing = (code) => () => {
  throw Object.assign(new Error(code), { code });
};

test.each([
  ["a symlink", {}, {}],
  ["a file", { symlinkSync: failing("EPERM") }, {}],
  ["on NFS", { statfsSync: () => ({ type: 0x6969 }) }, {}],
  ["on SMB", { statfsSync: () => ({ type: 0xfe534d42 }) }, {}],
  ["with a witness", {}, { witness: "local" }],
])("a lock works: %s", async (_name, more, options) => {
  needs("Unix");
  const warn = vi.spyOn(process, "emitWarning").mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  const [path, least] = [join(scratch(), "lock"), only(LOCK, more)];
  fs.symlinkSync(`${HOST}:${deadPid()}`, path);
  const lock = await acquire(path, { fs: least, ...options });
  expect(inspectLock(path, { fs: least }).state).toBe("held");
  lock.release();
  expect(inspectLock(path).state).toBe("free");
  expect(warn.mock.calls.map(([, { code }]) => code)).toEqual(
    options.witness ? ["HGKIT_NO_WITNESS"] : [],
  );
});

test("network locks work", async () => {
  const [folder, least] = [scratch({ "a/.keep": "" }), only(NETLOCK)];
  expect(await withHardLink(join(folder, "lock"), () => 1, { fs: least })).toBe(1);
  expect(await withResource("a", () => 2, { fs: least, folder: join(folder, "{0}") })).toBe(2);
});

test("a repository works, even if its hgrc is a mount point", async () => {
  const root = bareRepository({ ".hg/hgrc": "[ui]\nusername = A long name\n" });
  const repo = Repository.open(root, { fs: only(REPOSITORY, { renameSync: failing("EBUSY") }) });
  await repo.editConfig({ section: "ui", name: "username", value: "Ann" });
  const read = () => [
    repo.config.get("ui", "username"),
    repo.branches(),
    repo.workingState().branch,
  ];
  expect(await repo.withLocks(() => repo.read(read), { subrepos: true })).toEqual([
    "Ann",
    [],
    "default",
  ]);
});
