import { readFileSync, readlinkSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { acquire, inspectLock } from "hgkit";
import { describe, expect, test } from "vitest";
import { HOST, isThere } from "../support/locks.ts";
import { describeWhere, needs, succeeds } from "../support/needs.ts";
import { deadPid, HGKIT, hgkit, start, startHgkit, startHolder } from "../support/processes.ts";
import { bareRepository, scratch } from "../support/scratch.ts";

const lockPath = () => join(scratch(), "lock");
const startRun = (path, ...command) =>
  startHgkit(["lock", "run", "--file", path, "--", ...command]);

describe("lock status", () => {
  test("gives both locks as JSON, and exits 1 only if a writer is held up", async () => {
    needs("Unix");
    const root = bareRepository();
    symlinkSync(`${HOST}:${deadPid()}`, join(root, ".hg/store/lock"));
    const stale = await hgkit("lock", "status", "-R", root, "--json");
    expect(stale.code).toBe(0);
    expect(JSON.parse(stale.stdout)).toMatchObject({
      wlock: { state: "free" },
      lock: { state: "stale" },
    });
    const { pid } = await startHolder(join(root, ".hg/wlock"));
    const held = await hgkit("lock", "status", "-R", root);
    expect(held).toMatchObject({
      code: 1,
      stdout: expect.stringContaining(`held by process ${pid}`),
    });
  });

  test.each([[[]], [["--json"]]])("never prints a lock's control characters %j", async (flags) => {
    needs("Unix");
    const path = lockPath();
    symlinkSync("\x1b[2J\x9b\u202e\nhost:1", path);
    const { stdout } = await hgkit("lock", "status", "--file", path, ...flags);
    expect(stdout).toMatch(/^[\n -~]+$/);
  });
});

describe("lock run", () => {
  test("passes arguments without a shell, and ends with the command's code", async () => {
    needs("Unix");
    const path = lockPath();
    const run = startRun(path, "sh", "-c", 'printf "%s|" "$@"; exit 9', "-", "$HOME *", "--help");
    expect(await run.closed).toMatchObject({ code: 9, stdout: "$HOME *|--help|", stderr: "" });
    expect([isThere(path), isThere(`${path}.break`)]).toEqual([false, false]);
  });

  test.each([
    [[], "wlock\nstore/lock\n"],
    [["--wlock"], "wlock\n"],
    [["--store"], "store/lock\n"],
  ])("holds what %j asks for", async (flags, stdout) => {
    needs("Unix");
    const list = "cd .hg; for lock in wlock store/lock; do [ -L $lock ] && echo $lock; done";
    const run = startHgkit(["lock", "run", ...flags, "--", "sh", "-c", list], {
      cwd: bareRepository(),
    });
    expect((await run.closed).stdout).toBe(stdout);
  });

  test.each(["SIGINT", "SIGTERM", "SIGHUP"])(
    "forwards %s and holds on to the end",
    async (signal) => {
      needs("Unix");
      const path = lockPath();
      const script = `process.on("${signal}", () => console.log("caught")); console.log("in"); process.stdin.resume()`;
      const run = startRun(path, process.execPath, "--eval", script);
      await run.printed("in");
      run.kill(signal);
      await run.printed("caught");
      expect(readlinkSync(path)).toBe(`${HOST}:${run.pid}`);
      run.child.stdin.end();
      expect(await run.exited).toEqual({ code: 0, signal: null });
    },
  );

  test.each(["TERM", "KILL", "PIPE", "USR1"])(
    "ends by SIG%s when the command does",
    async (name) => {
      needs("Unix");
      const path = lockPath();
      const end = await startRun(path, "sh", "-c", `kill -${name} $$`).closed;
      expect(end).toMatchObject({ signal: `SIG${name}`, stderr: "" });
      expect(isThere(path)).toBe(false);
    },
  );

  test("says who it waits for, and exits 75 without running the command", async () => {
    const path = lockPath();
    const { pid } = await startHolder(path);
    const end = await hgkit("lock", "run", "--file", path, "--timeout", "0.2", "--", "echo", "ran");
    expect(end).toMatchObject({ code: 75, stdout: "" });
    expect(end.stderr).toMatch(new RegExp(`waiting for .*process ${pid}.*\n.*timed out`));
  });

  test("reports a command that can't be run, and a lock that was lost", async () => {
    const path = lockPath();
    const missing = await startRun(path, "no-such-program").closed;
    expect(missing).toMatchObject({ code: 2, stderr: expect.stringContaining("no-such-program") });
    const lost = await startRun(path, "rm", path).closed;
    expect(lost).toMatchObject({ code: 2, stderr: expect.stringContaining("lost the lock") });
  });

  test("warns in its help that hg would wait on our lock", async () => {
    expect((await hgkit("lock", "run", "--help")).stdout).toContain("wait on our own lock");
  });

  describeWhere("Linux", process.platform === "linux", "killed with SIGKILL", () => {
    const isRunning = (pid) => {
      try {
        return !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, "utf8"));
      } catch {
        return false;
      }
    };

    test("its command, children and orphans are gone before the lock is broken", async () => {
      const path = lockPath();
      const script = `trap "" TERM; env -i sleep 600 & echo $!; (setsid sleep 600 & echo $!); echo $$ in; wait`;
      const run = startRun(path, "sh", "-c", script);
      await run.printed("in");
      const pids = run.output.stdout.match(/\d+/g);
      expect(pids.map(isRunning)).toEqual([true, true, true]);
      await run.kill("SIGKILL");
      await acquire(path);
      expect(pids.map(isRunning)).toEqual([false, false, false]);
    });

    test("nobody can break the lock while the watchdog has yet to act, even a replacement", async () => {
      const path = lockPath();
      const run = startRun(path, "sh", "-c", "echo $$ in; exec sleep 600");
      const [command] = await run.printed(/\d+/);
      const watchdog = () => inspectLock(path).guard?.holder.pid;
      const first = watchdog();
      process.kill(first, "SIGKILL");
      await expect
        .poll(() => ![first, undefined].includes(watchdog()), { timeout: 30_000 })
        .toBe(true);
      const second = watchdog();
      process.kill(second, "SIGSTOP");
      await run.kill("SIGKILL");
      const attempt = await acquire(path, { timeoutMs: 0 }).catch((error) => error.code);
      process.kill(second, "SIGCONT");
      expect(attempt).toBe("LOCK_HELD");
      await acquire(path);
      expect(isRunning(command)).toBe(false);
    });

    test("SIGTERM, too, leaves none of the command's children at work", async () => {
      const run = startRun(lockPath(), "sh", "-c", "sleep 600 & echo $!; wait");
      const [worker] = await run.printed(/\d+/);
      expect((await run.kill("SIGTERM")).signal).toBe("SIGTERM");
      expect(isRunning(worker)).toBe(false);
    });

    test("the watchdog's guard doesn't stop a forced break", async () => {
      const path = lockPath();
      const run = startRun(path, "sh", "-c", "echo in; cat");
      await run.printed("in");
      expect((await hgkit("lock", "break", "--file", path, "--force")).code).toBe(0);
      run.child.stdin.end();
      expect(await run.closed).toMatchObject({
        code: 2,
        stderr: expect.stringContaining("lost the lock"),
      });
    });
  });

  describeWhere("script(1) of util-linux", succeeds("script", "--version"), "on a terminal", () => {
    test("Ctrl-C reaches the command once", async () => {
      needs("Unix");
      const folder = scratch({
        "count.js": `let count = 0;
          process.on("SIGINT", () => { count++; process.kill(process.ppid, "SIGTERM"); });
          process.on("SIGTERM", () => { console.log("count " + count); process.exit(); });
          console.log("ready"); process.stdin.resume();`,
      });
      const command = `exec "$NODE" "$HGKIT" lock run --file lock -- "$NODE" count.js`;
      const env = { NODE: process.execPath, HGKIT };
      const terminal = start("script", ["-qec", command, "/dev/null"], { cwd: folder, env });
      await terminal.printed("ready");
      terminal.child.stdin.write("\x03");
      expect((await terminal.printed(/count (\d)/))[1]).toBe("1");
    });
  });
});

test("lock wait returns when the holder leaves, and exits 75 before that", async () => {
  const root = bareRepository();
  const holder = await startHolder(join(root, ".hg/store/lock"));
  expect((await hgkit("lock", "wait", "-R", root, "--timeout", "0")).code).toBe(75);
  const waiter = startHgkit(["lock", "wait", "-R", root, "--json"]);
  await waiter.printed("waiting for");
  holder.child.stdin.end();
  const { code, stdout } = await waiter.closed;
  expect([code, JSON.parse(stdout).lock.state]).toEqual([0, "free"]);
});

describe("lock break", () => {
  test("removes a lock whose holder dies just after the first look", async () => {
    needs("Unix");
    const [path, pid] = [lockPath(), deadPid()];
    symlinkSync(`${HOST}:${pid}`, path);
    // One look asks twice whether the PID exists.
    const aliveAtFirst = `const { kill } = process; let calls = 0;
      process.kill = (...args) => ++calls <= 2 || kill(...args);`;
    const preload = join(scratch({ "alive.cjs": aliveAtFirst }), "alive.cjs");
    const words = ["--require", preload, HGKIT, "lock", "break", "--file", path];
    const { code } = await start(process.execPath, words).closed;
    expect([code, isThere(path)]).toEqual([0, false]);
  });

  test("removes a stale lock, and a live one only by force", async () => {
    needs("Unix");
    const root = bareRepository();
    symlinkSync(`${HOST}:${deadPid()}`, join(root, ".hg/store/lock"));
    await startHolder(join(root, ".hg/wlock"));
    const gentle = await hgkit("lock", "break", "-R", root, "--json");
    expect(gentle).toMatchObject({ code: 1, stderr: expect.stringContaining("--force") });
    expect(JSON.parse(gentle.stdout)).toMatchObject({
      wlock: { broken: false },
      lock: { broken: true },
    });
    expect((await hgkit("lock", "break", "-R", root, "--force")).code).toBe(0);
    expect(isThere(join(root, ".hg/wlock"))).toBe(false);
  });

  test("gives a command that works when .break is the obstacle", async () => {
    needs("Unix");
    const path = join(scratch(), "it's a $lock");
    symlinkSync(`${HOST}:${deadPid()}`, path);
    symlinkSync("elsewhere:1", `${path}.break`);
    const { code, stderr } = await hgkit("lock", "break", "--file", path, "--force");
    expect(code).toBe(1);
    const [, advised] = stderr.match(/run: hgkit (.*)/);
    expect(
      (await start("sh", ["-c", `"$0" "$1" ${advised}`, process.execPath, HGKIT]).closed).code,
    ).toBe(0);
    expect(inspectLock(path)).toMatchObject({ state: "stale", blocking: false });
    rmSync(path);
  });
});
