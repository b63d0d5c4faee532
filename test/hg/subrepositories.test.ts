import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { join } from "node:path";
import { Repository } from "hgkit";
import { expect, test } from "vitest";
import { lockFilesIn } from "../support/containers.ts";
import { commit, describeWithHg, hg, hgInit } from "../support/hg.ts";
import { isThere } from "../support/locks.ts";
import { blocks } from "../support/manual.ts";
import { needs } from "../support/needs.ts";
import { ENV, HGKIT, hgkit, PROJECT, start, startHgkit } from "../support/processes.ts";
import { scratch, writeFiles } from "../support/scratch.ts";

const open = (root) => Repository.open(root, { env: ENV });
const NO_WAIT = ["--config", "ui.timeout=0"];
const count = (root) => hg(root, "log", "-T", "x").length;

describeWithHg("subrepositories", () => {
  function nested() {
    const root = hgInit();
    for (const path of ["lib/deep one", "lib", "zeta"]) {
      hg(root, "init", path);
      commit(join(root, path));
    }
    commit(join(root, "lib"), ".hgsub", "deep one = deep one\n");
    commit(root, ".hgsub", "zeta = zeta\nlib = lib\n");
    return root;
  }

  test("lock run lends one that lies beside a server's repository", async () => {
    const root = hgInit();
    const sibling = join(root, "../beside");
    for (const path of ["lib", sibling]) hg(root, "init", path);
    commit(root, ".hgsub", "lib = ../beside\n");
    hg(root, "update", "null");
    const job = ["hg", "-R", sibling, "bookmark", "lent", ...NO_WAIT];
    expect((await hgkit("lock", "run", "-R", root, "-S", "--lend", "--", ...job)).code).toBe(0);
    expect(hg(sibling, "bookmarks", "-q")).toBe("lent\n");
  });

  test("they are locked in hg's order, and lent", async () => {
    needs("Unix");
    const root = nested();
    const taken = [];
    const symlinkSync = (text, path) =>
      taken.push(path.slice(root.length)) && fs.symlinkSync(text, path);
    const repo = Repository.open(root, { env: ENV, fs: { ...fs, symlinkSync } });
    writeFiles(root, { "lib/deep one/file": "changed" });
    await repo.withLocks(
      async () => {
        expect(() => hg(join(root, "lib/deep one"), "bookmark", "b", ...NO_WAIT)).toThrow(
          "timed out",
        );
        await repo.hg(["commit", "-S", "-m", "all", ...NO_WAIT]);
      },
      { subrepos: true },
    );
    expect(taken).toEqual(
      ["", "/lib", "/lib/deep one", "/zeta"].flatMap((path) => [
        `${path}/.hg/wlock`,
        `${path}/.hg/store/lock`,
      ]),
    );
    expect(count(join(root, "lib/deep one"))).toBe(2);
  });

  test("so does the command, and the backup recipe covers them", async () => {
    needs("Unix");
    const [root, back] = [nested(), scratch()];
    writeFiles(root, { "lib/file": "changed" });
    const run = await startHgkit(
      ["lock", "run", "-S", "--lend", "hg", "commit", "-Sm", "all", ...NO_WAIT],
      { cwd: root },
    ).closed;
    expect(run).toMatchObject({ code: 0, stderr: "" });
    const [recipe] = /(?<=^hgkit )lock run.* tar .*/m.exec(
      fs.readFileSync(`${PROJECT}docs/scripting.md`, "utf8"),
    );
    await start("sh", ["-c", `"$0" "$1" ${recipe}`, process.execPath, HGKIT], { cwd: root }).closed;
    execFileSync("tar", ["-xmf", join(root, "backup.tar"), "-C", back]);
    expect([hg(join(back, "lib/deep one"), "verify"), lockFilesIn(join(back, "lib"))]).toEqual([
      expect.stringContaining("checked 1 changesets"),
      [],
    ]);
    execFileSync("sh", ["-c", blocks("bash")[0]], { cwd: back, env: ENV, stdio: "pipe" });
    expect(fs.readFileSync(join(back, "lib/file"), "utf8")).toBe("changed");
  });

  test("a loan that isn't awaited keeps their locks while it waits its turn", async () => {
    needs("Unix");
    const root = nested();
    const repo = open(root);
    const section = () => [
      repo.withLocks(() => new Promise(setImmediate)),
      repo.hg(["-R", "lib", "bookmark", "b", "--config", "hooks.pretxnclose=ls .hg"]),
    ];
    const [, result] = await Promise.all(await repo.withLocks(section, { subrepos: true }));
    expect(result.stdout).toContain("wlock.break");
  });

  test("a borrower's hook may still borrow theirs after the loan has ended", async () => {
    needs("Unix");
    const root = nested();
    const hook =
      'hooks.pretxnclose=touch in; while [ -e "$(dirname "$HG")/loan.json" ]; do sleep 0.05; done; hg -R lib bookmark hooked --config ui.timeout=0';
    const script = 'hg bookmark b --config "$0" & until [ -e in ]; do sleep 0.05; done';
    await startHgkit(["lock", "run", "-S", "--lend", "sh", "-c", script, hook], { cwd: root })
      .closed;
    expect(hg(join(root, "lib"), "bookmarks")).toContain("hooked");
  });

  test("a name that isn't UTF-8 is refused, not skipped", () => {
    const root = hgInit();
    writeFiles(root, { ".hgsub": Buffer.from("café = x\n", "latin1") });
    expect(() => open(root).subrepositories()).toThrow("isn't UTF-8");
  });

  test("two that share a store can be locked together", async () => {
    const [root, pool] = [hgInit(), hgInit()];
    for (const name of "ab") hg(root, "share", pool, name);
    writeFiles(root, { ".hgsub": "a = a\nb = b\n" });
    const held = () =>
      [`${root}/a/.hg/wlock`, `${root}/b/.hg/wlock`, `${pool}/.hg/store/lock`].map(isThere);
    expect(await open(root).withLocks(held, { subrepos: true, timeoutMs: 0 })).toEqual([
      true,
      true,
      true,
    ]);
  });

  test.each([
    ["withLocks", ".hg/store/lock"],
    ["withStoreLock", ".hg/store/lock"],
    ["withWlock", ".hg/wlock"],
  ])("%s gives the top one's %s, also if another shares its store", async (method, expected) => {
    const root = hgInit();
    hg(root, "init", "a");
    hg(root, "share", root, "b");
    writeFiles(root, { ".hgsub": "a = a\nb = b\n" });
    const given = await open(root)[method](({ path }) => path, { subrepos: true });
    expect(given).toBe(`${root}/${expected}`);
  });

  test("one that appears during the wait is locked too, and a busy one gives all back", async () => {
    needs("Unix");
    const root = hgInit();
    hg(root, "init", "lib");
    fs.symlinkSync("elsewhere:1", `${root}/.hg/wlock`);
    fs.symlinkSync("elsewhere:1", `${root}/lib/.hg/wlock`);
    const controller = new AbortController();
    const onWait = ({ path }) => {
      if (path.includes("lib")) return controller.abort("saw lib");
      writeFiles(root, { ".hgsub": "lib = lib\n" });
      fs.unlinkSync(path);
    };
    await expect(
      open(root).withLocks(() => {}, { subrepos: true, onWait, signal: controller.signal }),
    ).rejects.toBe("saw lib");
    expect(lockFilesIn(root)).toEqual([]);
  });

  test("other kinds, and ones that aren't checked out, are named and skipped", async () => {
    needs("Unix");
    const root = hgInit();
    writeFiles(root, {
      ".hgsub": "\ufeffgone = x\r\ng = [git]x\r\n[subpaths]\r\nx = y\r\n",
      "g/.git": "",
    });
    expect(open(root).subrepositories()).toEqual([
      { path: "g", root: `${root}/g`, kind: "git", checkedOut: true },
      { path: "gone", root: `${root}/gone`, kind: "hg", checkedOut: false },
    ]);
    for (const words of [["run", "true"], ["status"]]) {
      const end = await hgkit("lock", words[0], "-S", "-R", root, ...words.slice(1));
      expect(end).toMatchObject({
        code: 0,
        stderr: expect.stringMatching(/\/g: .*git.*\n.*gone: .*checked out\n$/),
      });
    }
  });

  test.each([
    ["../beside", "out of"],
    ["..", "circle"],
    ["out", "out of"],
    [".", "circle"],
    ["loop", "circle"],
  ])("the path %s is refused", async (path, words) => {
    needs("Unix");
    const root = hgInit();
    fs.symlinkSync(hgInit(), join(root, "out"));
    fs.symlinkSync(".", join(root, "loop"));
    writeFiles(root, { ".hgsub": `${path} = x\n` });
    await expect(open(root).withLocks(() => {}, { subrepos: true })).rejects.toThrow(words);
  });
});
