import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { dirname, join } from "node:path";
import { acquire, acquireSync, inspectLock, Repository } from "hgkit";
import { describe, expect, onTestFinished, test } from "vitest";
import {
  contain,
  containHgkit,
  describeInContainers,
  holdingContainer,
  lockFilesIn,
} from "../support/containers.ts";
import { commit, describeWithHg, hg, hgInit } from "../support/hg.ts";
import { commands } from "../support/manual.ts";
import { describeWhere, succeeds } from "../support/needs.ts";
import {
  bash,
  copyOfLock,
  HGKIT,
  hgkit,
  nodeArgs,
  startHgkit,
  startNode,
} from "../support/processes.ts";
import { bareRepository, scratch, writeFiles } from "../support/scratch.ts";

const LOCAL = { ".hg/hgrc": "[hgkit]\nwitness = local\n" };
const once = { timeoutMs: 0 };

describeInContainers("with no set-up", () => {
  const OWN_TEXT = '"$(hostname)/$(printf %x "$(stat -Lc %i /proc/self/ns/pid)"):1"';
  const TRY =
    "await hgkit.acquire(args[0], { timeoutMs: 0 }).then(() => 'taken', (error) => error.code).then(console.log);";

  test("a restarted container breaks its earlier life's lock", async () => {
    const path = join(scratch(), "lock");
    const script = `ln -s ${OWN_TEXT} "$0"; sleep 0.1; exec "$@"`;
    const look = "console.log(hgkit.inspectLock(args[0]).state);";
    const end = await contain(
      "web",
      "sh",
      "-c",
      script,
      path,
      process.execPath,
      ...nodeArgs(look + TRY, path),
    ).closed;
    expect(end.stdout).toBe("stale\ntaken\n");
  });

  test.each([
    ["the clock was set forward", "Date.now = () => Date.UTC(2100, 0);"],
    ["its time was set back", '(await import("node:fs")).lutimesSync(args[0], 1, 1);'],
  ])("another copy's lock is left alone, though %s", async (_name, trick) => {
    const code = `await (await import(args[1])).acquire(args[0]); ${trick} ${TRY}`;
    expect((await startNode(code, join(scratch(), "lock"), copyOfLock()).closed).stdout).toBe(
      "LOCK_HELD\n",
    );
  });

  test("so is one that was taken while the clock was behind", async () => {
    // The real clock plays the wrong one, an hour behind.
    const code = `const { performance } = await import("node:perf_hooks");
      const [{ timeOrigin }, { now }] = [performance, Date];
      Object.defineProperty(performance, "timeOrigin", { value: timeOrigin + 3_600_000 });
      await (await import(args[1])).acquire(args[0]);
      Date.now = () => now() + 3_600_000; ${TRY}`;
    const { stdout } = await startNode(code, join(scratch(), "lock"), copyOfLock()).closed;
    expect(stdout).toBe("LOCK_HELD\n");
  });
});

test("without the setting, nothing but the locks appears", async () => {
  const root = bareRepository();
  expect(await Repository.open(root).withLocks(() => lockFilesIn(root).sort())).toEqual([
    "store/lock",
    "wlock",
  ]);
});

test.each([
  ["witness = locl", 'hgrc:2: hgkit.witness is "locl"'],
  ["witness = ftp://ann:s3cret@h", "hgrc:2: hgkit.witness is a text with a login"],
  ["witness = local\nwitness.ttl = 0", "hgrc:3: hgkit.witness.ttl must be"],
  ["witness = http://127.0.0.1:1\nwitness.user = ann", "both a user and a password"],
])("the setting %j is refused", async (lines, message) => {
  const root = bareRepository({ ".hg/hgrc": `[hgkit]\n${lines}\n` });
  const end = await hgkit("lock", "run", "-R", root, "true");
  expect(end).toMatchObject({ code: 2, stderr: expect.stringContaining(message) });
  expect(end.stderr).not.toContain("s3cret");
});

describeInContainers("the local witness", () => {
  test("counts only from a trusted file", async () => {
    const root = bareRepository(LOCAL);
    fs.chownSync(join(root, ".hg/hgrc"), 7001, 7001);
    expect(await Repository.open(root).withLocks(() => lockFilesIn(root))).toHaveLength(2);
  });

  test("a paused container keeps its locks, and a killed one's go, with all that it left", async () => {
    const root = bareRepository(LOCAL);
    const repo = Repository.open(root);
    const holder = await holdingContainer(root);
    holder.signalInside("SIGSTOP");
    expect(repo.inspectLocks().wlock).toMatchObject({
      state: "held",
      proof: "its local socket is open",
    });
    expect(
      (await containHgkit("other", "lock", "run", "-R", root, "--timeout", "0.3", "true").closed)
        .code,
    ).toBe(75);
    expect((await hgkit("lock", "break", "-R", root)).code).toBe(1);
    const waiter = containHgkit("other", "lock", "run", "-R", root, "true");
    await waiter.printed("waiting for .*socket is open");
    await holder.destroy();
    expect([(await waiter.closed).code, lockFilesIn(root)]).toEqual([0, []]);
  });

  test.each([
    ["lock break", (root) => hgkit("lock", "break", "-R", root)],
    [
      "a writer with no setting",
      (root) => Repository.open(root).withLocks(() => {}, { witness: false, ...once }),
    ],
    [
      "a synchronous one",
      (root) =>
        ["wlock", "store/lock"].map((name) => acquireSync(join(root, ".hg", name), once).release()),
    ],
  ])("a killed lock run's locks and guards are cleared by %s", async (_name, clear) => {
    const root = join(bareRepository(), "deep".repeat(40));
    writeFiles(root, { ".hg/requires": "store\n", ".hg/store/fncache": "", ...LOCAL });
    const run = containHgkit(
      "agent",
      "lock",
      "run",
      "-R",
      root,
      "sh",
      "-c",
      "echo in; exec sleep 600",
    );
    await run.printed("in");
    await run.destroy();
    expect((await hgkit("lock", "status", "-R", root)).stdout).toMatch(
      /^wlock: stale.*socket has closed/,
    );
    await clear(root);
    expect(lockFilesIn(root)).toEqual([]);
  });

  test("a later lock with the same text has no proof", async () => {
    const root = bareRepository(LOCAL);
    await (await holdingContainer(root)).destroy();
    const path = join(root, ".hg/wlock");
    const text = fs.readlinkSync(path);
    fs.unlinkSync(path);
    fs.symlinkSync(text, path);
    await expect(acquire(path, { witness: "local", ...once })).rejects.toMatchObject({
      status: { state: "unknown", proof: null },
    });
  });

  test("a copy of a live holder's files proves nothing, there or of the original", async () => {
    const [root, copy] = [bareRepository(LOCAL), scratch()];
    await holdingContainer(root);
    execFileSync("cp", ["-a", join(root, ".hg"), copy]);
    expect(inspectLock(join(copy, ".hg/wlock")).state).toBe("unknown");
    expect(inspectLock(join(root, ".hg/wlock")).state).toBe("held");
  });

  test("a folder that is made anew gets a new socket", async () => {
    const path = join(scratch(), "folder/lock");
    for (const _ of [1, 2]) {
      fs.mkdirSync(dirname(path));
      const lock = await acquire(path, { witness: "local" });
      expect(inspectLock(path).proof).toContain("is open");
      lock.release();
      fs.rmSync(dirname(path), { recursive: true });
    }
  });

  test("a socket that has been removed proves nothing", async () => {
    const root = bareRepository(LOCAL);
    await holdingContainer(root);
    for (const name of lockFilesIn(root).filter((each) => each.endsWith(".sock"))) {
      fs.unlinkSync(join(root, ".hg", name));
      fs.writeFileSync(join(root, ".hg", name), "");
    }
    expect(inspectLock(join(root, ".hg/wlock")).state).toBe("unknown");
  });

  test("the command of lock run keeps the proof alive by itself", async () => {
    const root = bareRepository(LOCAL);
    const script = `"$0" "$1" lock run -R "$2" sh -c 'echo in; exec sleep 600' & read -r _
      kill -STOP $!; kill -9 "$(readlink "$2/.hg/wlock.break" | cut -d: -f2)"; kill -9 $!; wait; echo killed; exec sleep 600`;
    const container = contain("agent", "sh", "-c", script, process.execPath, HGKIT, root);
    await container.printed("in");
    container.child.stdin.write("\n");
    await container.printed("killed");
    expect(inspectLock(join(root, ".hg/wlock")).state).toBe("held");
  });

  test("files don't pile up after crashes, or outlast their process", async () => {
    const root = bareRepository(LOCAL);
    const idle = `await hgkit.Repository.open(args[0]).withLocks(() => {}); console.log("done"); process.stdin.resume();`;
    for (const _ of [1, 2, 3]) {
      const crasher = startNode(idle, root);
      await crasher.printed("done");
      await crasher.kill("SIGKILL");
    }
    const last = startNode(idle, root);
    await last.printed("done");
    await expect.poll(() => lockFilesIn(root), { timeout: 30_000 }).toEqual([]);
  });

  const hasBindfs = fs.existsSync("/dev/fuse") && succeeds("bindfs", "--version");
  describeWhere("FUSE and bindfs", hasBindfs, "through another mount", () => {
    test("a live socket's refusal is not taken for death", async () => {
      const [root, view] = [bareRepository(LOCAL), scratch()];
      await holdingContainer(root);
      execFileSync("bindfs", [root, view]);
      onTestFinished(() => void execFileSync("umount", ["--lazy", view]));
      await expect(Repository.open(view).withLocks(() => {}, once)).rejects.toMatchObject({
        status: { state: "unknown" },
      });
    });
  });

  describeWithHg("beside real hg", () => {
    describe.each([[[]], [["sh", "-c", '"$@"; exit $?', "-"]]])("lock witness %j", (wrapper) => {
      test("covers hg's locks while it lives, and no longer", async () => {
        const root = hgInit();
        writeFiles(root, { file: "" });
        const command = [
          "hg",
          "-R",
          root,
          "commit",
          "-Am",
          "m",
          "--config",
          "hooks.pretxnopen=echo hooked; cat",
        ];
        const holder = containHgkit(
          "agent",
          "lock",
          "witness",
          "-R",
          root,
          "--",
          ...wrapper,
          ...command,
        );
        await holder.printed("hooked");
        await expect
          .poll(() => Repository.open(root).inspectLocks().lock.state, { timeout: 30_000 })
          .toBe("held");
        expect((await hgkit("lock", "break", "-R", root)).code).toBe(1);
        await holder.destroy();
        expect((await hgkit("lock", "break", "-R", root)).code).toBe(0);
        expect(
          (await hgkit("lock", "witness", "-R", root, "--", ...command.slice(0, 6))).code,
        ).toBe(0);
        expect(lockFilesIn(root)).toEqual([]);
      });
    });

    test("lock witness leaves alone a lock that its command didn't take", async () => {
      const root = bareRepository();
      using _ = await acquire(join(root, ".hg/wlock"));
      const end = await startHgkit(
        ["lock", "witness", "sh", "-c", "touch .hg/x; sleep 0.3; stat -c %h .hg/wlock"],
        { cwd: root },
      ).closed;
      expect(end).toMatchObject({ code: 0, stdout: "1\n" });
    });

    test("hg waits on a witnessed lock, and the backup recipe leaves the witness out", async () => {
      const root = hgInit();
      commit(root);
      writeFiles(root, LOCAL);
      await Repository.open(root).withLocks(() => {
        expect(() => hg(root, "bookmark", "b", "--config", "ui.timeout=0")).toThrow("timed out");
      });
      const recipe = commands.find((each) => each.includes(" tar "));
      const end = await bash(`${recipe} && mkdir back && tar -xmf backup.tar -C back`, root);
      expect([end.code, end.stderr, lockFilesIn(join(root, "back"))]).toEqual([0, "", []]);
      expect(hg(join(root, "back"), "verify")).toContain("checked 1 changesets");
    });
  });
});
