/** log, annotate, changes and conflicts give hg's own answers, with a command server and without. */
import fs from "node:fs";
import { join } from "node:path";
import { revset } from "hgkit";
import { describe, expect, test } from "vitest";
import { commit, describeWithHg, hg, hgInit } from "../support/hg.ts";
import { open } from "../support/lending.ts";
import { needs } from "../support/needs.ts";
import { scratch, writeFiles } from "../support/scratch.ts";
import { isRunning, notingHg } from "../support/shims.ts";

needs("Linux's /proc");

const NOISY = `[hooks]\npre-log = echo noise\n[templates]\nrev = "x"\npath = "x"\n[ui]\nlogtemplate = x\nverbose = true\n`;
const OBSOLESCENCE = "[experimental]\nevolution = all\n";
const revsOf = (entries) => entries.map(({ rev }) => rev);

async function all(iterable) {
  const items = [];
  for await (const item of iterable) items.push(item);
  return items;
}

function save(root, files, ...flags) {
  writeFiles(root, files);
  hg(root, "commit", "-Am", "é", ...flags);
}

/** `old` is added in 0, renamed in 2, and grown in 3. */
function renamed(hgrc = NOISY) {
  const root = hgInit();
  save(root, { old: "one\ntwo\r\n" });
  save(root, { "d/other": "x" });
  hg(root, "move", "old", "re:new é");
  save(root, {});
  save(root, { "re:new é": "zero\none\ntwo\r\n" });
  writeFiles(root, { ".hg/hgrc": hgrc });
  return root;
}

/** Each side has changed `both`, added `new`, and changed the file that the other has removed. */
function diverged(hgrc = "") {
  const root = hgInit();
  writeFiles(root, { ".hg/hgrc": `[extensions]\nrebase =\n[ui]\nmerge = :merge3\n${hgrc}` });
  save(root, { both: "base\n", here: "base\n", there: "base\n" });
  fs.rmSync(`${root}/there`);
  save(root, { both: "other\n", here: "other\n", new: "other\n" });
  hg(root, "update", "0");
  fs.rmSync(`${root}/here`);
  save(root, { both: "local\n", there: "local\n", new: "local\n" });
  return root;
}

describeWithHg("typed answers", () => {
  describe.each([false, true])("with commandServer: %s", (commandServer) => {
    const repoAt = (root, more) => open(root, { commandServer, ...more });

    test("log gives what the history's own reader does, with names", async () => {
      const root = renamed();
      hg(root, "bookmark", "märk");
      const repo = repoAt(root);
      const names = (rev) =>
        rev === 3 ? { tags: ["tip"], bookmarks: ["märk"] } : { tags: [], bookmarks: [] };
      const expected = [3, 2, 1, 0].map((rev) => ({
        ...repo.changelog.changeset(rev),
        ...names(rev),
      }));
      expect(structuredClone(await repo.log())).toEqual(expected);
      expect(await repo.withLocks(() => repo.log({ limit: 1 }))).toEqual(expected.slice(0, 1));
      expect(revsOf(await repo.log({ revset: "1 + 3 + 0", limit: 2 }))).toEqual([1, 3]);
      expect(await repo.log({ limit: 0 })).toEqual([]);
    });

    test("log follows a file, even through a rename that isn't committed", async () => {
      const root = renamed();
      const repo = repoAt(root);
      const history = async (options) =>
        (await repo.log(options)).map(({ rev, path }) => `${rev} ${path}`);
      const whole = ["3 re:new é", "2 re:new é", "0 old"];
      expect(await history({ path: "re:new é" })).toEqual(whole);
      expect(await history({ path: "re:new é", revset: "0:2" })).toEqual(["0 old", "2 re:new é"]);
      expect(await history({ path: "re:new é", revset: "0:1" })).toEqual(["0 old"]);
      expect(await history({ path: "old", revset: "all()" })).toEqual(["0 old"]);
      expect(await history({ path: "d" })).toEqual(["1 d"]);
      expect(await history({ path: "old" })).toEqual(["2 old", "0 old"]);
      hg(root, "move", "./re:new é", "newest");
      expect(await history({ path: join(root, "newest") })).toEqual(whole);
      hg(root, "update", "--clean", "null");
      expect(await history({ path: "re:new é", limit: 2 })).toEqual(whole.slice(0, 2));
    });

    test("annotate names each line's origin, in a revision and on disk", async () => {
      const root = renamed();
      const repo = repoAt(root);
      const line = (rev, path, line, text) => ({
        rev,
        node: rev === null ? null : repo.changelog.changeset(rev).node,
        path,
        line,
        text,
      });
      const first = [line(0, "old", 1, "one"), line(0, "old", 2, "two")];
      expect(await repo.annotate("old", { rev: 0 })).toEqual(first);
      fs.appendFileSync(`${root}/re:new é`, "\0binary\r");
      expect(await repo.annotate("re:new é")).toEqual([
        line(3, "re:new é", 1, "zero"),
        ...first,
        line(null, "re:new é", 4, "\0binary\r"),
      ]);
      await expect(repo.annotate("d")).rejects.toMatchObject({ reason: "no-such-file" });
      await expect(repo.annotate("old", { rev: -1 })).rejects.toMatchObject({
        reason: "no-such-file",
      });
    });

    test("changes gives each file with its size, flags and exact bytes", async () => {
      const root = renamed();
      fs.symlinkSync("target", `${root}/link`);
      fs.writeFileSync(`${root}/run`, Buffer.from([1, 10, 0, 255]), { mode: 0o755 });
      save(root, { big: "12345678901", empty: "" });
      const repo = repoAt(root);
      const changes = await all(repo.changes(revset`${4} + ${2} + ${-1}`, { maxBytes: 10 }));
      const row = ({ rev, path, status, source, size, executable, symlink, bytes }) => [
        rev,
        path,
        status,
        source,
        size,
        executable,
        symlink,
        bytes?.toString("latin1") ?? null,
      ];
      expect(changes.map(row)).toEqual([
        [4, "big", "added", null, 11, false, false, null],
        [4, "empty", "added", null, 0, false, false, ""],
        [4, "link", "added", null, 6, false, true, "target"],
        [4, "run", "added", null, 4, true, false, "\x01\n\0\xff"],
        [2, "old", "removed", null, null, false, false, null],
        [2, "re:new é", "added", "old", 9, false, false, "one\ntwo\r\n"],
      ]);
      expect(await all(repo.changes("3"))).toMatchObject([
        { status: "modified", size: 14, bytes: null },
      ]);
    });

    test("changes takes one hg for many pages, whose loop may write, or leave", async () => {
      const root = hgInit();
      const names = Array.from({ length: 2100 }, (_, place) => `f${10000 + place}`);
      save(root, Object.fromEntries(names.map((name) => [name, ""])));
      const { program, pids } = notingHg();
      const repo = repoAt(root);
      const paths = (await all(repo.changes("all()", { program }))).map(({ path }) => path);
      expect([paths, pids().length]).toEqual([names, 1]);
      await repo.withLocks(async () => {
        for await (const { path } of repo.changes("all()", { program })) {
          await repo.hg(["bookmark", path]);
          break;
        }
      });
      expect([repo.bookmarks()[0].name, pids().some(isRunning)]).toEqual([names[0], commandServer]);
    });

    test("a large file is itself, and not its stand-in", async () => {
      const root = hgInit();
      writeFiles(root, { ".hg/hgrc": "[extensions]\nlargefiles =\n", z: "large" });
      hg(root, "add", "--large", "z");
      save(root, { a: "" });
      const repo = repoAt(root);
      const changes = await all(repo.changes("0", { maxBytes: 5 }));
      expect(changes.map(({ path, size, bytes }) => `${path} ${size} ${bytes}`)).toEqual([
        "a 0 ",
        "z 5 large",
      ]);
      expect(await repo.log({ path: "z" })).toMatchObject([{ rev: 0, path: "z" }]);
    });

    test.each([
      [["merge"], "local", "other"],
      [["graft", "1"], "local", "other"],
      [["rebase", "-r1", "-d2"], "local", "other"],
    ])("conflicts have their kinds and sides after %j", async (args, local, other) => {
      const repo = repoAt(diverged());
      expect(await repo.conflicts()).toEqual([]);
      await expect(repo.hg(args)).rejects.toMatchObject({ reason: "conflicts" });
      await repo.hg(["resolve", "--mark", "new"]);
      expect(await repo.conflicts()).toEqual([
        { path: "both", kind: "both-changed", resolved: false },
        { path: "here", kind: "deleted-here", resolved: false },
        { path: "new", kind: "both-added", resolved: true },
        { path: "there", kind: "deleted-there", resolved: false },
      ]);
      const sides = async (path) =>
        Object.values(await repo.conflictSides(path)).map((side) => side && String(side).trim());
      expect(await Promise.all(["both", "here", "new", "there"].map(sides))).toEqual([
        ["base", local, other],
        ["base", null, other],
        [null, local, other],
        ["base", local, null],
      ]);
      await expect(repo.conflictSides("none")).rejects.toMatchObject({ reason: "no-such-file" });
    });

    test("so they do after an update, an unshelve, and a file against a folder", async () => {
      const root = diverged("[experimental]\nmerge.checkpathconflicts = true\n");
      const repo = repoAt(root);
      const sidesAfter = async (args, path = "both") => {
        await expect(repo.hg(args)).rejects.toMatchObject({ reason: "conflicts" });
        return Object.values(await repo.conflictSides(path)).map((side) => side && String(side));
      };
      writeFiles(root, { both: "edited\n" });
      expect(await sidesAfter(["update", "0"])).toEqual(["local\n", "edited\n", "base\n"]);
      hg(root, "update", "--clean", "2");
      writeFiles(root, { both: "shelved\n" });
      hg(root, "shelve");
      hg(root, "update", "1");
      expect(await sidesAfter(["unshelve"])).toEqual(["local\n", "other\n", "shelved\n"]);
      hg(root, "unshelve", "--abort");
      save(root, { "p/inner": "" }, "p/inner");
      hg(root, "update", "2");
      save(root, { p: "file" }, "p");
      expect(await sidesAfter(["merge"], "p")).toEqual([null, "file", null]);
      expect(await repo.conflicts()).toContainEqual({ path: "p", kind: "path", resolved: false });
    });

    test("a hidden revision needs the option, in each call", async () => {
      const root = renamed(OBSOLESCENCE);
      hg(root, "commit", "--amend", "-m", "amended");
      const repo = repoAt(root);
      for (const call of [
        (options) => repo.log({ revset: "3", ...options }),
        (options) => repo.annotate("d/other", { rev: 3, ...options }),
        (options) => all(repo.changes("3", options)),
        (options) => repo.status({ change: 3, ...options }),
        (options) => repo.cat("d/other", { rev: 3, ...options }),
      ]) {
        expect(await call({ hidden: true })).toHaveLength(1);
        await expect(call({})).rejects.toMatchObject({ reason: "no-such-revision" });
      }
    });

    test("status and cat know subrepositories, decoding, the null revision, and a link to a folder", async () => {
      const root = hgInit();
      hg(root, "init", "sub");
      commit(`${root}/sub`, "inner");
      writeFiles(root, { ".hg/hgrc": "[extensions]\neol =\n[eol]\nnative = CRLF\n" });
      fs.symlinkSync("d", `${root}/inside`);
      save(root, {
        ".hgsub": "sub = sub\n",
        ".hgeol": "[patterns]\nd/a = native\n",
        "d/a": "a\r\n",
      });
      writeFiles(root, { "sub/inner": "edited" });
      const [repo, link] = [repoAt(root), join(scratch(), "link")];
      fs.symlinkSync(`${root}/d`, link);
      expect(await repo.status({ subrepos: true })).toMatchObject([
        { path: "sub/inner", status: "modified" },
      ]);
      const texts = [
        repo.cat(`${link}/a`),
        repo.cat(`${link}/../d/a`, { decode: true }),
        repo.cat(`${root}/inside`),
      ];
      expect((await Promise.all(texts)).map(String)).toEqual(["a\n", "a\r\n", "d"]);
      expect(await repo.status({ rev: [-1, 0], paths: ["d"] })).toMatchObject([
        { status: "added" },
      ]);
      expect(await repo.status({ rev: ["-1", 0] })).toEqual([]);
      await expect(repo.cat("d/a", { rev: -1 })).rejects.toMatchObject({ reason: "no-such-file" });
    });
  });

  test("a keyword stays as it is stored, and a censored file stops no loop", async () => {
    const root = hgInit();
    save(root, { k: "$Id$\n", secret: "secret" });
    save(root, { secret: "gone" });
    writeFiles(root, { ".hg/hgrc": "[extensions]\ncensor =\nkeyword =\n[keyword]\nk =\n" });
    hg(root, "censor", "-r0", "secret");
    const repo = open(root);
    expect(await repo.annotate("k", { rev: 1 })).toMatchObject([{ rev: 0, text: "$Id$" }]);
    expect(await all(repo.changes("0", { maxBytes: 99 }))).toMatchObject([
      { size: 5 },
      { size: 0, bytes: null },
    ]);
  });

  test("close ends the hg of a loop that was abandoned", async () => {
    const { program, pids } = notingHg();
    const repo = open(renamed(), { program });
    await repo.changes("all()").next();
    await repo.close();
    expect(pids().map(isRunning)).toEqual([false]);
  });

  test("revset keeps a name from being read as a query", async () => {
    const root = renamed();
    const names = ["all()", 'a"b', "a\\", "x or y", "-1x", "é\t'"];
    for (const name of names) hg(root, "bookmark", "-r1", "--", name);
    const repo = open(root, { commandServer: true });
    for (const name of names)
      expect(revsOf(await repo.log({ revset: revset`${name} + ${0}` }))).toEqual([1, 0]);
  });

  test("an argument that can't work is refused", async () => {
    const repo = open(hgInit());
    for (const value of ["", undefined, -2, 1.5])
      expect(() => revset`${value}`).toThrow("names no revision");
    const calls = [
      repo.log({ revset: "" }),
      repo.log({ limit: -1 }),
      repo.annotate("a", { rev: "" }),
      all(repo.changes(" ")),
      all(repo.changes("0", { maxBytes: "5" })),
      repo.conflictSides("../a"),
    ];
    expect((await Promise.allSettled(calls)).map(({ reason }) => reason?.code)).toEqual(
      calls.map(() => "HG_USAGE"),
    );
  });

  test("an hg that can't be a server says so", async () => {
    const { program } = notingHg('case "$*" in *cmdserver*) exit 1 ;; esac');
    const why = expect.stringContaining("needs a command server");
    await expect(open(hgInit(), { program }).log()).rejects.toMatchObject({
      message: why,
      explanation: why,
    });
  });
});
