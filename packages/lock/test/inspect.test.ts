import { describe, expect, test, vi } from "vitest";
import { needs } from "../../../test/support/needs.ts";
import { breakLock, inspectLock, LockHeldError, testLock, waitUntilFree } from "../src/index.ts";
import { ALIVE, DEAD, disk, HOST, intercept, PATH } from "./support.ts";

needs("Unix");

test.each([
  [ALIVE, "held", null],
  [DEAD, "stale", null],
  [`${DEAD}\r\n`, "stale", null],
  ["elsewhere/abc:12", "unknown", "other-host"],
  [`${HOST.split("/")[0]}/abc:12`, "unknown", "other-namespace"],
  ["build:7/abc:12", "unknown", "other-host"],
  ["1234", "unknown", "old-style"],
  ["", "unknown", "empty"],
  ["words", "unknown", "garbled"],
  [`${DEAD}${" ".repeat(2000)}x`, "unknown", "garbled"],
])("inspectLock finds %j %s, and changes nothing", (text, state, reason) => {
  const fs = disk();
  fs.writeFileSync(PATH, text);
  expect(inspectLock(PATH, { fs })).toMatchObject({ state, reason, advice: expect.any(String) });
  expect(fs.readFileSync(PATH, "utf8")).toBe(text);
});

test.each(["0", "-1", "-0", "2147483648", "1e3", "0x10", "1.0", ""])(
  "PID %j is never signalled",
  (pid) => {
    using kill = vi.spyOn(process, "kill");
    const fs = disk({ lock: `${HOST}:${pid}` });
    expect(inspectLock(PATH, { fs }).reason).toBe("garbled");
    expect(testLock(PATH, { fs })).not.toBeNull();
    expect(kill).not.toHaveBeenCalled();
  },
);

test("a missing folder is an error, not a free lock", () => {
  expect(inspectLock(PATH, { fs: disk() })).toMatchObject({
    state: "free",
    holder: null,
    ageMs: null,
  });
  expect(() => inspectLock("/typo/lock", { fs: disk() })).toThrow("ENOENT");
});

test("a blocking .break is reported, and a dead one is not", () => {
  const blocked = inspectLock(PATH, { fs: disk({ lock: DEAD, "lock.break": "elsewhere:1" }) });
  expect(blocked).toMatchObject({
    state: "stale",
    blocking: true,
    guard: { reason: "other-host" },
  });
  expect(blocked.advice).toContain(`break ${PATH}.break by force`);
  const open = inspectLock(PATH, { fs: disk({ lock: DEAD, "lock.break": DEAD }) });
  expect(open).toMatchObject({ blocking: false, guard: null });
});

test.each([
  ["elsewhere:1", true, { force: true }],
  [DEAD, false, {}],
])("a .break of %s beside a free lock is shown, and can be removed", (text, blocking, options) => {
  const fs = disk();
  fs.writeFileSync(`${PATH}.break`, text);
  fs.utimesSync(`${PATH}.break`, 1, 1);
  expect(inspectLock(PATH, { fs })).toMatchObject({
    state: "free",
    blocking: false,
    guard: { blocking },
    summary: expect.stringContaining("left behind"),
  });
  expect([breakLock(PATH, { fs, ...options }), fs.readdirSync("/repo")]).toEqual([true, []]);
});

test("a holder that started this process is pointed out", () => {
  expect(inspectLock(PATH, { fs: disk({ lock: ALIVE }) }).advice).toContain("can never end");
});

test("a pinned date doesn't make a live holder suspect", () => {
  const fs = disk({ lock: ALIVE });
  using _ = vi.spyOn(Date, "now").mockReturnValue(Date.UTC(2100, 0));
  expect(inspectLock(PATH, { fs }).state).toBe("held");
});

test("a directory at .break is reported as the obstacle", () => {
  const fs = disk({ lock: DEAD });
  fs.mkdirSync(`${PATH}.break`);
  expect(inspectLock(PATH, { fs })).toMatchObject({ blocking: true, guard: { reason: "garbled" } });
});

test("testLock gives the valid holder, and breaks a dead one", () => {
  expect(testLock(PATH, { fs: disk() })).toBeNull();
  expect(String(testLock(PATH, { fs: disk({ lock: ALIVE }) }))).toBe(ALIVE);
  expect(String(testLock(PATH, { fs: disk({ lock: DEAD, "lock.break": ALIVE }) }))).toBe(DEAD);
  const fs = disk({ lock: DEAD });
  expect([testLock(PATH, { fs }), fs.readdirSync("/repo")]).toEqual([null, []]);
});

test("waitUntilFree waits for every lock, and leaves a stale one alone", async () => {
  const fs = disk({ a: DEAD, b: ALIVE });
  await waitUntilFree(["/repo/a", "/repo/b"], { fs, onWait: ({ path }) => fs.unlinkSync(path) });
  expect(fs.readdirSync("/repo")).toEqual(["a"]);
});

describe("a forced break", () => {
  test("is needed for a live or foreign holder", () => {
    for (const lock of [ALIVE, "elsewhere:1"]) {
      const fs = disk({ lock });
      expect([breakLock(PATH, { fs }), breakLock(PATH, { fs, force: true })]).toEqual([
        false,
        true,
      ]);
      expect(fs.readdirSync("/repo")).toEqual([]);
    }
  });

  test("still goes under .break", () => {
    const fs = disk({ lock: "elsewhere:1", "lock.break": ALIVE });
    expect(() => breakLock(PATH, { fs, force: true })).toThrow(LockHeldError);
    expect(fs.readlinkSync(PATH)).toBe("elsewhere:1");
  });

  test.each([
    ["gone/a:2", 60, []],
    ["gone/b:2", 60, ["lock", "lock.break"]],
  ])("takes along only a guard from the holder's machine: %s, %i s", (guard, age, left) => {
    const fs = disk({ lock: "gone/a:1" });
    fs.writeFileSync(`${PATH}.break`, guard);
    fs.utimesSync(`${PATH}.break`, new Date(), new Date(Date.now() - age * 1000));
    if (left.length > 0) expect(() => breakLock(PATH, { fs, force: true })).toThrow("in the way");
    else breakLock(PATH, { fs, force: true });
    expect(fs.readdirSync("/repo")).toEqual(left);
  });

  test("spares a lock that changed hands before the guard was taken", () => {
    const real = disk({ lock: "elsewhere:1" });
    const fs = intercept(real, (name, _args, proceed) => {
      if (name === "symlink") {
        real.unlinkSync(PATH);
        real.symlinkSync("elsewhere:2", PATH);
      }
      return proceed();
    });
    expect([breakLock(PATH, { fs, force: true }), real.readlinkSync(PATH)]).toEqual([
      false,
      "elsewhere:2",
    ]);
  });

  test("spares a newer lock of the holder that was inspected", () => {
    const fs = disk();
    fs.writeFileSync(PATH, "elsewhere:1");
    const inspected = inspectLock(PATH, { fs });
    fs.utimesSync(PATH, 1, 1);
    expect(breakLock(PATH, { fs, force: true, inspected })).toBe(false);
  });
});
