import { describe, expect, onTestFinished, test, vi } from "vitest";
import { needs } from "../../../test/support/needs.ts";
import {
  acquire,
  acquireSync,
  LockHeldError,
  LockLostError,
  withLock,
  withLockSync,
} from "../src/index.ts";
import { ALIVE, DEAD, disk, intercept, OURS, PATH, withoutSymlinks } from "./support.ts";

needs("Unix");

describe.each([
  ["acquire", acquire],
  ["acquireSync", async (path, options) => acquireSync(path, options)],
])("%s", (_name, take) => {
  test("makes a symlink that names this process", async () => {
    const fs = disk();
    const lock = await take(PATH, { fs });
    expect([lock.held, fs.readlinkSync(PATH)]).toEqual([true, OURS]);
    lock.release();
    expect([lock.held, fs.readdirSync("/repo")]).toEqual([false, []]);
  });

  test("falls back to an exclusive file", async () => {
    const fs = withoutSymlinks(disk());
    const lock = await take(PATH, { fs });
    expect(fs.readFileSync(PATH, "utf8")).toBe(OURS);
    await expect(take(PATH, { fs, timeoutMs: 0 })).rejects.toThrow(LockHeldError);
    lock.release();
    expect(fs.readdirSync("/repo")).toEqual([]);
  });

  test("times out, naming the holder and what is locked, having reported the wait once", async () => {
    const onWait = vi.fn();
    const options = { fs: disk({ lock: ALIVE }), timeoutMs: 30, description: "the mirror", onWait };
    await expect(take(PATH, options)).rejects.toMatchObject({
      code: "LOCK_HELD",
      path: PATH,
      holder: { pid: process.ppid },
      message: expect.stringMatching(/timed out .* the mirror .*held by process/),
    });
    expect(onWait.mock.calls).toEqual([[expect.objectContaining({ state: "held" })]]);
  });

  test("doesn't report a wait shorter than warnAfterMs", async () => {
    const onWait = vi.fn();
    const options = { fs: disk({ lock: ALIVE }), timeoutMs: 10, warnAfterMs: 600_000, onWait };
    await expect(take(PATH, options)).rejects.toThrow(LockHeldError);
    expect(onWait).not.toHaveBeenCalled();
  });

  test("gets the lock when the holder leaves", async () => {
    const fs = disk({ lock: ALIVE });
    const lock = await take(PATH, { fs, timeoutMs: Infinity, onWait: () => fs.unlinkSync(PATH) });
    expect(lock.held).toBe(true);
  });

  test("reports the end of a wait that was reported, and of no other", async () => {
    const [fs, onWaitEnd] = [disk({ lock: ALIVE }), vi.fn()];
    const options = { fs, onWaitEnd, onWait: () => fs.unlinkSync(PATH) };
    (await take(PATH, options)).release();
    (await take(PATH, options)).release();
    expect(onWaitEnd.mock.calls).toEqual([[expect.any(Number)]]);
  });

  test("takes a lock that has come free when a timeout signal ends the wait", async () => {
    const [fs, controller] = [
      { ...disk({ lock: ALIVE }), watch: undefined },
      new AbortController(),
    ];
    const onWait = () => {
      fs.unlinkSync(PATH);
      controller.abort(new DOMException("", "TimeoutError"));
    };
    expect((await take(PATH, { fs, onWait, signal: controller.signal })).held).toBe(true);
  });

  test("times out in real time while the program's clock is faked", async () => {
    vi.useFakeTimers();
    onTestFinished(() => void vi.useRealTimers());
    const options = { fs: disk({ lock: ALIVE }), timeoutMs: 20 };
    await expect(take(PATH, options)).rejects.toThrow("timed out");
  });

  test("ends with the signal's reason, before or during the wait", async () => {
    const free = disk();
    await expect(take(PATH, { fs: free, signal: AbortSignal.abort("early") })).rejects.toBe(
      "early",
    );
    expect(free.readdirSync("/repo")).toEqual([]);
    const controller = new AbortController();
    const onWait = () => controller.abort("late");
    const waiting = take(PATH, { fs: disk({ lock: ALIVE }), signal: controller.signal, onWait });
    await expect(waiting).rejects.toBe("late");
  });

  test("breaks a dead holder's lock, and its dead guards", async () => {
    const fs = disk({ lock: DEAD, "lock.break": DEAD, "lock.break.break": DEAD });
    await take(PATH, { fs, timeoutMs: 0 });
    expect([fs.readdirSync("/repo"), fs.readlinkSync(PATH)]).toEqual([["lock"], OURS]);
  });

  test("leaves a lock with our PID that was there before", async () => {
    await expect(take(PATH, { fs: disk({ lock: OURS }), timeoutMs: 0 })).rejects.toThrow(
      "this very process",
    );
  });

  test.each([-1, Number.NaN, "5"])("refuses the timeout %s", async (timeoutMs) => {
    await expect(take(PATH, { fs: disk(), timeoutMs })).rejects.toMatchObject({
      code: "LOCK_USAGE",
    });
  });
});

test("a lock that keeps vanishing is tried five times", () => {
  const real = disk();
  let creates = 0;
  const fs = intercept(real, (name, [, path], proceed) => {
    if (name !== "symlink") return proceed();
    creates++;
    real.symlinkSync(ALIVE, path);
    try {
      return proceed();
    } finally {
      real.unlinkSync(path);
    }
  });
  expect(() => acquireSync(PATH, { fs, timeoutMs: 0 })).toThrow("busy: it keeps changing hands");
  expect(creates).toBe(5);
});

describe("tasks of one process", () => {
  test("are served one at a time in arrival order, around those that give up", async () => {
    const fs = disk();
    const warning = vi.fn();
    process.once("warning", warning);
    const { signal } = new AbortController();
    const quitter = new AbortController();
    const log = [];
    const first = await acquire(PATH, { fs });
    const tasks = Array.from({ length: 300 }, (_, task) => {
      const section = async () => {
        log.push(task);
        await new Promise(setImmediate);
        log.push(task);
      };
      return withLock(PATH, section, { fs, signal: task % 3 ? signal : quitter.signal });
    });
    quitter.abort();
    first.release();
    await Promise.allSettled(tasks);
    expect(log).toEqual(
      [...tasks.keys()].filter((task) => task % 3).flatMap((task) => [task, task]),
    );
    expect(warning).not.toHaveBeenCalled();
  });

  test("a single attempt doesn't jump the line", async () => {
    const fs = disk();
    const first = await acquire(PATH, { fs });
    const second = acquire(PATH, { fs });
    first.release();
    await expect(acquire(PATH, { fs, timeoutMs: 0 })).rejects.toThrow(LockHeldError);
    expect((await second).held).toBe(true);
  });
});

describe("a handle", () => {
  test("counts re-entry, and releasing one twice takes nothing from another", () => {
    const fs = disk();
    const outer = acquireSync(PATH, { fs });
    const inner = outer.reenter();
    inner.release();
    inner.release();
    expect([outer.held, inner.held, fs.readlinkSync(PATH)]).toEqual([true, false, OURS]);
    outer.release();
    expect(() => outer.reenter()).toThrow("has been released");
    const next = acquireSync(PATH, { fs, timeoutMs: 0 });
    outer.release();
    expect(() => next.assertHeld()).not.toThrow();
  });

  test("calls onRelease before the removal and afterRelease after it, whatever they throw", () => {
    const fs = disk();
    const log = [];
    const note = (name) => () => {
      log.push([name, fs.readdirSync("/repo")]);
      throw new Error(name);
    };
    const lock = acquireSync(PATH, { fs, onRelease: note("before") });
    lock.afterRelease(note("after"));
    lock.afterRelease(note("last"));
    expect(() => lock.release()).toThrow("before");
    expect(log).toEqual([
      ["before", ["lock"]],
      ["after", []],
      ["last", []],
    ]);
  });

  test("stays synchronous when its callbacks are async", () => {
    const section = (lock) => lock.afterRelease(async () => {}) ?? "value";
    expect(withLockSync(PATH, section, { fs: disk(), onRelease: async () => {} })).toBe("value");
  });

  test("works with `using`", () => {
    const fs = disk();
    {
      using lock = acquireSync(PATH, { fs });
      expect(lock.held).toBe(true);
    }
    expect(fs.readdirSync("/repo")).toEqual([]);
  });

  test("outlasts an async section given to withLockSync by mistake", async () => {
    const section = async (lock) => {
      await new Promise(setImmediate);
      return lock.held;
    };
    expect(await withLockSync(PATH, section, { fs: disk() })).toBe(true);
  });
});

describe("a lost lock", () => {
  const steal = (fs) => {
    fs.unlinkSync(PATH);
    fs.symlinkSync(ALIVE, PATH);
  };

  test("is reported once by release, and left to its new holder", () => {
    const fs = disk();
    const lock = acquireSync(PATH, { fs });
    steal(fs);
    expect(() => lock.assertHeld()).toThrow(LockLostError);
    expect(lock.held).toBe(false);
    expect(() => lock.release()).toThrow(LockLostError);
    lock.release();
    expect(fs.readlinkSync(PATH)).toBe(ALIVE);
  });

  test("is noticed when another task of ours has taken it since", () => {
    const fs = disk();
    const first = acquireSync(PATH, { fs });
    fs.unlinkSync(PATH);
    const second = acquireSync(PATH, { fs });
    expect(() => first.release()).toThrow(LockLostError);
    expect(() => second.release()).not.toThrow();
  });

  test("doesn't hide the section's own error", async () => {
    const fs = disk();
    const failure = new Error("section");
    const section = async () => {
      steal(fs);
      throw failure;
    };
    await expect(withLock(PATH, section, { fs })).rejects.toBe(failure);
    expect(failure.suppressed).toBeInstanceOf(LockLostError);
  });
});

describe("a call that is cancelled as its lock comes", () => {
  test.each([
    ["acquire", (options) => acquire(PATH, options)],
    ["withLock", (options) => withLock(PATH, () => expect.unreachable("began"), options)],
  ])("%s rejects, and leaves nothing", async (_name, call) => {
    const [fs, controller] = [disk(), new AbortController()];
    const calling = call({ fs, signal: controller.signal });
    controller.abort("enough");
    await expect(calling).rejects.toBe("enough");
    expect(fs.readdirSync("/repo")).toEqual([]);
  });

  test("so does withLockSync", () => {
    const [fs, controller] = [disk({ lock: ALIVE }), new AbortController()];
    const onWaitEnd = () => controller.abort(new Error("enough"));
    const options = { fs, signal: controller.signal, onWait: () => fs.unlinkSync(PATH), onWaitEnd };
    expect(() => withLockSync(PATH, () => expect.unreachable("began"), options)).toThrow("enough");
    expect(fs.readdirSync("/repo")).toEqual([]);
  });
});
