/** `repo.read`, and what the blocking reads give when they stop waiting. */
import fs from "node:fs";
import { basename, join } from "node:path";
import { createInterface } from "node:readline";
import { acquire, Repository } from "hgkit";
import { describe, expect, test } from "vitest";
import { contain, describeInContainers, holdingContainer } from "../support/containers.ts";
import { commit, describeWithHg, hg, hgInit, startHg } from "../support/hg.ts";
import { appears, open } from "../support/lending.ts";
import { isThere } from "../support/locks.ts";
import { needs } from "../support/needs.ts";
import { hgkit, nodeArgs, PROJECT, start, startHgkit, startHolder } from "../support/processes.ts";
import { scratch, writeFiles } from "../support/scratch.ts";

const HGRC = "[extensions]\nstrip =\nrebase =\nhistedit =\nshare =\n";
const UPGRADE = "debugupgraderepo --run --no-backup --optimize re-delta-all";
const SMB = 0xfe534d42;
const AT_ONCE = { timeoutMs: 0 };
const isSettled = ({ settled }) => settled;
const busy = { code: "REPOSITORY_BUSY" };

/** 0 is public, with the tag 1. Then 2 is a head, and 3 and 4 are another, with a bookmark. */
function forked(hgrc = "") {
  const root = hgInit();
  writeFiles(root, { ".hg/hgrc": HGRC + hgrc });
  commit(root);
  hg(root, "tag", "v1");
  hg(root, "phase", "--public", "0");
  commit(root, "side");
  hg(root, "update", "1");
  hg(root, "bookmark", "mark");
  commit(root, "a");
  commit(root, "b");
  return root;
}

const everything = (repo) =>
  JSON.stringify([
    repo.workingState(),
    repo.branches(),
    repo.tags(),
    repo.bookmarks(),
    repo.drafts(),
    repo.changelog.length,
    repo.changelog.node("."),
  ]);

/** Runs hg, and calls `visit` while it is stopped before each of its writes. */
async function stepThrough(root, args, visit) {
  const extension = ["--config", `extensions.stepper=${PROJECT}test/support/stepper.py`];
  const writer = start("hg", [...extension, ...args], { cwd: root, stdio: Array(4).fill("pipe") });
  const channel = writer.child.stdio[3].on("error", () => {});
  for await (const step of createInterface(channel)) {
    await visit(step);
    channel.write("\n");
  }
  return (await writer.closed).code;
}

/** Starts hg, and gives a function that lets it finish, once it runs `PAUSE`. */
const PAUSE = "touch .hg/paused; until test -e .hg/go || test ! -d .hg; do sleep 0.02; done";
async function paused(root, ...args) {
  const writer = startHg(root, ...args);
  await appears(join(root, ".hg/paused"));
  return Object.assign(() => writeFiles(root, { ".hg/go": "" }) ?? writer.closed, writer);
}
const pausedAmend = (root) =>
  paused(root, "commit", "--amend", "-m", "new", "--config", `hooks.preoutgoing=${PAUSE}`);

/** A rebase that has made one commit, and sits in a merge tool. */
function rebaseInMergeTool(root) {
  commit(root, "side", "a conflict");
  const tool = [
    "--config",
    "merge-tools.slow.executable=sh",
    "--config",
    `merge-tools.slow.args=-c '${PAUSE}'`,
  ];
  return paused(root, "rebase", "-s", "3", "-d", "2", "--tool", "slow", ...tool);
}

describeWithHg("repo.read, with hg stopped before each write", () => {
  const PLAN = "histedit 3 --commands plan";
  test.each([
    ["commit --amend -m amended"],
    ["commit --amend -m amended", "[experimental]\nevolution = all\n"],
    ["graft 2"],
    ["rebase -s 3 -d 2"],
    [PLAN],
    ["shelve"],
    ["unshelve"],
    ["strip -r 3"],
    ["rollback"],
    [UPGRADE],
  ])("gives no state from the middle of hg %s", { timeout: 300_000 }, async (command, hgrc) => {
    const root = forked(hgrc);
    writeFiles(root, { plan: hg(root, "log", "-r", "4+3", "-T", "pick {node}\n") });
    if (command.endsWith("shelve")) writeFiles(root, { a: "edited" });
    if (command === "unshelve") hg(root, "shelve");
    const repo = Repository.open(root);
    const [whileUnlocked, settled, unsettled] = [new Set([everything(repo)]), new Set(), new Set()];
    const code = await stepThrough(root, command.split(" "), async (step) => {
      const isLocked = [".hg/wlock", ".hg/store/lock"].some((lock) => isThere(join(root, lock)));
      if (!isLocked) whileUnlocked.add(everything(Repository.open(root)));
      const note = (context) => [context.settled, everything(repo)];
      const outcome = await repo.read(note, { ...AT_ONCE, maxWaitMs: 0 }).catch(({ code }) => code);
      // It goes on waiting where the files don't fit together.
      if (outcome === "LOCK_HELD") return expect([step, isLocked]).toEqual([step, true]);
      expect([step, outcome[0]]).toEqual([step, !isLocked]);
      (outcome[0] ? settled : unsettled).add(outcome[1]);
    });
    expect(code).toBe(0);
    settled.add(await repo.read(() => everything(repo), AT_ONCE));
    whileUnlocked.add(everything(Repository.open(root)));
    expect([...settled].filter((state) => !whileUnlocked.has(state))).toEqual([]);
    expect(unsettled.size).toBeGreaterThan(0);
  });

  test("no read takes a file for empty that a rollback is restoring", async () => {
    const root = forked();
    hg(root, "phase", "--public", "3");
    const repo = Repository.open(root, { busyTimeoutMs: 0 });
    let timesMissing = 0;
    await stepThrough(root, ["rollback"], async () => {
      if (isThere(join(root, ".hg/store/phaseroots"))) return;
      timesMissing++;
      expect(() => repo.drafts()).toThrow(expect.objectContaining(busy));
      const reading = repo.read(() => repo.drafts(), { ...AT_ONCE, maxWaitMs: 0 });
      await expect(reading).rejects.toMatchObject({ code: "LOCK_HELD" });
    });
    expect(timesMissing).toBeGreaterThan(0);
  });

  test("on SMB, no read opens a file of hg's transaction, which hg must be able to replace", async () => {
    needs("Linux's /proc");
    const root = forked();
    hg(root, "bookmark", "--inactive");
    writeFiles(root, { new: "text" });
    const opened = new Set();
    const noting = (call) => (path, flags) => {
      opened.add(basename(path));
      return call(path, flags);
    };
    const onShare = {
      ...fs,
      statfsSync: () => ({ type: SMB }),
      openSync: noting(fs.openSync),
      readFileSync: noting(fs.readFileSync),
    };
    const repo = Repository.open(root, { fs: onShare });
    const read = () => repo.read(() => everything(repo), { ...AT_ONCE, maxWaitMs: 0 });
    const impatient = Repository.open(root, { fs: onShare, busyTimeoutMs: 0 });
    const visit = () =>
      Promise.allSettled([read, async () => everything(impatient)].map((each) => each()));
    expect(await stepThrough(root, ["shelve", "--addremove"], visit)).toBe(0);
    expect(opened).toContain("dirstate");
    expect([...opened].filter((name) => /^(journal|undo)/.test(name))).toEqual([]);
  });
});

describeWithHg("a read on a share that fails", () => {
  test.each(["fstatSync", "closeSync"])("leaves no file open, whichever %s fails", (call) => {
    needs("Linux's /proc");
    const root = forked();
    const stillOpen = new Set();
    const onShare = {
      ...fs,
      statfsSync: () => ({ type: SMB }),
      openSync(...args) {
        const fd = fs.openSync(...args);
        stillOpen.add(fd);
        return fd;
      },
      closeSync: (fd) => stillOpen.delete(fd) && fs.closeSync(fd),
    };
    let [calls, failing] = [0, 0];
    const flaky = (fd) => {
      const isFile = fs.fstatSync(fd).isFile();
      const result = onShare[call](fd);
      if (isFile && ++calls === failing) throw Object.assign(new Error("EIO"), { code: "EIO" });
      return result;
    };
    while (calls >= failing) {
      [calls, failing] = [0, failing + 1];
      try {
        Repository.open(root, { fs: { ...onShare, [call]: flaky } }).tags();
      } catch (error) {
        expect(error.message).toContain("EIO");
      }
      expect([failing, stillOpen.size]).toEqual([failing, 0]);
    }
    expect(failing).toBeGreaterThan(1);
  });
});

describeWithHg("repo.read", () => {
  test("waits for a writer while the event loop runs, and writes nothing", async () => {
    needs("Unix");
    const root = forked();
    const resume = await pausedAmend(root);
    const readOnly = {
      ...fs,
      symlinkSync: undefined,
      writeFileSync: undefined,
      unlinkSync: undefined,
    };
    const repo = Repository.open(root, { fs: readOnly });
    await expect(repo.read(isSettled, AT_ONCE)).rejects.toMatchObject({ code: "LOCK_HELD" });
    const reading = repo.read(() => repo.changelog.changeset(".").description, { onWait: resume });
    expect(await reading).toBe("new");
  });

  test("runs again if, and only if, a whole command changed what it read", async () => {
    const root = forked();
    const repo = Repository.open(root);
    const runsBeside = async (command, read) => {
      let runs = 0;
      await repo.read(() => [read(), ++runs === 1 && hg(root, ...command.split(" "))]);
      return runs;
    };
    expect(await runsBeside("bookmark -i -r 0 new", () => repo.bookmarks())).toBe(2);
    expect(await runsBeside("branch other", () => repo.workingState())).toBe(2);
    expect(await runsBeside("verify", () => repo.bookmarks())).toBe(1);
  });

  test("sees a rewrite that a file's size and times don't show", async () => {
    const root = forked();
    writeFiles(root, { ".hg/branch": "one\n" });
    const changedJustNow = {
      ...fs.lstatSync(join(root, ".hg/branch")),
      ctimeMs: Date.now() + 60_000,
    };
    const lstatSync = (path, options) =>
      Object.assign(fs.lstatSync(path, options) ?? {}, path.endsWith("/branch") && changedJustNow);
    const coarse = {
      ...fs,
      lstatSync: (path, options) => fs.lstatSync(path, options) && lstatSync(path, options),
    };
    const repo = Repository.open(root, { fs: coarse });
    const read = () => [repo.workingState().branch, writeFiles(root, { ".hg/branch": "two\n" })][0];
    expect(await repo.read(read)).toBe("two");
  });

  test("ends its reruns at the timeout, or as the files stand after maxWaitMs", async () => {
    const root = forked();
    const repo = Repository.open(root);
    const restless = ({ settled }) => {
      fs.appendFileSync(join(root, ".hg/bookmarks"), "\n");
      return settled;
    };
    await expect(repo.read(restless, { timeoutMs: 20 })).rejects.toMatchObject({
      code: "LOCK_HELD",
    });
    expect(await repo.read(restless, { maxWaitMs: 20 })).toBe(false);
  });

  test("passes on the callback's error, and refuses what can't work", async () => {
    const repo = Repository.open(forked());
    await expect(repo.read(() => repo.changelog.lookup("none"))).rejects.toMatchObject({
      code: "REVISION_UNKNOWN",
    });
    await expect(repo.read(async () => 1)).rejects.toThrow("must be synchronous");
    await expect(repo.read(isSettled, { maxWaitMs: -1 })).rejects.toMatchObject({
      code: "LOCK_USAGE",
    });
    await expect(repo.read(isSettled, { signal: AbortSignal.abort("enough") })).rejects.toBe(
      "enough",
    );
    fs.rmSync(repo.dotHgPath, { recursive: true });
    await expect(repo.read(() => repo.heads())).rejects.toMatchObject({
      code: "REPOSITORY_NOT_FOUND",
    });
  });

  test("leaves the changelog's snapshot alone when it gives no answer", async () => {
    const root = forked();
    const repo = Repository.open(root, { busyTimeoutMs: 0 });
    const { length } = repo.changelog;
    const committing = () => [commit(root), repo.heads()];
    await expect(repo.read(committing, AT_ONCE)).rejects.toMatchObject({ code: "LOCK_HELD" });
    expect(repo.changelog.length).toBe(length);
    await repo.read(() => repo.heads());
    expect(repo.changelog.length).toBe(length + 1);
  });

  test("waits in a share while the source is upgraded", async () => {
    const source = forked();
    hg(source, "share", ".", "../share");
    const repo = Repository.open(join(source, "../share"));
    const seen = new Set();
    await stepThrough(source, UPGRADE.split(" "), async () => {
      seen.add(await repo.read(() => repo.changelog.length, AT_ONCE).catch(({ code }) => code));
    });
    expect(seen).toEqual(new Set([5, "LOCK_HELD"]));
  });

  test("lets no read inside it block, even of another Repository", async () => {
    needs("Unix");
    const root = forked();
    const resume = await pausedAmend(root);
    const other = Repository.open(root, { busyTimeoutMs: Infinity });
    const reading = Repository.open(forked()).read(() => other.heads());
    await expect(reading).rejects.toMatchObject(busy);
    await resume();
  });

  test("takes a stale lock for no writer, and one that was left behind for one", async () => {
    needs("Unix");
    const root = forked();
    const repo = Repository.open(root);
    await (await startHolder(join(root, ".hg/wlock"))).kill("SIGKILL");
    expect(await repo.read(isSettled, AT_ONCE)).toBe(true);
    fs.symlinkSync("gone/abc:7", join(root, ".hg/store/lock"));
    expect(await repo.read(isSettled, { maxWaitMs: 10 })).toBe(false);
  });

  test("takes the task's own lock for no writer, until a borrower is at work", async () => {
    needs("Unix");
    const repo = open(forked());
    fs.symlinkSync("gone/abc:7", join(repo.root, ".hg/wlock.break.break"));
    const stranger = Promise.resolve().then(() => repo.read(isSettled, { maxWaitMs: 0 }));
    await repo.withLocks(async () => {
      expect([await repo.read(isSettled, AT_ONCE), await stranger]).toEqual([true, false]);
      const amend = repo.hg([
        "commit",
        "--amend",
        "-m",
        "new",
        "--config",
        `hooks.preoutgoing=${PAUSE}`,
      ]);
      await appears(join(repo.root, ".hg/paused"));
      const onWait = () => writeFiles(repo.root, { ".hg/go": "" });
      const read = ({ settled }) => [settled, repo.changelog.changeset(".").description];
      expect(await repo.read(read, { onWait })).toEqual([true, "new"]);
      await amend;
    });
  });

  describe("doesn't wait where that could never end:", () => {
    const SCRIPT =
      "console.log(await hgkit.Repository.open().read(({ settled }) => String(settled)));";
    const reader = () => {
      const folder = scratch({
        "read.mjs": `import * as hgkit from "${PROJECT}dist/index.js"; ${SCRIPT}`,
      });
      return [process.execPath, join(folder, "read.mjs")];
    };

    test("in a hook, even one that the holder didn't start", async () => {
      needs("Unix");
      const root = forked();
      expect(hg(root, "bookmark", "b", "--config", `hooks.pretxnclose=${reader().join(" ")}`)).toBe(
        "false\n",
      );
      await startHolder(join(root, ".hg/wlock"));
      const [node, script] = reader();
      const { stdout } = await start(node, [script], {
        cwd: root,
        env: { HG_HOOKTYPE: "precommit" },
      }).closed;
      expect(stdout).toBe("false\n");
    });

    test.each([
      [[], "false\n"],
      [["--lend"], "true\n"],
    ])("under lock run %s", async (flags, expected) => {
      needs("Unix");
      const root = forked();
      const command = ["sh", "-c", 'cd "$0" && exec "$@"', root, ...reader()];
      expect((await hgkit("lock", "run", "-R", root, ...flags, ...command)).stdout).toBe(expected);
    });

    test("beside a writer that may want a lock of the task's", async () => {
      const [repo, other] = [forked(), hgInit()].map(open);
      await startHolder(join(repo.root, ".hg/wlock"));
      expect(await repo.withStoreLock(() => repo.read(isSettled))).toBe(false);
      expect(await other.withLocks(() => repo.read(isSettled))).toBe(false);
    });

    test("beside a share's hg that waits for the task's wlock", async () => {
      const repo = open(forked());
      hg(repo.root, "share", "--bookmarks", ".", "../share");
      await repo.withWlock(async () => {
        await startHg(join(repo.root, "../share"), "bookmark", "x").printed("waiting for lock");
        expect(await repo.read(isSettled)).toBe(false);
      });
    });

    test("in an editor that chg has started", async () => {
      const root = forked();
      const env = {
        HGEDITOR: `${reader().join(" ")} >`,
        CHGHG: "hg",
        CHGSOCKNAME: join(scratch(), "chg"),
      };
      await start("chg", ["commit", "--amend"], { cwd: root, env }).exited;
      expect(hg(root, "log", "-r", ".", "-T{desc}")).toBe("false");
    });

    test("beside a handle of this thread's", async () => {
      const repo = open(forked());
      using _lock = await acquire(join(repo.root, ".hg/wlock"));
      expect(await repo.read(isSettled)).toBe(false);
    });
  });

  describeInContainers("with a witness", () => {
    test("takes a dead container's locks for no writer", async () => {
      const root = forked("[hgkit]\nwitness = local\n");
      const [repo, holder] = [Repository.open(root), await holdingContainer(root)];
      await expect(repo.read(isSettled, AT_ONCE)).rejects.toMatchObject({ code: "LOCK_HELD" });
      expect(await repo.read(isSettled, { onWait: () => void holder.destroy() })).toBe(true);
    });
  });
});

describeWithHg("a blocking read without busyTimeoutMs", () => {
  test("answers as hg does beside a merge tool, and so do the commands and a watch", async () => {
    const root = forked();
    const changes = Repository.open(root).watch();
    const resume = await rebaseInMergeTool(root);
    const repo = Repository.open(root);
    expect([repo.changelog.length, repo.workingState().unfinished]).toEqual([
      hg(root, "log", "-T", "x").length,
      "rebase",
    ]);
    expect(() => Repository.open(root, { busyTimeoutMs: 0 }).heads()).toThrow("is busy");
    expect(await hgkit("summary", "-R", root)).toMatchObject({
      code: 0,
      stdout: expect.stringContaining("unfinished: rebase"),
    });
    expect((await hgkit("ancestor", "-R", root, ".", "0")).code).toBe(0);
    let change;
    do change = (await changes.next()).value;
    while (!change.workingState);
    await changes.return();
    await resume();
  });

  test("doesn't wait for a graft that waits for our store lock", async () => {
    needs("Unix");
    const root = forked();
    hg(root, "update", "2");
    const second = `hooks.preupdate=test -e a || exit 0; ${PAUSE}`;
    const resume = await paused(root, "graft", "3", "4", "--config", second);
    const repo = Repository.open(root);
    await repo.withStoreLock(async () => {
      void resume();
      await resume.printed("waiting for lock");
      expect([repo.changelog.length, repo.workingState().parents]).toEqual([6, expect.any(Array)]);
      expect(() => Repository.open(root, { busyTimeoutMs: Infinity }).heads()).toThrow("is busy");
    });
    expect((await resume.closed).code).toBe(0);
  });

  test("doesn't wait for an update that waits for a subrepository of ours", async () => {
    const root = forked();
    hg(root, "init", "lib");
    writeFiles(root, { ".hgsub": "lib = lib\n" });
    for (const text of ["one", "two"]) {
      commit(join(root, "lib"), "file", text);
      hg(root, "commit", "-Am", text);
    }
    await open(join(root, "lib")).withLocks(async () => {
      await startHg(root, "update", ".^").printed("waiting for lock");
      expect(() => Repository.open(root, { busyTimeoutMs: Infinity }).workingState()).toThrow(
        "is busy",
      );
    });
  });

  test("takes a file that was removed by hand for empty, as hg does", async () => {
    const root = forked();
    hg(root, "phase", "--public", "3");
    fs.rmSync(join(root, ".hg/store/phaseroots"));
    const repo = Repository.open(root, { busyTimeoutMs: 0 });
    expect(await repo.withLocks(() => repo.drafts())).toEqual([]);
  });

  test("summary --watch follows hg unshare", async () => {
    const source = forked();
    const root = join(source, "../share");
    hg(source, "share", ".", root);
    const watcher = startHgkit(["summary", "-R", root, "--watch"]);
    await watcher.printed("branch");
    hg(root, "unshare");
    commit(root, "file", "after the move");
    expect((await watcher.printed(/parent: 5:.*/))[0]).toContain("after the move");
  });

  describeInContainers("beside another container", () => {
    test("believes a witness that shows the writer alive", async () => {
      const root = forked("[hgkit]\nwitness = local\n");
      const code = `await hgkit.Repository.open(args[0]).withLocks(() => new Promise(() => {
        console.log("held"); process.stdin.resume(); }));`;
      const holder = contain("far", process.execPath, ...nodeArgs(code, root));
      await holder.printed("held");
      const lockedAt = fs.lstatSync(join(root, ".hg/store/lock")).ctimeMs;
      const bookmarks = join(root, ".hg/bookmarks");
      do fs.appendFileSync(bookmarks, "\n");
      while (fs.statSync(bookmarks).mtimeMs <= lockedAt);
      // Longer than a holder out of sight is waited for.
      expect(() => Repository.open(root, { busyTimeoutMs: 4000 }).heads()).toThrow("is busy");
    });
  });
});

describeWithHg("what a read costs", () => {
  /** A file system that notes the paths that are opened. */
  function noting() {
    const opened = [];
    const openSync = (path, ...rest) => opened.push(path) && fs.openSync(path, ...rest);
    const readSync = (...args) => opened.push("a block") && fs.readSync(...args);
    return { opened, fs: { ...fs, openSync, readSync } };
  }

  function large(revisions) {
    const root = hgInit();
    hg(root, "debugbuilddag", `+${revisions}`);
    return root;
  }

  test("starting a watch reads no changeset", async () => {
    const { opened, fs } = noting();
    await Repository.open(large(2000), { fs }).watch().return();
    expect(opened.filter((path) => /00(changelog\.d|manifest)/.test(path))).toEqual([]);
  });

  test("the hgrc is read through a frozen fs too", () => {
    const repo = Repository.open(forked(), { fs: Object.freeze({ ...fs }) });
    expect(repo.config.get("extensions", "strip")).toBe("");
  });

  test("the hgrc is read once, and again when it has changed", () => {
    const [root, { opened, fs }] = [forked(), noting()];
    const repo = Repository.open(root, { fs });
    const hgrcReads = () =>
      [repo.branches(), opened.filter((path) => path.endsWith("/.hg/hgrc")).length][1];
    repo.config.get("ui", "username");
    expect([hgrcReads(), commit(root), hgrcReads()]).toEqual([1, undefined, 1]);
    writeFiles(root, { ".hg/hgrc": "" });
    expect(hgrcReads()).toBe(2);
  });

  test("after a large pull, hg's cache is used", () => {
    const [source, root, { opened, fs }] = [large(20_000), hgInit(), noting()];
    hg(root, "pull", "-r", "10", source);
    hg(root, "debugupdatecaches");
    const repo = Repository.open(root, { fs });
    repo.branches();
    hg(root, "pull", source);
    for (const each of [repo, Repository.open(root, { fs })]) {
      each.changelog.refresh();
      opened.length = 0;
      expect(each.branches()).toMatchObject([{ rev: 19_999 }]);
      expect(opened.filter((each) => each === "a block").length).toBeLessThan(50);
    }
  });
});
