import { join } from "node:path";
import { acquire, inspectLock } from "hgkit";
import { describe, expect, test } from "vitest";
import { isThere } from "../support/locks.ts";
import { needs } from "../support/needs.ts";
import { nodeArgs, PROJECT, start } from "../support/processes.ts";
import { scratch } from "../support/scratch.ts";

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
    needs("Unix");
    const { exited, path } = await signalled(HOLD + STAY, signal);
    expect([await exited, isThere(path)]).toEqual([{ code: null, signal }, false]);
  });

  test("after the program's own exit handlers", async () => {
    const handler = 'process.on("exit", () => console.log(hgkit.inspectLock(args[0]).state));';
    const { closed, path } = program(handler + HOLD + handler);
    expect([(await closed).stdout, isThere(path)]).toEqual(["held\nheld\nheld\n", false]);
  });
});

const LOOK = "() => console.log(hgkit.inspectLock(args[0]).state)";
const WORKER = 'new (await import("node:worker_threads")).Worker';

describe.each([
  ["exit", "process.exit(3);", { code: 3 }],
  [
    "an uncaught error",
    'throw new Error("boom");',
    { code: 1, stderr: expect.stringContaining("boom") },
  ],
  ["SIGTERM", `${TERM} ${STAY}`, { signal: "SIGTERM" }],
  ["the end of its work", "process.exitCode = 3;", { code: 3 }],
])("at %s, the lock is released", (name, ending, expected) => {
  const atExit = name === "SIGTERM" ? "" : "held\n";

  test.each([
    ["after a finished file call", 'await fs.promises.stat(".");', ""],
    ["after a finished write", 'await fs.promises.writeFile(args[0] + "x", "");', ""],
    [
      "beside an idle worker",
      `${WORKER}("require('worker_threads').parentPort.once('message', () => {})", { eval: true, execArgv: [] }).on("message", () => {})${name.includes("work") ? ".unref()" : ""};`,
      "",
    ],
    ["after a later exit listener", `process.on("exit", ${LOOK});`, atExit],
    ["after two, once each", `process.once("exit", ${LOOK}).on("exit", ${LOOK});`, atExit + atExit],
    ["after signal-exit 4", `(await import("signal-exit")).onExit(${LOOK});`, "held\n"],
    [
      "after signal-exit 3",
      `(await import("signal-exit-3")).default(${LOOK}, { alwaysLast: true });`,
      "held\n",
    ],
    [
      "in a section straight after another",
      `lock.release(); ${TURN} ${TURN} ${TURN} await hgkit.acquire(args[0]); await fs.promises.stat(".");`,
      "",
    ],
  ])("%s", async (_name, before, said) => {
    needs("Unix");
    const { closed, path } = program(HOLD + before + ending);
    expect(await closed).toMatchObject({ ...expected, stdout: `held\n${said}` });
    expect(isThere(path)).toBe(false);
  });
});

test.each([
  [
    "the thread pool",
    '(await import("node:crypto")).pbkdf2("a", "b", 2e9, 32, "sha512", () => {});',
  ],
  ["a worker", `${WORKER}("for(;;);", { eval: true, execArgv: [] });`],
])("%s only computes, so a signal releases the lock", async (_name, work) => {
  needs("Unix");
  const { exited, path } = program(HOLD + work + TERM + STAY);
  expect([(await exited).signal, isThere(path)]).toEqual(["SIGTERM", false]);
});

test("a write that is under way at exit ends before the release", async () => {
  const code = `const fd = fs.openSync(args[0] + "x", "w");
    const lock = await hgkit.acquire(args[0], { onRelease: () => console.log(fs.fstatSync(fd).size) });
    fs.write(fd, Buffer.alloc(2 ** 25), () => {});
    process.exit();`;
  const { closed, path } = program(code);
  expect([(await closed).stdout, isThere(path)]).toEqual([`${2 ** 25}\n`, false]);
});

describe("a lock is left stale while the process may write yet", () => {
  // Opening a FIFO occupies the thread pool until a reader comes.
  const PENDING = `const fifo = args[0] + ".fifo";
    (await import("node:child_process")).execFileSync("mkfifo", [fifo]);
    fs.promises.writeFile(fifo, "x");`;
  const BUSY = `${WORKER}("for(;;);", { eval: true, execArgv: [] })`;

  test.each([
    ["a write is under way at a signal", PENDING + TERM],
    ["a worker is listened to", `${BUSY}.on("message", () => {}); process.exit();`],
    [
      "a worker goes on writing unheard",
      `${WORKER}('for (;;) require("fs").writeFileSync(require("worker_threads").workerData, "x");',
        { eval: true, execArgv: [], workerData: args[0] + "x" });
      while (!fs.existsSync(args[0] + "x")); process.exit();`,
    ],
  ])("%s", async (_name, ending) => {
    needs("Unix");
    const { closed, path } = program(HOLD + ending);
    await closed;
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
    [
      "before two synchronous sections",
      `${HOLD} ${TERM} lock.release(); for (const _ of "ab") hgkit.withLockSync(args[0], () => {});`,
    ],
    ["as a holder runs out of work", HOLD + TERM],
    ["at the end of a section", `await hgkit.withLock(args[0], async () => { ${TURN} ${TERM} });`],
    ["in work that follows a section", `await hgkit.withLock(args[0], ${SLOW}); ${TERM} for (;;);`],
    [
      "in a callback that follows a release",
      `${HOLD} lock.release(); await fs.promises.stat("."); ${TERM}
       for (const end = performance.now() + 20; performance.now() < end; );`,
    ],
    [
      "in an immediate that follows a release",
      `${HOLD} lock.release(); setImmediate(() => { ${TERM} });`,
    ],
    [
      "in the turn after that",
      `${HOLD} lock.release(); ${TURN} await fs.promises.stat("."); ${TERM}`,
    ],
    [
      "when a handler raises it again if none is left",
      `${HOLD} process.once("SIGTERM", () => { if (process.listenerCount("SIGTERM") === 0) ${TERM} }); ${TERM} ${STAY}`,
    ],
    [
      "when the program's handler raises it again",
      `${HOLD} process.once("SIGTERM", () => { ${TERM} }); ${TERM} ${STAY}`,
    ],
  ])("%s", async (_name, code) => {
    needs("Unix");
    expect((await program(code).exited).signal).toBe("SIGTERM");
  });

  test.each([
    "hgkit.withLockSync(args[0], () => {})",
    "await hgkit.withLock(args[0], () => {})",
    "(await hgkit.acquire(args[0])).release()",
  ])("in an endless loop of %s", async (call) => {
    needs("Unix");
    const code = `${TAKE} ${TURN} lock.release(); for (const _ of "abc") ${call}; console.log("held"); for (;;) ${call};`;
    expect((await (await signalled(code)).exited).signal).toBe("SIGTERM");
  });

  test.each(SIGNALS)("%s, while acquireSync waits with another lock held", async (signal) => {
    needs("Unix");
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
      needs("Unix");
      const { exited, path } = await signalled(code + STAY);
      expect([(await exited).code, isThere(path)]).toEqual([7, false]);
    },
  );

  test("beside signal-exit, whose callbacks still have the lock", async () => {
    needs("Unix");
    const theirs = 'import { onExit } from "signal-exit"; onExit(() => console.log(lock.held));';
    const { closed } = await signalled(theirs + HOLD + STAY);
    expect(await closed).toMatchObject({ signal: "SIGTERM", stdout: "held\ntrue\n" });
  });
});

test.each([
  `process.once("SIGTERM", () => { ${TERM} });`,
  `process.on("SIGTERM", () => setImmediate(() => { process.removeAllListeners("SIGTERM"); ${TERM} }));`,
])("a handler that raises the signal again has the lock released: %s", async (handler) => {
  needs("Unix");
  const { exited, path } = await signalled(handler + HOLD + STAY);
  expect([(await exited).signal, isThere(path)]).toEqual(["SIGTERM", false]);
});

test.each([
  "",
  'import { onExit } from "signal-exit"; onExit(() => {});',
  'import onExit from "signal-exit-3"; onExit(() => {});',
])("Ctrl-C ends acquireSync, and releases the other locks: %j", async (imports) => {
  needs("Unix");
  const busy = join(scratch(), "lock");
  await acquire(busy);
  const block = 'hgkit.acquireSync(args[1], { onWait: () => console.log("waiting") });';
  const waiter = program(imports + TAKE + block, busy);
  await waiter.printed("waiting");
  expect([(await waiter.kill("SIGINT")).signal, isThere(waiter.path)]).toEqual(["SIGINT", false]);
});

test.each(["prependListener", "prependOnceListener"])(
  "a handler that is added by %s decides too",
  async (add) => {
    needs("Unix");
    const handler = `process.${add}("SIGTERM", () => setImmediate(() => console.log("kept", lock.held)));`;
    await program(HOLD + handler + TERM + STAY).printed("kept true");
  },
);

test.each(["on", "once"])("a program with its own `%s` handler keeps its lock", async (add) => {
  needs("Unix");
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
