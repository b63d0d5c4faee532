import { spawnSync } from "node:child_process";
import { hostname, uptime } from "node:os";
import fc from "fast-check";
import { memfs } from "memfs";
import { expect, test } from "vitest";
import { needs } from "../../../test/support/needs.ts";
import { formatAtom, parseSexp } from "../src/hard-link/sexp.ts";
import {
  acquireHardLink,
  inspectHardLink,
  LockHeldError,
  LockLostError,
  unlockHardLink,
} from "../src/index.ts";

needs("Unix");

const [PATH, LINK] = ["/d/lock", "/d/lock.nfs_lock"];
const DEAD = spawnSync("true").pid;
const record = (host, pid) => `((host ${host}) (pid ${pid}) (message ""))`;

/** A disk with the lock as Core leaves it. */
function disk(text) {
  const { fs } = memfs({ "/d": null });
  if (text !== undefined) fs.writeFileSync(PATH, text);
  if (text !== undefined) fs.linkSync(PATH, LINK);
  return fs;
}

test("both names show one record, in Core's form", async () => {
  const fs = disk();
  const lock = await acquireHardLink(PATH, { fs, message: 'nightly "é"\n' });
  expect(
    fs.readFileSync(LINK, "utf8").replace(/ \(start_time \([\d-]{10} [\d:]{8}\.\d{6}Z\)\)/, ""),
  ).toBe(`((host ${hostname()}) (pid ${process.pid}) (message "nightly \\"\\195\\169\\"\\n"))\n`);
  expect([fs.readdirSync("/d"), fs.statSync(PATH).ino]).toEqual([
    ["lock", "lock.nfs_lock"],
    fs.statSync(LINK).ino,
  ]);
  lock.release();
  expect(fs.readdirSync("/d")).toEqual([]);
});

test("any message survives quoting", () => {
  const property = fc.property(fc.oneof(fc.string(), fc.string({ unit: "binary" })), (text) => {
    expect(parseSexp(Buffer.from(`(${formatAtom(text)})`))).toEqual([text]);
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});

test("Core's record over several lines is read", () => {
  const text =
    '((host build7)\r\n (pid 4242) ; note\n (message  "two \\\n   \\x41\\tlines")\n (start_time (2020-01-01 10:00:00.0Z)))';
  expect(inspectHardLink(PATH, { fs: disk(text) })).toMatchObject({
    reason: "other-host",
    holder: { host: "build7", pid: 4242 },
    message: "two A\tlines",
  });
});

test.each([
  ["", "empty"],
  ["((host a) (pid 1)", "garbled"],
  ["((host a) (pid 1))) x", "garbled"],
  [record(hostname(), -1), "garbled"],
  ["(".repeat(60_000), "garbled"],
  [record("elsewhere", DEAD), "other-host"],
])("a lock that can't be judged is neither taken nor unlocked: %#", async (text, reason) => {
  const fs = disk(text);
  await expect(acquireHardLink(PATH, { fs, timeoutMs: 0 })).rejects.toMatchObject({
    status: { reason },
  });
  expect(() => unlockHardLink(PATH, { fs })).toThrow(LockHeldError);
  expect(
    fs.readFileSync(LINK, "utf8").replace(/ \(start_time \([\d-]{10} [\d:]{8}\.\d{6}Z\)\)/, ""),
  ).toBe(text);
});

test("a dead local holder is cleaned up, but only under .break", async () => {
  const fs = disk(record(hostname(), DEAD));
  fs.symlinkSync("elsewhere:1", `${LINK}.break`);
  await expect(acquireHardLink(PATH, { fs, timeoutMs: 0 })).rejects.toThrow(".break");
  fs.unlinkSync(`${LINK}.break`);
  await acquireHardLink(PATH, { fs, timeoutMs: 0 });
  expect(inspectHardLink(PATH, { fs }).holder.pid).toBe(process.pid);
});

test("unlock removes our own or a dead lock, and refuses a live one", async () => {
  expect(unlockHardLink(PATH, { fs: disk() })).toBe(false);
  expect(unlockHardLink(PATH, { fs: disk(record(hostname(), DEAD)) })).toBe(true);
  expect(() => unlockHardLink(PATH, { fs: disk(record(hostname(), process.ppid)) })).toThrow(
    LockHeldError,
  );
  const fs = disk();
  const lock = await acquireHardLink(PATH, { fs });
  expect([unlockHardLink(PATH, { fs }), fs.readdirSync("/d")]).toEqual([true, []]);
  await acquireHardLink(PATH, { fs });
  expect(() => lock.release()).toThrow(LockLostError);
});

test.each(["linkSync", "renameSync"])("a retransmitted %s is recognised", async (call) => {
  const real = disk();
  const twice = (...args) => [real[call](...args), real[call](...args)];
  await acquireHardLink(PATH, { fs: { ...real, [call]: twice }, timeoutMs: 0 });
  expect(real.readdirSync("/d")).toEqual(["lock", "lock.nfs_lock"]);
});

test("at no call, and so after no crash, is the lock unreadable", async () => {
  const real = disk();
  const states = new Set();
  const observed =
    (call) =>
    (...args) => {
      states.add(inspectHardLink(PATH, { fs: real }).state);
      return real[call](...args);
    };
  const calls = Object.keys(real).filter((name) => name.endsWith("Sync"));
  (
    await acquireHardLink(PATH, {
      fs: Object.fromEntries(calls.map((call) => [call, observed(call)])),
    })
  ).release();
  expect([...states]).toEqual(["free", "held"]);
});

test.each(["precious", "((host db1) (pid 77) (port 5432))"])(
  "a user's file %j is refused, not overwritten",
  async (text) => {
    const { fs } = memfs({ [PATH]: text });
    await expect(acquireHardLink(PATH, { fs })).rejects.toThrow("holds something else");
    expect([fs.readdirSync("/d"), fs.readFileSync(PATH, "utf8")]).toEqual([["lock"], text]);
  },
);

test("the link's own name means the same lock", async () => {
  const fs = disk();
  const lock = await acquireHardLink(PATH, { fs });
  await expect(acquireHardLink(lock.path, { fs, timeoutMs: 0 })).rejects.toThrow(LockHeldError);
});

test.runIf(process.platform === "linux").each([
  ["its own start", 0, "held"],
  ["a start before the boot", -uptime() * 1000 - 60_370, "stale"],
  ["Core's idea of its start, before the clock was set", -5312, "suspect"],
  ["its own start before the clock was set", -5000, "suspect"],
])("a lock with a live PID and %s", async (_name, shiftMs, state) => {
  const fs = disk();
  await acquireHardLink(PATH, { fs });
  const shift = (_, day, time) =>
    new Date(Date.parse(`${day}T${time}`) + shiftMs).toISOString().replace("T", " ");
  const other = disk(fs.readFileSync(LINK, "utf8").replace(/([\d-]{10}) (\S+Z)/, shift));
  expect(inspectHardLink(PATH, { fs: other }).state).toBe(state);
  const outcome = await acquireHardLink(PATH, { fs: other, timeoutMs: 0 }).catch(() => undefined);
  expect(outcome !== undefined).toBe(state === "stale");
});
