/** An operator's server: repositories with no working copy, and slips at the command line. */
import fs from "node:fs";
import { join } from "node:path";
import { inspectLock, Repository } from "hgkit";
import { expect, test } from "vitest";
import { commit, describeWithHg, hg, hgInit } from "../support/hg.ts";
import { HOST, isThere } from "../support/locks.ts";
import { needs } from "../support/needs.ts";
import { deadPid, hgkit, startHgkit, startHolder } from "../support/processes.ts";
import { bareRepository, scratch, writeFiles } from "../support/scratch.ts";

/** One that has been pushed `lib`, with `lib/deep`, and on another branch `ui`, whose source is `parts/ui`. */
function server() {
  const [dev, root] = [hgInit(), hgInit()];
  for (const path of ["lib/deep", "lib", "ui"]) {
    hg(dev, "init", path);
    commit(join(dev, path));
    hg(root, "init", path === "ui" ? "parts/ui" : path);
  }
  commit(join(dev, "lib"), ".hgsub", "deep = deep\n");
  commit(dev, ".hgsub", "lib = lib\nui = parts/ui\n");
  hg(dev, "push", root);
  hg(dev, "branch", "lean");
  writeFiles(dev, { ".hgsub": "lib = lib\n" });
  hg(dev, "commit", "-m", "lean");
  hg(dev, "push", "--new-branch", root);
  return root;
}
const SUBS = ["lib", "lib/deep", "parts/ui"];

describeWithHg("a server", () => {
  test("its subrepositories are found, locked and swept, even beside a writer", async () => {
    needs("Unix");
    const root = server();
    const areLocked = SUBS.map((sub) => `test -L ${root}/${sub}/.hg/store/lock`).join(" && ");
    const ran = await hgkit("lock", "run", "-R", root, "-S", "--", "sh", "-c", areLocked);
    expect(ran).toMatchObject({ code: 0, stderr: "" });
    await startHolder(join(root, ".hg/store/lock"));
    writeFiles(root, { ".hg/store/journal": "" });
    fs.appendFileSync(join(root, ".hg/store/00changelog.i"), "halfway");
    expect(
      Repository.open(root)
        .subrepositories()
        .map(({ path }) => path),
    ).toEqual(SUBS);
    fs.symlinkSync("elsewhere:1", join(root, "lib/deep/.hg/wlock"));
    expect((await hgkit("lock", "status", "-S", root)).stdout).toContain("lib/deep: wlock");
  });

  test("a history that can't be read, or has a bad .hgsub, is only a warning", async () => {
    needs("Unix");
    const [damaged, bad] = [server(), hgInit()];
    writeFiles(damaged, { ".hg/store/data/~2ehgsub.i": "not a revlog" });
    // hg wouldn't commit this under that name.
    commit(bad, "text", "../out = x");
    hg(bad, "update", "null");
    fs.renameSync(join(bad, ".hg/store/data/text.i"), join(bad, ".hg/store/data/~2ehgsub.i"));
    for (const root of [damaged, bad]) {
      const ran = await hgkit("lock", "run", "-R", root, "-S", "--", "true");
      expect(ran).toMatchObject({ code: 0, stderr: expect.stringContaining("may be left out") });
    }
  });

  test("a subrepository that is broken is only a warning, and the others are covered", async () => {
    const root = server();
    writeFiles(root, { "lib/.hgsub": "[bad" });
    fs.rmSync(join(root, "parts/ui/.hg/store"), { recursive: true });
    const ran = await hgkit(
      "lock",
      "run",
      "-R",
      root,
      "-S",
      "--",
      "test",
      "-L",
      `${root}/lib/deep/.hg/wlock`,
    );
    expect([ran.code, ran.stderr.match(/may be left out/g).length]).toEqual([0, 2]);
  });

  test("a subrepository that is pushed to a place beside its parent is covered, once", async () => {
    needs("Unix");
    const [dev, root] = [hgInit(), hgInit()];
    const lib = join(root, "../lib");
    for (const path of [join(dev, "lib"), lib]) hg(undefined, "init", path);
    commit(join(dev, "lib"));
    commit(dev, ".hgsub", "lib = ../lib\n");
    hg(dev, "push", root);
    fs.symlinkSync("elsewhere:1", join(lib, ".hg/store/lock"));
    for (const paths of [[root], [root, lib]])
      expect((await hgkit("lock", "status", "-S", ...paths)).stdout.match(/^.*: lock: /gm)).toEqual(
        [`${lib}: lock: `],
      );
  });

  test("one lock break clears the stale locks of many, and goes on past the rest", async () => {
    needs("Unix");
    const [root, other, none] = [server(), hgInit(), scratch()];
    const stale = [`${root}/lib/deep/.hg/store/lock`, `${other}/.hg/wlock`];
    for (const path of stale) fs.symlinkSync(`${HOST}:${deadPid()}`, path);
    fs.symlinkSync("elsewhere:1", `${root}/lib/.hg/wlock`);
    for (const words of [["-S", "-R", root], [root]]) {
      const forced = await hgkit("lock", "break", "--force", ...words);
      expect(forced).toMatchObject({
        code: 2,
        stderr: expect.stringContaining("--force takes one"),
      });
    }
    const { code, stdout, stderr } = await hgkit("lock", "break", "-S", none, root, other);
    expect([code, stdout.match(/: removed/g).length, stale.filter(isThere)]).toEqual([2, 2, []]);
    expect(stderr).toMatch(/no Mercurial repository.*\n.*left .*lib: wlock in place/);
    const json = await hgkit("lock", "break", "--json", "-S", root);
    expect([json.code, JSON.parse(json.stdout)[`${root}/lib`]]).toMatchObject([
      1,
      { needsAttention: true, wlock: { broken: false } },
    ]);
    expect(await hgkit("lock", "break", other)).toMatchObject({ code: 0, stdout: "", stderr: "" });
  });

  test("lock witness covers a subrepository's locks", async () => {
    const root = server();
    const holding = startHgkit([
      "lock",
      "witness",
      "-R",
      root,
      "hg",
      "-R",
      `${root}/lib/deep`,
      "debuglocks",
      "-s",
      "--config",
      "ui.interactive=1",
    ]);
    const proof = () => inspectLock(`${root}/lib/deep/.hg/store/lock`).proof;
    await expect.poll(proof, { timeout: 60_000 }).toBe("its local socket is open");
    holding.child.stdin.end("y\n");
    expect(await holding.closed).toMatchObject({ code: 0, stderr: "" });
  });
});

test.each([
  ["ui.timeout=10m", /timeout/],
  ["ui.usrename=Ann", /did you mean "(ui\.)?username"/],
  ["iu.timeout=5", /no section "iu"/],
  ["ui.username=Ann", /^$/],
])("config --set %s says what --check would of that setting", async (setting, said) => {
  const root = bareRepository({ ".hg/hgrc": "[ui]\nverbose = maybe\n" });
  const { code, stderr } = await hgkit("config", "-R", root, "--set", setting);
  expect([code, stderr]).toEqual([0, expect.stringMatching(said)]);
});

test.each(["lock wait", "summary"])("%s PATH mentions -R", async (words) => {
  expect((await hgkit(...words.split(" "), ".")).stderr).toContain("-R PATH");
});

test.runIf(process.platform === "linux")(
  "a holder that is stopped is shown as stopped",
  async () => {
    const path = join(scratch(), "lock");
    const holder = await startHolder(path);
    holder.child.kill("SIGSTOP");
    await expect
      .poll(() => inspectLock(path))
      .toMatchObject({
        state: "held",
        summary: expect.stringContaining("which is stopped"),
        advice: expect.stringContaining(`kill -CONT ${holder.pid}`),
      });
  },
);

test.each(["", "12345", "localhost:8080", "db/1:5432", "notes"])(
  "force isn't advised for a file with %j without a word",
  async (text) => {
    needs("Unix");
    const [folder, link] = [scratch({ data: text }), join(scratch(), "latest")];
    fs.symlinkSync("2026-01-01T10:30", link);
    for (const path of [join(folder, "data"), link])
      expect((await hgkit("lock", "status", "--file", path)).stdout).toMatch(
        /not the file to protect.*--force/,
      );
  },
);

test("the network locks' flags come last in the help", async () => {
  const { stdout } = await hgkit("lock", "run", "--help");
  expect(stdout).toMatch(/--timeout.*--help.*\nNetwork locks:\n +--hard-link/s);
});
