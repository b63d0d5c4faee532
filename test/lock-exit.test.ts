import { join } from "node:path";
import { acquire, inspectLock } from "hgkit";
import { describe, expect, test } from "vitest";
import { isThere } from "./support/locks.ts";
import { nodeArgs, PROJECT, start } from "./support/processes.ts";
import { scratch } from "./support/scratch.ts";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"];
const TURN = "await new Promise(setImmediate);";
const TAKE = "const lock = hgkit.acquireSync(args[0]);";
const HOLD = `${TAKE} ${TURN} console.log("held");`;
const STAY = "process.stdin.resume();";
const TERM = 'process.kill(process.pid, "SIGTERM");';

function program(code, ...more) {
  const path = join(scratch(), "lock");
  const args = nodeArgs(`import fs from "node:fs"; ${code}`, path, ...more);
  return { ...start(process.execPath, args, { cwd: `${PROJECT}test` }), path };
}

async function signalled(code, signal = "SIGTERM") {
  const holder = program(code);
  await holder.printed("held");
  holder.kill(signal);
  return holder;
}

describe("a process that ends releases its locks", () => {
  test.each([
    ["runs out of work", "", 0],
    ["calls exit", "process.exit(7);", 7],
    ["throws", 'setImmediate(() => { throw new Error("boom"); });', 1],
    ["leaves a rejection", 'Promise.reject(new Error("boom"));', 1],
  ])("when it %s", async (_name, ending, code) => {
    const { closed, path } = program(HOLD + ending);
    expect(await closed).toMatchObject({ code, stdout: "held\n" });
    expect(isThere(path)).toBe(false);
  });

  test.each(SIGNALS)("on %s, and still ends by it", async (signal) => {
    const { exited, path } = await signalled(HOLD + STAY, signal);
    expect([await exited, isThere(path)]).toEqual([{ code: null, signal }, false]);
  });

  test("after the program's own exit handlers", async () => {
    const handler = 'process.on("exit", () => console.log(hgkit.inspectLock(args[0]).state));';
    const { closed, path } = program(handler + HOLD + handler);
    expect([(await closed).stdout, isThere(path)]).toEqual(["held\nheld\nheld\n", false]);
  });
});

describe("a lock is left stale while the process may write yet", () => {
  // Opening a FIFO occupies the thread pool until a reader comes.
  const PENDING = `const fifo = args[0] + ".fifo";
    (await import("node:child_process")).execFileSync("mkfifo", [fifo]);
    fs.promises.writeFile(fifo, "x");`;
  const LOOK = "() => console.log(hgkit.inspectLock(args[0]).state)";

  test.each([
    ["a write is under way at exit", 'fs.writeFile(args[0] + "x", "", () => {}); process.exit();'],
    ["a write is under way at a signal", PENDING + TERM],
    [
      "a worker is listened to",
      'new (await import("node:worker_threads")).Worker("for(;;);", { eval: true, execArgv: [] }).on("message", () => {}); process.exit();',
    ],
    ["an exit handler is to come", `process.on("exit", ${LOOK}); process.exit();`],
    ["signal-exit is to come", `(await import("signal-exit")).onExit(${LOOK}); process.exit();`],
  ])("%s", async (_name, ending) => {
    const { closed, path } = program(HOLD + ending);
    expect((await closed).stdout).not.toContain("free");
    expect(inspectLock(path).state).toBe("stale");
  });
});

describe("a signal is not lost", () => {
  const SLOW = `async () => { ${TURN} ${TURN} }`;

  test.each([
    ["in a synchronous section", `hgkit.withLockSync(args[0], () => { ${TERM} for (;;); });`],
    ["just before a release", `${HOLD} ${TERM} lock.release();`],
    ["just after one", `${HOLD} lock.release(); ${TERM}`],
    ["before a synchronous lock", `${HOLD} lock.release(); ${TERM} hgkit.acquireSync(args[0]);`],
    ["as a holder runs out of work", HOLD + TERM],
    ["at the end of a section", `await hgkit.withLock(args[0], async () => { ${TURN} ${TERM} });`],
    ["in work that follows a section", `await hgkit.withLock(args[0], ${SLOW}); ${TERM} for (;;);`],
    [
      "in a callback that follows a release",
      `${HOLD} lock.release(); await fs.promises.stat("."); ${TERM}
       for (const end = performance.now() + 20; performance.now() < end; );`,
    ],
    [
      "when the program's handler raises it again",
      `${HOLD} process.once("SIGTERM", () => { ${TERM} }); ${TERM} ${STAY}`,
    ],
  ])("%s", async (_name, code) => {
    expect((await program(code).exited).signal).toBe("SIGTERM");
  });

  test.each([
    "hgkit.withLockSync(args[0], () => {})",
    "await hgkit.withLock(args[0], () => {})",
    "(await hgkit.acquire(args[0])).release()",
  ])("in an endless loop of %s", async (call) => {
    const code = `${TAKE} ${TURN} lock.release(); for (const _ of "abc") ${call}; console.log("held"); for (;;) ${call};`;
    expect((await (await signalled(code)).exited).signal).toBe("SIGTERM");
  });

  test.each(SIGNALS)("%s, while acquireSync waits with another lock held", async (signal) => {
    const busy = join(scratch(), "lock");
    await acquire(busy);
    const block = 'hgkit.acquireSync(args[1], { onWait: () => console.log("waiting") });';
    const waiter = program(HOLD + block, busy);
    await waiter.printed("waiting");
    expect((await waiter.kill(signal)).signal).toBe(signal);
  });

  const POLITE =
    'process.on("SIGTERM", () => process.listenerCount("SIGTERM") === 1 && process.exit(7));';

  test.each([POLITE + HOLD, `${TAKE} ${TURN} ${POLITE} console.log("held");`])(
    "beside a handler that acts only when it is the last: %#",
    async (code) => {
      const { exited, path } = await signalled(code + STAY);
      expect([(await exited).code, isThere(path)]).toEqual([7, false]);
    },
  );

  test("beside signal-exit, whose callbacks still have the lock", async () => {
    const theirs = 'import { onExit } from "signal-exit"; onExit(() => console.log(lock.held));';
    const { closed } = await signalled(theirs + HOLD + STAY);
    expect(await closed).toMatchObject({ signal: "SIGTERM", stdout: "held\ntrue\n" });
  });
});

test.each(["on", "once"])("a program with its own `%s` handler keeps its lock", async (add) => {
  const handler = `process.${add}("SIGINT", () => setImmediate(() => console.log("kept", lock.held)));`;
  const holder = await signalled(handler + HOLD + STAY, "SIGINT");
  await holder.printed("kept true");
  expect(isThere(holder.path)).toBe(true);
  holder.child.stdin.end();
  expect([(await holder.exited).code, isThere(holder.path)]).toEqual([0, false]);
});

test("releaseOnSignal: false adds no signal listener", async () => {
  const code = `await hgkit.acquire(args[0], { releaseOnSignal: false }); ${TURN} ${TURN}
    console.log(process.eventNames().filter((name) => /^SIG/.test(name)));`;
  expect((await program(code).closed).stdout).toBe("[]\n");
});

test("a program that holds no lock is left as it was", async () => {
  const code = `import { executionAsyncId } from "node:async_hooks";
    const look = async () => JSON.stringify([
      process.eventNames().map((name) => [name, process.listenerCount(name)]).sort(),
      process.getActiveResourcesInfo(),
      Reflect.ownKeys(globalThis).length,
      String(process.kill),
      // Promises have ids only while an async context is tracked.
      await Promise.resolve().then(executionAsyncId) === await Promise.resolve().then(executionAsyncId),
    ]);
    ${TURN} ${TURN}
    const before = await look();
    fs.mkdirSync(args[0] + "/.hg", { recursive: true });
    const repo = hgkit.Repository.open(args[0]);
    await Promise.all([1, 2].map(() => repo.withLocks(async () => { ${TURN} ${TURN} })));
    await repo.withLocks(() => {});
    ${TURN} ${TURN}
    const after = await look();
    console.log(before === after || before + after);`;
  expect((await program(code).closed).stdout).toBe("true\n");
});

test("timers that were mocked before hgkit was loaded don't stop a wait", async () => {
  const code = `import { mock } from "node:test"; mock.timers.enable();
    const { acquire } = await import("hgkit/lock");
    await acquire(process.argv[1]);
    await acquire(process.argv[1], { timeoutMs: 20 }).catch(({ code }) => console.log(code));`;
  const args = ["--input-type=module", "--eval", code, join(scratch(), "lock")];
  expect((await start(process.execPath, args).closed).stdout).toBe("LOCK_HELD\n");
});
