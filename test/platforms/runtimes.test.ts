/** A contended lock works on each runtime, and under Node's permission model. So does a loan. */
import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { acquire } from "hgkit";
import { describe, expect, test } from "vitest";
import { describeWithHg, hg, hgInit } from "../support/hg.ts";
import { open } from "../support/lending.ts";
import { describeNeeding } from "../support/needs.ts";
import { nodeArgs, PROJECT, start } from "../support/processes.ts";
import { RIGS } from "../support/rigs.ts";
import { bareRepository, scratch, writeFiles } from "../support/scratch.ts";

const PRELUDE = `import fs from "node:fs"; import process from "node:process";
  import { setTimeout as sleep } from "node:timers/promises";
  import * as hgkit from ${JSON.stringify(`${PROJECT}dist/index.js`)};
  const path = process.env.FOLDER + "/lock", counter = process.env.FOLDER + "/counter";
  const read = () => Number(fs.readFileSync(counter, "utf8"));`;
const HOLD = 'await hgkit.acquire(path); await sleep(1); console.log("held"); await sleep(1e6);';

/** Puts a process on one core, where a thread that wakes doesn't displace the one that is running. */
function keepOtherThreadsWaiting(pid) {
  const [, core] = readFileSync("/proc/self/status", "utf8").match(/Cpus_allowed_list:\s*(\d+)/);
  spawnSync("taskset", ["--all-tasks", "--pid", "--cpu-list", core, String(pid)]);
  spawnSync("chrt", ["--all-tasks", "--batch", "--pid", "0", String(pid)]);
}

function behaves(program, flagsFor = () => []) {
  function run(folder, code, loan = {}) {
    const name = `${Math.random()}.mjs`;
    writeFiles(folder, { [name]: PRELUDE + code });
    const env = {
      ...loan,
      FOLDER: folder,
      NO_COLOR: "1",
      DENO_NO_UPDATE_CHECK: "1",
      DO_NOT_TRACK: "1",
    };
    return start(program, [...flagsFor(folder), join(folder, name)], { cwd: folder, env });
  }
  const left = (folder) => readdirSync(folder).filter((name) => name.startsWith("lock"));

  test.each([
    ["withLock", "await hgkit.withLock(path, update)"],
    [
      "withLockSync",
      "hgkit.withLockSync(path, () => fs.writeFileSync(counter, String(read() + 1)))",
    ],
    ["a repository's nested calls", "await repo.withWlock(() => repo.withLocks(update))"],
  ])("processes exclude each other by %s", async (_name, call) => {
    const folder = bareRepository({ counter: "0" });
    const code = `const repo = hgkit.Repository.open(process.env.FOLDER);
      const update = async () => { const seen = read(); await sleep(1); fs.writeFileSync(counter, String(seen + 1)); };
      await Promise.all([1, 2].map(async () => { for (let turn = 0; turn < 10; turn++) ${call}; }));`;
    const ends = await Promise.all([1, 2].map(() => run(folder, code).closed));
    expect(ends).toMatchObject(Array(2).fill({ code: 0, stderr: "" }));
    expect(readFileSync(join(folder, "counter"), "utf8")).toBe("40");
  });

  test.each(["await hgkit.acquire", "hgkit.acquireSync"])(
    "%s waits, or times out",
    async (call) => {
      const folder = scratch();
      const ours = await acquire(join(folder, "lock"));
      const waiter = run(
        folder,
        `try { ${call}(path, { timeoutMs: 20 }); } catch (error) { console.log(error.code); }
       ${call}(path, { onWait: () => console.log("waiting") });`,
      );
      await waiter.printed("waiting");
      ours.release();
      expect(await waiter.closed).toMatchObject({ code: 0, stdout: "LOCK_HELD\nwaiting\n" });
      expect(left(folder)).toEqual([]);
    },
  );

  test.each([
    ["SIGKILL", ["lock"]],
    ["SIGTERM", []],
  ])("a holder that gets %s leaves %j, and the next gets in", async (signal, expected) => {
    const folder = scratch();
    const holder = run(folder, HOLD);
    await holder.printed("held");
    expect([(await holder.kill(signal)).signal, left(folder)]).toEqual([signal, expected]);
    const next = await run(folder, "await hgkit.acquire(path, { timeoutMs: 0 }); process.exit(3);")
      .closed;
    expect([next.code, next.stderr, left(folder)]).toEqual([3, "", []]);
  });

  test.each(["SIGTERM", "SIGINT", "SIGHUP"])(
    "a holder dies by %s, even if its main thread runs ahead",
    async (signal) => {
      const holder = run(scratch(), `process.on("exit", () => fs.writeSync(1, "exit")); ${HOLD}`);
      await holder.printed("held");
      keepOtherThreadsWaiting(holder.pid);
      await holder.kill(signal);
      expect(await holder.closed).toMatchObject({ signal, stdout: "held\n" });
    },
  );

  test("a holder that exits after a finished file call releases", async () => {
    const folder = scratch();
    const code =
      "await hgkit.acquire(path); await fs.promises.writeFile(counter, '1'); process.exit(3);";
    expect([(await run(folder, code).closed).code, left(folder)]).toEqual([3, []]);
  });

  test("a failure names its cause", async () => {
    const folder = scratch();
    symlinkSync("elsewhere:1", join(folder, "lock"));
    const code = `for (const each of [path, path + "s/lock"])
      await hgkit.acquire(each, { timeoutMs: 0 }).catch(({ message }) => console.log(message));`;
    expect((await run(folder, code).closed).stdout).toMatch(/other-host.*\n.*no such file/i);
  });

  return run;
}

function behavesAndLends(program, flagsFor) {
  const run = behaves(program, flagsFor);
  const OPEN = "const repo = hgkit.Repository.open(process.env.FOLDER);";
  const BORROW = ".withLocks(() => console.log('borrowed'), { timeoutMs: 0 })";

  describeWithHg("beside hg", () => {
    test.each([false, true])("hg borrows and reads, with commandServer: %s", async (served) => {
      const root = hgInit();
      const code = `const repo = hgkit.Repository.open(process.env.FOLDER, { commandServer: ${served} });
        const commit = ["commit", "-qAl-", "--config", "ui.timeout=0"];
        await repo.withLocks(() => repo.hg(commit, { input: "a message" }));
        console.log((await repo.hg(["log", "-T{desc}"])).stdout);`;
      const expected = { code: 0, stdout: "a message\n", stderr: "" };
      expect(await run(root, code).closed).toMatchObject(expected);
      expect(hg(root, "debuglocks")).toMatch(/lock: +free\nwlock: free/);
    });

    test("an editor finds no keys to wait for, and hg's message arrives", async () => {
      const root = hgInit();
      writeFiles(root, { file: "" });
      // Like vim, it turns to stderr for its keys.
      const code = `${OPEN} const env = { HGEDITOR: "cat <&2 && echo no keys >&2; false" };
        await repo.hg(["commit", "-A"], { env }).catch(({ stderr }) => console.log(stderr));`;
      expect((await run(root, code).closed).stdout).toMatch(/^no keys\n.*abort: edit failed/s);
    });

    test("hg may print more than a socket holds", async () => {
      const hook = "hooks.pre-root=head -c 3000000 /dev/zero; head -c 2000000 /dev/zero >&2";
      const code = `${OPEN} const ran = await repo.hg(["root", "-T", "", "--config", "${hook}"]);
        console.log(ran.stdout.lastIndexOf("\\0") + 1, ran.stderr.length);`;
      expect((await run(hgInit(), code).closed).stdout).toBe("3000000 2000000\n");
    });

    const BURST = `const copy = (input) => hgkit.runHg(["-"], { program: "cat", input });
      const burst = Array.from({ length: 100 }, () => copy("x").then(({ stdout }) => stdout));`;

    test("each of many commands at once has its output", async () => {
      const code = `${BURST} console.log((await Promise.all(burst)).join(""));`;
      expect((await run(scratch(), code).closed).stdout).toBe(`${"x".repeat(100)}\n`);
    });

    test("a burst with few descriptors ends, and the next command runs", async () => {
      const code = `import { spawnSync } from "node:child_process";
        spawnSync("prlimit", ["--nofile=128:128", "--pid", String(process.pid)]); ${BURST}
        const outputs = (await Promise.allSettled(burst)).flatMap(({ value }) => value ?? []);
        console.log(...new Set(outputs), (await copy("next")).stdout);`;
      expect((await run(scratch(), code).closed).stdout).toBe("x next\n");
    });

    test("hg finishes after its lender has exited", async () => {
      const root = hgInit();
      const hook = `hooks.precommit=echo begun; while [ -e /proc/$LENDER/cwd ]; do sleep 0.05; done; echo a && echo b >&2`;
      writeFiles(root, { file: "" });
      const code = `${OPEN} await repo.withLocks(() =>
        repo.hg(["commit", "-qAm", "whole", "--config", ${JSON.stringify(hook)}],
          { env: { LENDER: String(process.pid) }, onOutput: () => process.exit(3) }));`;
      expect((await run(root, code).closed).code).toBe(3);
      expect(await open(root).withLocks(() => hg(root, "log", "-T{desc}"))).toBe("whole");
    });

    test("a command server is used again, and lets the program end when it is idle", async () => {
      const code = `const repo = hgkit.Repository.open(process.env.FOLDER, { commandServer: true });
        const whoRuns = ["root", "-T''", "--config", "hooks.pre-root=echo $PPID"];
        const server = Number.parseInt((await repo.hg(whoRuns)).stdout);
        console.log(server === Number.parseInt((await repo.hg(whoRuns)).stdout));
        if (process.getActiveResourcesInfo().includes("Timeout")) process.exitCode = 1;
        process.on("exit", () => console.log(fs.readlinkSync(\`/proc/\${server}/cwd\`)));`;
      const root = hgInit();
      expect(await run(root, code).closed).toMatchObject({ code: 0, stdout: `true\n${root}\n` });
    });

    test("it lends to this Node", async () => {
      const root = hgInit();
      const borrower = nodeArgs(`await hgkit.Repository.open(args[0])${BORROW}`, root);
      const code = `import { spawnSync } from "node:child_process"; ${OPEN}
        await repo.withLocks(() => repo.lend((env) => spawnSync(${JSON.stringify(process.execPath)},
          ${JSON.stringify(borrower)}, { env, cwd: ${JSON.stringify(PROJECT)}, stdio: "inherit" })));`;
      expect(await run(root, code).closed).toMatchObject({ stdout: "borrowed\n", stderr: "" });
    });

    test("it borrows from this Node", async () => {
      const repo = open(hgInit());
      const borrow = (env) => run(repo.root, `${OPEN} await repo${BORROW}`, env).closed;
      const ending = await repo.withLocks(() => repo.lend(borrow));
      expect(ending).toMatchObject({ stdout: "borrowed\n", stderr: "" });
    });
  });
}

/** Without access to `/proc`. */
function confined(node) {
  const isStable = spawnSync(node, ["--permission", "--eval", "0"]).status === 0;
  const run = behaves(node, (folder) => [
    isStable ? "--permission" : "--experimental-permission",
    "--no-warnings",
    `--allow-fs-read=${PROJECT}*`,
    `--allow-fs-read=${folder}*`,
    `--allow-fs-write=${folder}*`,
  ]);

  test("a write that is under way at exit keeps the lock", async () => {
    const folder = scratch();
    const code = "await hgkit.acquire(path); fs.writeFile(counter, '1', () => {}); process.exit();";
    await run(folder, code).closed;
    expect(readdirSync(folder)).toContain("lock");
  });
}

describe("this Node, under its permission model", () => confined(process.execPath));

for (const [name, suite] of [
  ["node-20.5", behavesAndLends],
  ["node-22", behaves],
  ["node-24", behaves],
  ["node-26", behavesAndLends],
  ["node-26", confined],
  ["bun", behavesAndLends],
  ["deno", (deno) => behavesAndLends(deno, () => ["run", "--allow-all"])],
]) {
  const program = String(spawnSync(`${RIGS}runtimes.sh`, [name]).stdout ?? "").trim();
  const title = suite === confined ? `${name}, under its permission model` : name;
  describeNeeding(
    `${name} (test/rigs/runtimes.sh --install)`,
    program !== "",
    title,
    () => void suite(program),
  );
}
