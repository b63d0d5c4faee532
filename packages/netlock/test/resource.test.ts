import { spawnSync } from "node:child_process";
import { memfs } from "memfs";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { needs } from "../../../test/support/needs.ts";
import {
  acquireResource,
  dependenciesOf,
  inspectResource,
  LockHeldError,
  LockLostError,
  readDependencies,
} from "../src/index.ts";

const MAP = { hv01: ["dc01", "vmm01"], DC01: ["dc02"], dc02: ["dc01"] };
const THEIRS =
  '{\r\n    "Caller":  "Zoë",\r\n    "Description":  "patching",\r\n    "LockedAt":  637134336001234567,\r\n    "Extra":  [1]\r\n}\r\n';

function setUp(files = {}) {
  const { fs, vol } = memfs({ "/locks": null, ...files });
  const options = { fs, folder: "/locks/{0}", dependencies: MAP, timeoutMs: 0, onNewFolder() {} };
  const take = (name, more) => acquireResource(name, { ...options, ...more });
  const list = () =>
    Object.entries(vol.toJSON("/locks"))
      .filter(([, text]) => text !== null)
      .map(([path]) => path.slice(7))
      .sort();
  return { fs, options, take, list };
}

const SAVED_AS = [
  ["UTF-8", (text) => Buffer.from(text)],
  ["UTF-8 with a mark", (text) => Buffer.from(`\ufeff${text}`)],
  ["UTF-16", (text) => Buffer.from(`\ufeff${text}`, "utf16le")],
  ["big-endian UTF-16", (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16()],
  ["Windows-1252", (text) => Buffer.from(text, "latin1")],
];

test("dependencies are transitive, ignore case, and may form cycles", () => {
  expect(["dc01", "DC02", "hv01", "constructor"].map((name) => dependenciesOf(name, MAP))).toEqual([
    ["dc02", "hv01"],
    ["dc01", "hv01"],
    [],
    [],
  ]);
});

test("a set is locked with one session and type, and goes to the history", async () => {
  const { fs, take, list } = setUp();
  const shared = await take("VMM01", { shared: true, sessionId: "s1", caller: "Zoë" });
  expect(list()).toEqual(["hv01/Generic-s1.lock", "vmm01/Generic-s1.lock"]);
  shared.release();
  expect(fs.readFileSync("/locks/hv01/History/Generic-s1.lock", "utf8")).toMatch(
    /^\{\r\n {4}"Caller": {2}"Zo\\u00eb",[\s\S]*"LockedAt": {2}\d{18},[\s\S]*"UnlockedAt": {2}\d{18}\r\n\}\r\n$/,
  );
  (await take("hv01", { shared: true, sessionId: "s1" })).release();
  (await take("hv01")).release();
  expect(fs.readdirSync("/locks/hv01/History").join()).toMatch(
    /^Generic-s1.lock,Generic-s1.lock-[\w-]{36},Host.lock-[\w-]{36}$/,
  );
});

test("a network path takes a File lock on its server", async () => {
  const { options, take } = setUp();
  await take("\\\\HV01\\share\\a.vhd", { sessionId: "s" });
  expect(inspectResource("hv01", options)).toMatchObject([
    {
      path: "/locks/hv01/File-s.lock",
      type: "File",
      description: "\\\\HV01\\share\\a.vhd",
      state: "held",
    },
  ]);
});

test("an exclusive request blocks newcomers, and waits for shared holders to leave", async () => {
  const { take } = setUp();
  const readers = [await take("hv01", { shared: true }), await take("dc01", { shared: true })];
  const granted = vi.fn();
  const exclusive = take("hv01", { timeoutMs: 60_000 }).then(granted);
  await expect(take("vmm01", { shared: true })).rejects.toMatchObject({ status: { type: "Host" } });
  readers[0].release();
  await new Promise(setImmediate);
  expect(granted).not.toHaveBeenCalled();
  readers[1].release();
  await exclusive;
  expect(granted).toHaveBeenCalled();
});

test("an exclusive request stays out of the way of a shared lock that PowerShell has half taken", async () => {
  const { fs, take, list } = setUp({ "/locks/hv01/Generic-1.lock": THEIRS, "/locks/vmm01": null });
  const waits = vi.fn();
  const exclusive = take("vmm01", { timeoutMs: 60_000, retryMs: 10, onWait: waits });
  await expect.poll(() => waits.mock.calls[0]?.[0].path).toBe("/locks/hv01/Generic-1.lock");
  expect(list()).toEqual(["hv01/Generic-1.lock"]);
  fs.writeFileSync("/locks/vmm01/Generic-1.lock", THEIRS);
  await expect.poll(list).toContain("vmm01/Host.lock");
  for (const name of ["vmm01", "hv01"]) fs.unlinkSync(`/locks/${name}/Generic-1.lock`);
  (await exclusive).release();
});

test("a shared request clears a dead shared holder's file", async () => {
  needs("Unix");
  const { fs, take, list } = setUp();
  const own = await take("hv01", { shared: true, sessionId: "dead" });
  const text = fs
    .readFileSync(own.path, "utf8")
    .replace(`:  ${process.pid},`, `:  ${spawnSync("true").pid},`);
  own.release();
  fs.writeFileSync(own.path, text);
  await take("hv01", { shared: true, sessionId: "live" });
  expect(list().filter((path) => !path.includes("History"))).toEqual(["hv01/Generic-live.lock"]);
});

test("a dependency file may have comments and trailing commas", () => {
  const { fs } = setUp({ "/map.json": '// Hosts\n{ "hv01": ["dc01", /* and */ "a//b",], }' });
  expect(readDependencies("/map.json", { fs })).toEqual({ hv01: ["dc01", "a//b"] });
});

test("a shared request that Host.lock slips in front of withdraws", async () => {
  const { fs, take, list } = setUp();
  const linkSync = (...args) => [
    fs.writeFileSync("/locks/hv01/Host.lock", THEIRS),
    fs.linkSync(...args),
  ];
  await expect(take("hv01", { shared: true, fs: { ...fs, linkSync } })).rejects.toThrow(
    LockHeldError,
  );
  expect(list()).toEqual(["hv01/Host.lock"]);
});

test.each([
  ["a held dependency", { "/locks/HV01/Host.lock": THEIRS }, "LOCK_HELD"],
  ["a shared holder that stays", { "/locks/hv01/Generic-x.lock": THEIRS }, "LOCK_HELD"],
  ["a folder that can't be used", { "/locks/hv01": "a file" }, "LOCK_UNAVAILABLE"],
])("%s leaves none of the set locked", async (_name, files, code) => {
  const { take, list } = setUp(files);
  const before = list();
  await expect(take("dc01")).rejects.toMatchObject({ code });
  expect(list()).toEqual(before);
});

test("a disk that fills halfway leaves nothing, and one without hard links still locks", async () => {
  const { fs, take, list } = setUp();
  const failingAt = (part, code) => ({
    ...fs,
    linkSync(from, to) {
      if (to.includes(part)) throw Object.assign(new Error(code), { code });
      fs.linkSync(from, to);
    },
  });
  await expect(take("dc01", { fs: failingAt("hv01", "ENOSPC") })).rejects.toThrow("ENOSPC");
  expect(list()).toEqual([]);
  await take("hv01", { fs: failingAt("hv01", "EPERM") });
  expect(list()).toEqual(["hv01/Host.lock"]);
});

test("losing one file is reported, and the rest are still released", async () => {
  const { fs, take, list } = setUp();
  const lock = await take("vmm01");
  fs.writeFileSync("/locks/vmm01/Host.lock", THEIRS);
  expect(() => lock.release()).toThrow(LockLostError);
  expect(list().filter((path) => !path.includes("History"))).toEqual(["vmm01/Host.lock"]);
});

test("attempts and retryMs give the default timeout", async () => {
  const { take } = setUp({ "/locks/hv01/Host.lock": THEIRS });
  await expect(take("hv01", { timeoutMs: undefined, attempts: 3, retryMs: 50 })).rejects.toThrow(
    "after 0.1 s",
  );
});

describe.each(SAVED_AS)("files saved as %s", (_name, save) => {
  test("a lock is read, with its time on the local clock", () => {
    vi.stubEnv("TZ", "Asia/Tokyo");
    onTestFinished(() => void vi.unstubAllEnvs());
    const { options } = setUp({ "/locks/hv01/Host.lock": save(THEIRS) });
    expect(inspectResource("dc01", options)).toMatchObject([
      {
        resource: "hv01",
        caller: "Zoë",
        description: "patching",
        lockedAt: new Date("2019-12-31T15:00:00.123Z"),
        blocking: true,
      },
    ]);
  });

  test("a map is read", () => {
    const { fs } = memfs({ "/map": save('{\r\n "é": ["a"], "b": "c", "d": null\r\n}') });
    expect(readDependencies("/map", { fs })).toEqual({ é: ["a"], b: ["c"], d: [] });
  });
});

test.each([
  ['{\r\n "a": ["b",,]\r\n}', "line 2, column 12"],
  ['{ "a": [1] }', "line 1, column 9"],
  ["[]", "line 1, column 1"],
  ["", "line 1, column 1"],
  ["[".repeat(200_000), "nested too deeply"],
])("a bad map names the file and place: %#", (text, place) => {
  const { fs } = memfs({ "/map": Buffer.from(text) });
  expect(() => readDependencies("/map", { fs })).toThrow(new RegExp(`^/map: .*${place}`));
});

test("a lock with bad JSON still blocks, and names the file and place", async () => {
  const { take } = setUp({ "/locks/hv01/Host.lock": '{\n"Caller": }' });
  await expect(take("hv01")).rejects.toThrow(
    "/locks/hv01/Host.lock: bad JSON at line 2, column 11",
  );
});

test.each(["..", ".", "", "a/b", "a\\b", "c:", "a\0", "a."])(
  "the name %j can't leave its folder",
  async (name) => {
    const { take, list } = setUp();
    for (const request of [
      take(name),
      take("r", { sessionId: name }),
      take("r", { dependencies: { [name]: ["r"] } }),
    ]) {
      await expect(request).rejects.toMatchObject({ code: "LOCK_USAGE" });
    }
    expect(list()).toEqual([]);
  },
);

test.each([
  ["/typo/{0}", "ENOENT"],
  ["/locks/{0}/ResourceLocks", "ENOENT"],
  ["/locks", "no {0}"],
])("the template %s is refused", async (folder, problem) => {
  await expect(setUp().take("r", { folder })).rejects.toThrow(problem);
});

test("two spellings of a folder are refused, and two names for one are locked once", async () => {
  needs("Unix");
  const { fs, take, list } = setUp({ "/locks/R": null, "/locks/r": null, "/locks/hv01": null });
  await expect(take("r")).rejects.toThrow("several folders");
  fs.symlinkSync("hv01", "/locks/vmm01");
  await take("vmm01");
  expect(list()).toEqual(["hv01/Host.lock"]);
});

test("a history that can't be written is reported once, and the lock still goes", async () => {
  const { take, list } = setUp({ "/locks/r/History": "a file" });
  const lock = await take("r");
  expect(() => lock.release()).toThrow("cannot record the unlocking");
  lock.release();
  expect(list()).toEqual(["r/History"]);
});

test("a resource without a folder is not granted without a word", async () => {
  const { take, fs } = setUp({ "/locks/dc01": null });
  using warn = vi.spyOn(process, "emitWarning").mockImplementation(() => {});
  const refuse = () => expect.unreachable("refused");
  await expect(take("dc0l", { onNewFolder: refuse })).rejects.toThrow("refused");
  expect(fs.readdirSync("/locks")).toEqual(["dc01"]);
  await take("dc01", { onNewFolder: undefined, dependencies: {} });
  await take("dc0l", { onNewFolder: undefined });
  expect(warn.mock.calls).toEqual([[expect.stringContaining("/locks/dc0l"), expect.anything()]]);
});

test.each(["EBUSY", "EACCES"])("a lock file that gives %s is a held lock", async (code) => {
  const { take, fs } = setUp({ "/locks/dc01/Host.lock": THEIRS });
  const openSync = (path, ...rest) => {
    if (path.endsWith("Host.lock")) throw Object.assign(new Error(code), { code });
    return fs.openSync(path, ...rest);
  };
  await expect(take("dc01", { fs: { ...fs, openSync } })).rejects.toMatchObject({
    code: "LOCK_HELD",
    status: { blocking: true, summary: expect.stringContaining(code) },
  });
});

test.each([
  ["{}", /held by a caller that gave no name$/],
  ['{ "Description": "patching" }', /gave no name, for "patching"$/],
])("a lock with no caller is described: %s", async (text, summary) => {
  const { take } = setUp({ "/locks/dc01/Host.lock": text });
  await expect(take("dc01")).rejects.toMatchObject({
    status: { summary: expect.stringMatching(summary) },
  });
});
