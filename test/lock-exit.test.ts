import { join } from "node:path";
import { acquire } from "hgkit";
import { describe, expect, test } from "vitest";
import { isThere } from "./support/locks.ts";
import { nodeArgs, PROJECT, start, startNode } from "./support/processes.ts";
import { scratch } from "./support/scratch.ts";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"];
const HOLD = 'const lock = hgkit.acquireSync(args[0]); console.log("held");';
const STAY = "process.stdin.resume();";
const lockPath = () => join(scratch(), "lock");

describe("a process that ends releases its locks", () => {
  test.each([
    ["runs out of work", "", 0],
    ["calls exit", "process.exit(7);", 7],
    ["throws", 'setImmediate(() => { throw new Error("boom"); });', 1],
    ["leaves a rejection", 'Promise.reject(new Error("boom"));', 1],
  ])("when it %s", async (_name, ending, code) => {
    const path = lockPath();
    expect(await startNode(HOLD + ending, path).closed).toMatchObject({ code, stdout: "held\n" });
    expect(isThere(path)).toBe(false);
  });

  test.each(SIGNALS)("on %s, and still ends by it", async (signal) => {
    const path = lockPath();
    const holder = startNode(HOLD + STAY, path);
    await holder.printed("held");
    expect(await holder.kill(signal)).toEqual({ code: null, signal });
    expect(isThere(path)).toBe(false);
  });

  test("after a synchronous section that a signal arrived in", async () => {
    const path = lockPath();
    const code = `hgkit.withLockSync(args[0], (lock) => {
      process.kill(process.pid, "SIGTERM"); lock.assertHeld(); console.log("finished"); });`;
    expect(await startNode(code, path).closed).toMatchObject({
      signal: "SIGTERM",
      stdout: "finished\n",
    });
    expect(isThere(path)).toBe(false);
  });
});

test.each(["on", "once"])("a program with its own `%s` handler keeps its lock", async (add) => {
  const path = lockPath();
  const handler = `process.${add}("SIGINT", () => setImmediate(() => console.log("kept", lock.held)));`;
  const holder = startNode(handler + HOLD + STAY, path);
  await holder.printed("held");
  holder.kill("SIGINT");
  await holder.printed("kept true");
  expect(isThere(path)).toBe(true);
  holder.child.stdin.end();
  expect((await holder.exited).code).toBe(0);
  expect(isThere(path)).toBe(false);
});

describe("a process blocked in acquireSync", () => {
  const BLOCK = 'hgkit.acquireSync(args[1], { onWait: () => console.log("waiting") });';

  async function blocked(before) {
    const [own, busy] = [lockPath(), lockPath()];
    await acquire(busy);
    const waiter = startNode(before + BLOCK, own, busy);
    await waiter.printed("waiting");
    return { waiter, own };
  }

  test.each(SIGNALS)("ends on %s, also after an earlier lock", async (signal) => {
    const { waiter } = await blocked(`${HOLD} lock.release();`);
    expect((await waiter.kill(signal)).signal).toBe(signal);
  });

  test("releases its other locks on Ctrl-C", async () => {
    const { waiter, own } = await blocked(HOLD);
    expect((await waiter.kill("SIGINT")).signal).toBe("SIGINT");
    expect(isThere(own)).toBe(false);
  });

  test("ends on SIGTERM while it holds another lock", async () => {
    const { waiter } = await blocked(HOLD);
    expect((await waiter.kill("SIGTERM")).signal).toBe("SIGTERM");
  });

  test("cleans up after a signal again once the wait is over", async () => {
    const [own, busy] = [lockPath(), lockPath()];
    const lock = await acquire(busy);
    const waiter = startNode(`${HOLD + BLOCK + STAY} console.log("both");`, own, busy);
    await waiter.printed("waiting");
    lock.release();
    await waiter.printed("both");
    expect((await waiter.kill("SIGINT")).signal).toBe("SIGINT");
    expect([isThere(own), isThere(busy)]).toEqual([false, false]);
  });
});

test("an idle library keeps no process alive, and takes its signal listeners away", async () => {
  const code = `
    const first = await hgkit.acquire(args[0]);
    const second = hgkit.acquire(args[0]);
    await hgkit.acquire(args[0], { timeoutMs: 5 }).catch(() => {});
    first.release();
    (await second).release();
    while (process.listenerCount("SIGINT") > 0) await new Promise(setImmediate);`;
  expect(await startNode(code, lockPath()).closed).toMatchObject({ code: 0, stderr: "" });
});

test("the program's exit handlers still have the lock", async () => {
  const code = `${HOLD} process.on("exit", () => console.log(hgkit.inspectLock(args[0]).state));`;
  expect((await startNode(code, lockPath()).closed).stdout).toBe("held\nheld\n");
});

test("a handler that raises the signal again ends the process", async () => {
  const path = lockPath();
  const code = `${HOLD} const timer = setInterval(() => {}, 1000);
    process.once("SIGTERM", () => { clearInterval(timer); process.kill(process.pid, "SIGTERM"); });
    setImmediate(console.log, "ready");`;
  const holder = startNode(code, path);
  await holder.printed("ready");
  expect([(await holder.kill("SIGTERM")).signal, isThere(path)]).toEqual(["SIGTERM", false]);
});

test.each(["hgkit.withLockSync", "await hgkit.withLock"])(
  "a loop of %s that never yields can be interrupted",
  async (call) => {
    const code = `for (let said = false; ; ) {
    ${call}(args[0], () => {});
    if (!said && process.listenerCount("SIGINT") === 0) said = !console.log("looping");
  }`;
    const looper = startNode(code, lockPath());
    await looper.printed("looping");
    expect((await looper.kill("SIGINT")).signal).toBe("SIGINT");
  },
);

describe("beside signal-exit", () => {
  const beside = (callback, code, ...paths) => {
    const args = nodeArgs(
      `import { onExit } from "signal-exit"; onExit(${callback}); ${code}`,
      ...paths,
    );
    return start(process.execPath, args, { cwd: `${PROJECT}test` });
  };

  test("its callbacks run too", async () => {
    const path = lockPath();
    const holder = beside('() => console.log("theirs")', HOLD + STAY, path);
    await holder.printed("held");
    holder.kill("SIGTERM");
    expect(await holder.closed).toMatchObject({ signal: "SIGTERM", stdout: "held\ntheirs\n" });
    expect(isThere(path)).toBe(false);
  });

  test("a process that it spares keeps its lock", async () => {
    const holder = beside(
      '() => Boolean(setImmediate(() => console.log("kept", lock.held)))',
      HOLD + STAY,
      lockPath(),
    );
    await holder.printed("held");
    holder.kill("SIGTERM");
    expect((await holder.printed(/kept (\w+)/))[1]).toBe("true");
  });

  test.each(["", HOLD])("Ctrl-C ends acquireSync after %j", async (before) => {
    const [own, busy] = [lockPath(), lockPath()];
    await acquire(busy);
    const waiter = beside(
      "() => {}",
      `${before} hgkit.acquireSync(args[1], { onWait: () => console.log("waiting") });`,
      own,
      busy,
    );
    await waiter.printed("waiting");
    expect([(await waiter.kill("SIGINT")).signal, isThere(own)]).toEqual(["SIGINT", false]);
  });
});
