import { describe, expect, test, vi } from "vitest";
import { needs } from "../../../test/support/needs.ts";
import {
  acquire,
  acquireSync,
  breakLock,
  LockError,
  LockUnavailableError,
  withLock,
} from "../src/index.ts";
import { ALIVE, DEAD, disk, errno, intercept, OURS, PATH, withoutSymlinks } from "./support.ts";

needs("Unix");

// Retries are counted here, not timed.
vi.mock("../../system/src/clock.ts", async (original) => ({
  ...(await original()),
  sleepSync() {},
}));

const ANY_CALL = ["EIO", "EACCES", "EPERM", "EBUSY", "ENOMEM", "EINTR"];
const WRITES = ["ENOSPC", "EDQUOT", "EROFS"];
const PLAUSIBLE = {
  symlink: [...WRITES, "ENOSYS", "ENOTSUP", "ENOENT", "ENOTDIR", "ELOOP", "ENAMETOOLONG", "ESTALE"],
  create: [...WRITES, "EMFILE", "ENFILE", "ENOENT", "ENOTDIR", "ELOOP", "ESTALE"],
  open: ["EMFILE", "ENFILE"],
  writeFile: [...WRITES, "ESTALE"],
  close: WRITES,
  read: ["EAGAIN"],
  readlink: ["ENOTDIR", "ELOOP"],
  lstat: ["ENOTDIR", "ELOOP"],
  unlink: ["EROFS"],
};

function prepared(mode, text) {
  const fs = mode === "file" ? withoutSymlinks(disk()) : disk();
  if (text && mode === "file") fs.writeFileSync(PATH, text);
  else if (text) fs.symlinkSync(text, PATH);
  return fs;
}

function textOf(fs) {
  const stats = fs.lstatSync(PATH, { throwIfNoEntry: false });
  return stats && (stats.isFile() ? fs.readFileSync(PATH, "utf8") : fs.readlinkSync(PATH));
}

/**
 * Takes and releases, with the call at `failAt` failing. Gives the calls made and what came of it.
 */
function cycle(real, failAt, code) {
  const calls = [];
  const fs = intercept(real, (name, [, flags], proceed) => {
    if (calls.push(flags === "wx" ? "create" : name) - 1 === failAt) throw errno(code);
    return proceed();
  });
  const result = { calls };
  try {
    result.lock = acquireSync(PATH, { fs, timeoutMs: 0 });
    result.textWhileHeld = textOf(real);
    result.lock.release();
  } catch (error) {
    result.error = error;
  }
  return result;
}

describe.each(["symlink", "file"])("every errno at every call, in %s mode", (mode) => {
  test.each([
    ["free", undefined],
    ["stale", DEAD],
    ["held", ALIVE],
  ])("on a %s lock", (_state, text) => {
    const { calls } = cycle(prepared(mode, text));
    expect(calls.length).toBeGreaterThan(2);
    calls.forEach((call, failAt) => {
      for (const code of [...ANY_CALL, ...PLAUSIBLE[call]]) {
        const where = `${code} at call ${failAt}, ${call}`;
        const fs = prepared(mode, text);
        const { lock, textWhileHeld, error } = cycle(fs, failAt, code);
        if (error) expect(error, where).toBeInstanceOf(LockError);
        if (error instanceof LockUnavailableError) expect(error.cause.code, where).toBe(code);
        if (text === ALIVE) expect([lock, textOf(fs)], where).toEqual([undefined, ALIVE]);
        if (lock) expect(textWhileHeld, where).toBe(OURS);
        // A release that the disk refused can be tried again.
        lock?.release();
        expect(textOf(fs), where).not.toBe(OURS);
        expect(fs.readdirSync("/repo"), where).not.toContain("lock.break");
      }
    });
  });
});

test.each(["ENOSPC", "EROFS", "EACCES", "EPERM"])(
  "%s fails at once and leaves nothing",
  async (code) => {
    for (const failing of [
      ["symlink", "open"],
      ["symlink", "writeFile"],
    ]) {
      const real = disk();
      const fs = intercept(real, (name, _args, proceed) => {
        if (failing.includes(name)) throw errno(code);
        return proceed();
      });
      await expect(acquire(PATH, { fs, timeoutMs: Infinity })).rejects.toMatchObject({
        code: "LOCK_UNAVAILABLE",
        path: PATH,
        cause: { code },
        message: expect.stringMatching(`${PATH}.*${code}`),
      });
      expect(real.readdirSync("/repo")).toEqual([]);
    }
  },
);

test("a missing folder fails at once", async () => {
  await expect(acquire("/typo/lock", { fs: disk() })).rejects.toMatchObject({
    cause: { code: "ENOENT" },
  });
});

test.each(["EPERM", "EBUSY"])("Windows' passing %s is ridden out at every call", (code) => {
  const real = prepared("file", DEAD);
  let refusals = 0;
  const fs = intercept(real, (name, _args, proceed) => {
    const touchesPath = ["open", "readlink", "lstat", "unlink"].includes(name);
    if (touchesPath && ++refusals % 4 !== 0) throw errno(code);
    return proceed();
  });
  const lock = acquireSync(PATH, { fs, timeoutMs: 0 });
  expect(textOf(real)).toBe(OURS);
  lock.release();
  expect(real.readdirSync("/repo")).toEqual([]);
});

test("a remove that NFS sent twice is no error", () => {
  const real = disk();
  const fs = intercept(real, (name, _args, proceed) => {
    if (name === "unlink") proceed();
    return proceed();
  });
  acquireSync(PATH, { fs }).release();
  expect(real.readdirSync("/repo")).toEqual([]);
});

test("a removal that the disk refused is tried again, with no handle left to ask", async () => {
  const real = disk();
  let refusals = 1;
  const fs = intercept(real, (name, _args, proceed) => {
    if (name === "unlink" && refusals-- > 0) throw errno("EIO");
    return proceed();
  });
  await expect(withLock(PATH, () => {}, { fs })).rejects.toThrow("EIO");
  expect((await acquire(PATH, { fs })).held).toBe(true);
});

test.each([
  [
    "ENOSPC",
    /is stale, but can't be broken: .*ENOSPC.*free some space, or .* remove \/repo\/lock by/,
  ],
  ["EACCES", /is stale, but can't be broken: .*EACCES.*waiting won't help/],
])("a break that can't make its guard for %s says how to get out", async (code, message) => {
  const fs = intercept(disk({ lock: DEAD }), (name, args, proceed) => {
    const createsGuard = /^(symlink|open)$/.test(name) && args.includes(`${PATH}.break`);
    if (createsGuard) throw errno(code);
    return proceed();
  });
  await expect(acquire(PATH, { fs })).rejects.toThrow(message);
  expect(() => breakLock(PATH, { fs, force: true })).toThrow(message);
});

test("ESTALE, which Node knows only by its number, is ridden out and then put into words", () => {
  let refusals = 3;
  const fs = intercept(disk(), (name, _args, proceed) => {
    if (name !== "readlink" || refusals-- <= 0) return proceed();
    throw Object.assign(errno("Unknown system error -116"), { errno: -116 });
  });
  const lock = acquireSync(PATH, { fs });
  lock.assertHeld();
  refusals = 100;
  expect(() => lock.assertHeld()).toThrow("no longer has that file or folder (ESTALE)");
});
