import { mkdirSync, readFileSync, readlinkSync, symlinkSync, writeFileSync } from "node:fs";
import { hostname } from "node:os";
import { join } from "node:path";
import { acquire, inspectLock, Repository } from "hgkit";
import { describe, expect, test } from "vitest";
import { commit, describeWithHg, hg, hgInit, LAYOUTS, startHg } from "../support/hg.ts";
import { HOST, isThere } from "../support/locks.ts";
import { needs } from "../support/needs.ts";
import { deadPid, hgkit, startHgkit, startHolder, startNode } from "../support/processes.ts";

async function hgHolding(root, flag) {
  // With its input at an end, `debuglocks` holds on until it is signalled.
  const holder = startHg(root, "debuglocks", flag);
  holder.child.stdin.end();
  await holder.printed("locks held");
  return holder;
}

describeWithHg("locks beside real hg", () => {
  describe.each(Object.keys(LAYOUTS))("in a %s repository", (layout) => {
    test.each([
      ["wlock", "withWlock", "--set-wlock"],
      ["lock", "withStoreLock", "--set-lock"],
    ])("each waits for the other's %s, and breaks it after kill -9", async (name, method, flag) => {
      needs("Unix");
      const { root, store } = LAYOUTS[layout]();
      const path = join(name === "wlock" ? join(root, ".hg") : store, name);
      const repo = Repository.open(root);
      writeFileSync(join(root, "file"), "text");

      const ours = startNode(
        `await hgkit.Repository.open(args[0]).${method}(() => new Promise(() => {
           console.log("held"); process.stdin.resume(); }));`,
        root,
      );
      await ours.printed("held");
      const committer = startHg(root, "commit", "--addremove", "--message", "m");
      await committer.printed(`waiting for lock on .* held by process '${ours.pid}'`);
      await ours.kill("SIGKILL");
      expect((await committer.closed).code).toBe(0);

      const theirs = await hgHolding(root, flag);
      let waitedFor;
      const onWait = ({ holder }) => {
        waitedFor = holder.pid;
        theirs.kill("SIGKILL");
      };
      const text = await repo[method](() => readlinkSync(path), { onWait });
      expect([waitedFor, text]).toEqual([theirs.pid, `${HOST}:${process.pid}`]);
    });
  });

  test("hg debuglocks names our process", async () => {
    const root = hgInit();
    const { stdout } = await Repository.open(root).withLocks(
      () => startHg(root, "debuglocks").closed,
    );
    expect(stdout.match(new RegExp(`process ${process.pid}\\b`, "g"))).toHaveLength(2);
  });

  test("lock run makes hg commit wait, and the other way round", async () => {
    needs("Unix");
    const root = hgInit();
    writeFileSync(join(root, "file"), "text");
    const run = startHgkit(["lock", "run", "-R", root, "--", "sh", "-c", "echo in; cat"]);
    await run.printed("in");
    const hook = "hooks.pretxncommit=echo hooked; cat";
    const committer = startHg(root, "commit", "-Am", "m", "--config", hook);
    await committer.printed("waiting for lock");
    run.child.stdin.end();
    await committer.printed("hooked");
    const second = startHgkit([
      "lock",
      "run",
      "-R",
      root,
      "--",
      "hg",
      "-R",
      root,
      "log",
      "-T{desc}",
    ]);
    await second.printed(`waiting for .*process ${committer.pid}`);
    committer.child.stdin.end();
    expect(await second.closed).toMatchObject({ code: 0, stdout: "m" });
  });

  const link = (text) => (path) => symlinkSync(text(), path);
  const file = (text) => (path) => writeFileSync(path, text());
  const dead = () => `${HOST}:${deadPid()}`;
  const guarded = (guard) => (path) => {
    symlinkSync(dead(), path);
    symlinkSync(guard(), `${path}.break`);
  };

  test.each([
    ["a dead PID", link(dead), "breaks", "stale", null],
    ["a dead PID in a file with a newline", file(() => `${dead()}\n`), "breaks", "stale", null],
    ["a dead PID under a dead .break", guarded(dead), "breaks", "stale", null],
    [
      "no namespace",
      link(() => `${hostname()}:${deadPid()}`),
      "waits",
      "unknown",
      "other-namespace",
    ],
    ["another host", link(() => `elsewhere:${deadPid()}`), "waits", "unknown", "other-host"],
    ["a bare PID", link(() => `${deadPid()}`), "waits", "unknown", "old-style"],
    ["PID 0", link(() => `${HOST}:0`), "waits", "unknown", "garbled"],
    ["an empty file", file(() => ""), "waits", "unknown", "empty"],
    ["NUL bytes", file(() => "\0\0\0\0"), "waits", "unknown", "empty"],
    ["a foreign .break", guarded(() => "elsewhere:1"), "waits", "stale", null],
    ["a huge PID", link(() => `${HOST}:${"9".repeat(30)}`), "crashes", "unknown", "garbled"],
  ])("a lock with %s", async (_name, plant, hgDoes, state, reason) => {
    needs("Unix");
    const root = hgInit();
    const path = join(root, ".hg", "wlock");
    plant(path);
    expect(inspectLock(path)).toMatchObject({ state, reason, blocking: hgDoes !== "breaks" });
    const weDo = await acquire(path, { timeoutMs: 0 }).then(
      (lock) => lock.release() ?? "breaks",
      (error) => error.code,
    );
    expect(weDo).toBe(hgDoes === "breaks" ? "breaks" : "LOCK_HELD");

    if (hgDoes === "breaks") plant(path);
    const { stderr } = await startHg(root, "bookmark", "b", "--config", "ui.timeout=0").closed;
    const complaint = { breaks: /^$/, waits: /timed out waiting for lock/, crashes: /Traceback/ };
    expect(stderr).toMatch(complaint[hgDoes]);
    expect(isThere(path)).toBe(hgDoes !== "breaks");
  });

  test("a directory at the path stops both", async () => {
    const root = hgInit();
    mkdirSync(join(root, ".hg", "wlock"));
    await expect(Repository.open(root).withWlock(() => {})).rejects.toMatchObject({
      code: "LOCK_UNAVAILABLE",
      cause: { code: "EISDIR" },
    });
    expect(() => hg(root, "bookmark", "b")).toThrow(/Is a directory/);
  });

  test("an interrupted transaction is reported until hg recover has run", async () => {
    needs("Unix");
    const root = hgInit();
    writeFileSync(join(root, "file"), "text");
    const hook = "hooks.pretxncommit=echo hooked; cat";
    const committer = startHg(root, "commit", "-Am", "m", "--config", hook);
    await committer.printed("hooked");
    expect(Repository.open(root).inspectLocks().lock).toMatchObject({
      state: "held",
      needsRecovery: false,
    });
    await committer.kill("SIGKILL");
    const status = await hgkit("lock", "status", "-R", root);
    expect(status).toMatchObject({ code: 1, stdout: expect.stringContaining("hg recover") });
    expect((await hgkit("lock", "run", "-R", root, "--", "true")).stderr).toContain("hg recover");
    hg(root, "recover");
    expect((await hgkit("lock", "status", "-R", root)).code).toBe(0);
  });

  test("mixed writers lose no update", async () => {
    needs("Unix");
    const root = hgInit();
    const counter = join(root, "counter");
    commit(root, "counter", "0");
    const ours = [1, 2, 3].map(() =>
      startNode(
        `import fs from "node:fs"; import { setTimeout } from "node:timers/promises";
         for (let turn = 0; turn < 40; turn++) {
           await hgkit.Repository.open(args[0]).withLocks(async () => {
             const count = Number(fs.readFileSync(args[1], "utf8"));
             await setTimeout(2);
             fs.writeFileSync(args[1], String(count + 1));
           });
           await setTimeout(30);
         }`,
        root,
        counter,
      ),
    );
    const increment = "hooks.precommit=n=$(cat counter); sleep 0.02; echo $((n + 1)) > counter";
    const theirs = ["a", "b"].map(async (writer) => {
      for (let turn = 0; turn < 4; turn++) {
        const name = `${writer}${turn}`;
        writeFileSync(join(root, name), name);
        const end = await startHg(root, "commit", "-Am", name, name, "--config", increment).closed;
        expect(end.code).toBe(0);
      }
    });
    await Promise.all([...theirs, ...ours.map(({ closed }) => closed)]);
    expect(Number(readFileSync(counter, "utf8"))).toBe(3 * 40 + 2 * 4);
    expect(hg(root, "verify")).toContain("checked 9 changesets");
  });

  test("a repository that is open follows hg unshare, with its locks and its history", async () => {
    const { root } = LAYOUTS["share-safe shared"]();
    const repo = Repository.open(root);
    const { changelog } = repo;
    hg(root, "unshare");
    commit(root);
    await repo.withStoreLock(() => {
      expect(() => hg(root, "phase", "--public", "--config", "ui.timeout=0")).toThrow("lock");
      expect(changelog.length).toBe(1);
    });
  });

  test("hg follows our release as well as our death", async () => {
    const root = hgInit();
    const holder = await startHolder(join(root, ".hg", "wlock"));
    const waiter = startHg(root, "bookmark", "b");
    await waiter.printed("waiting for lock");
    holder.child.stdin.end();
    expect((await waiter.closed).code).toBe(0);
  });
});
