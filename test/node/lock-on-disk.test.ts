import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { join } from "node:path";
import { acquire, acquireSync, breakLock, inspectLock, Repository, testLock } from "hgkit";
import { describe, expect, test } from "vitest";
import { HOST, isThere } from "../support/locks.ts";
import { needs } from "../support/needs.ts";
import {
  copyOfLock,
  PROJECT,
  start,
  startHolder,
  startNode,
  startUncollected,
} from "../support/processes.ts";
import { scratch } from "../support/scratch.ts";

test("worker threads exclude each other and the main thread", async () => {
  const folder = scratch({
    counter: "0",
    "count.mjs": `
      import fs from "node:fs";
      import { setImmediate } from "node:timers/promises";
      import { withLock } from ${JSON.stringify(`${PROJECT}dist/lock.js`)};
      const at = (name) => new URL(name, import.meta.url).pathname;
      for (let turn = 0; turn < 200; turn++) {
        await withLock(at("lock"), async () => {
          const count = Number(fs.readFileSync(at("counter"), "utf8"));
          await setImmediate();
          fs.writeFileSync(at("counter"), String(count + 1));
        });
      }`,
  });
  const code = `import { Worker } from "node:worker_threads";
    for (const _ of [1, 2, 3]) new Worker(args[0], { execArgv: [] });
    await import(args[0]);`;
  expect(await startNode(code, join(folder, "count.mjs")).closed).toMatchObject({ code: 0 });
  expect(fs.readFileSync(join(folder, "counter"), "utf8")).toBe("800");
});

test("a relative path survives chdir", async () => {
  const [here, there] = [scratch(), scratch({ lock: "decoy" })];
  const code = `process.chdir(args[0]); const lock = await hgkit.acquire("lock");
    process.chdir(args[1]); lock.release();`;
  expect((await startNode(code, here, there).closed).code).toBe(0);
  expect([fs.readdirSync(here), fs.readdirSync(there)]).toEqual([[], ["lock"]]);
});

test("a folder that turns into a link between two locks strands neither", () => {
  needs("Unix");
  const root = scratch({ "current/.keep": "", "v2/.keep": "" });
  const [current, path] = [join(root, "current"), join(root, "current", "lock")];
  acquireSync(path).release();
  fs.renameSync(current, join(root, "v1"));
  fs.symlinkSync("v1", current);
  const lock = acquireSync(path);
  fs.unlinkSync(current);
  fs.symlinkSync("v2", current);
  lock.release();
  expect(fs.readdirSync(join(root, "v1"))).toEqual([".keep"]);
});

test("`..` after a symlink leads where the system says", () => {
  needs("Unix");
  const folder = scratch({ "real/deep/file": "", "real/.hg/requires": "", ".hg/requires": "" });
  fs.symlinkSync("real/deep", join(folder, "link"));
  expect(Repository.open(`${folder}/link/..`).root).toBe(join(folder, "real"));
});

test("no permission fails at once, and another user's live lock is left alone", async () => {
  const folder = scratch();
  await acquire(join(folder, "held"));
  fs.chmodSync(folder, 0o555);
  const code = `if (process.getuid() === 0) process.setuid(65534);
    await hgkit.acquire(args[0] + "/lock").catch((error) => console.log(error.message));
    console.log(hgkit.testLock(args[0] + "/held").pid);`;
  const { stdout } = await startNode(code, folder).closed;
  fs.chmodSync(folder, 0o755);
  expect(stdout).toBe(
    `cannot create the lock ${folder}/lock: permission denied (EACCES)\n${process.pid}\n`,
  );
});

test("a FIFO or a huge file at the path is garbled, and is not waited on or read", () => {
  needs("Unix");
  const folder = scratch({ huge: "x" });
  fs.truncateSync(join(folder, "huge"), 2 ** 33);
  execFileSync("mkfifo", [join(folder, "fifo")]);
  for (const name of ["fifo", "huge"]) {
    expect(inspectLock(join(folder, name))).toMatchObject({ state: "unknown", reason: "garbled" });
  }
});

describe("waking", () => {
  test("a release wakes the waiter by an event, with no timer due", async () => {
    const path = join(scratch(), "lock");
    const holder = await startHolder(path);
    const waiter = startNode(
      `import { scheduler, setTimeout } from "node:timers/promises";
       Object.getPrototypeOf(scheduler).wait = () => setTimeout(1e9);
       await (await import(args[1])).acquire(args[0], { onWait: () => setImmediate(console.log, "waiting") });
       console.log("got it"); process.exit();`,
      path,
      copyOfLock(),
    );
    await waiter.printed("waiting");
    holder.child.stdin.end();
    expect((await waiter.closed).stdout).toBe("waiting\ngot it\n");
  });

  test("polling takes over when no watch can be had", async () => {
    const path = join(scratch(), "lock");
    const holder = await startHolder(path);
    const watch = () => {
      throw Object.assign(new Error("no watches left"), { code: "ENOSPC" });
    };
    const lock = await acquire(path, {
      fs: { ...fs, watch },
      onWait: () => holder.child.stdin.end(),
    });
    expect(lock.held).toBe(true);
  });
});

describe.runIf(process.platform === "linux")("evidence from /proc", () => {
  test("a live holder is named with its user, command and age", async () => {
    const path = join(scratch(), "lock");
    const { pid } = await startHolder(path);
    expect(inspectLock(path)).toMatchObject({
      state: "held",
      holder: { pid },
      user: execFileSync("id", ["-un"], { encoding: "utf8" }).trim(),
      command: expect.stringMatching(/node|MainThread/),
      ageMs: expect.any(Number),
    });
  });

  async function zombieLock(path) {
    const { pid, end } = await startUncollected();
    fs.symlinkSync(`${HOST}:${pid}`, path);
    end();
    await expect.poll(() => inspectLock(path).state, { timeout: 30_000 }).not.toBe("held");
  }

  async function reusedLock(path) {
    fs.symlinkSync(`${HOST}:${start("cat", []).pid}`, path);
    const anHourAgo = Date.now() / 1000 - 3600;
    fs.lutimesSync(path, anHourAgo, anHourAgo);
  }

  test.each([
    ["zombie", zombieLock],
    ["pid-reused", reusedLock],
  ])("a %s lock is suspect, and broken only on request", async (reason, plant) => {
    const path = join(scratch(), "lock");
    await plant(path);
    expect(inspectLock(path)).toMatchObject({ state: "suspect", reason, blocking: true });
    await expect(acquire(path, { timeoutMs: 0 })).rejects.toThrow(
      new RegExp(`suspect \\(${reason}\\).* old.*by force`),
    );
    expect([breakLock(path), testLock(path) !== null]).toEqual([false, true]);
    (await acquire(path, { timeoutMs: 0, breakSuspect: true })).release();
    await plant(path);
    expect([breakLock(path, { breakSuspect: true }), isThere(path)]).toEqual([true, false]);
  });
});
