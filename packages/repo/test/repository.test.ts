import { memfs } from "memfs";
import { describe, expect, test, vi } from "vitest";
import { needs } from "../../../test/support/needs.ts";
import { LockOrderError, Repository } from "../src/index.ts";

const PLAIN = { "/r/.hg/requires": "store\n", "/r/.hg/store": null };
const SAFE = { "/r/.hg/requires": "share-safe\n", "/r/.hg/store/requires": "store\n" };
const share = (requires, target) => ({ "/s/.hg/requires": requires, "/s/.hg/sharedpath": target });

function open(files, path = "/r") {
  const { fs } = memfs(files);
  return { fs, repo: Repository.open(path, { fs }) };
}

describe("Repository.open", () => {
  test.each([
    ["plain", PLAIN, "/r", "/r/.hg/store"],
    ["store-less", { "/r/.hg/requires": "revlogv1\n" }, "/r", "/r/.hg"],
    ["ancient", { "/r/.hg": null }, "/r", "/r/.hg"],
    ["share-safe", SAFE, "/r", "/r/.hg/store"],
    ["shared", { ...PLAIN, ...share("shared\nstore\n", "/r/.hg\n") }, "/s", "/r/.hg/store"],
    [
      "relative",
      { ...SAFE, ...share("relshared\nshare-safe\n", "../../r/.hg") },
      "/s",
      "/r/.hg/store",
    ],
    [
      "Notepad-edited",
      { ...PLAIN, "/r/.hg/requires": "\ufeffstore \r\nnovel\r\n" },
      "/r",
      "/r/.hg/store",
    ],
  ])(
    "finds the root and store of a %s repository from below",
    async (_name, files, root, storePath) => {
      const { repo } = open({ ...files, [`${root}/a/b`]: "" }, `${root}/a/b`);
      expect(repo).toMatchObject({ root, storePath });
      expect(await repo.withLocks((lock) => lock.path)).toBe(`${storePath}/lock`);
    },
  );

  test.each([
    [{ "/s/file": "" }, "REPOSITORY_NOT_FOUND", "no Mercurial repository found in /s"],
    [{ "/.hg": null }, "REPOSITORY_NOT_FOUND", "/s: it doesn't exist"],
    [share("shared\n", "/gone/.hg"), "REPOSITORY_DAMAGED", "sharedpath points to /gone/.hg"],
    [share("shared\n", ""), "REPOSITORY_DAMAGED", "sharedpath is missing or empty"],
    [{ "/s/.hg/requires": "share-safe\n" }, "REPOSITORY_DAMAGED", "store/requires is missing"],
    [{ "/s/.hg/requires": Buffer.from("store\n", "utf16le") }, "REPOSITORY_DAMAGED", "UTF-16"],
  ])("says what is wrong: %#", (files, code, text) => {
    const expected = expect.objectContaining({ code, message: expect.stringContaining(text) });
    expect(() => open(files, "/s")).toThrow(expected);
  });
});

describe("a repository's locks", () => {
  const states = (repo) => Object.values(repo.inspectLocks()).map(({ state }) => state);

  test("are taken wlock first, and released wlock last", async () => {
    needs("Unix");
    const { fs, repo } = open(PLAIN);
    const [create, remove] = [vi.spyOn(fs, "symlinkSync"), vi.spyOn(fs, "unlinkSync")];
    const onRelease = vi.fn(() => states(repo));
    await repo.withLocks(() => {}, { onRelease });
    expect(create.mock.calls.map(([, path]) => path)).toEqual([
      "/r/.hg/wlock",
      "/r/.hg/store/lock",
    ]);
    expect(remove.mock.calls.flat()).toEqual(["/r/.hg/store/lock", "/r/.hg/wlock"]);
    expect(onRelease.mock.results.map(({ value }) => value)).toEqual([["held", "held"]]);
  });

  test("can't be taken in the reverse order", async () => {
    const { repo } = open(PLAIN);
    await expect(repo.withStoreLock(() => repo.withLocks(() => {}))).rejects.toThrow(
      LockOrderError,
    );
    expect(states(repo)).toEqual(["free", "free"]);
  });

  test("give back wlock when the store lock fails", async () => {
    const { repo } = open({
      ...PLAIN,
      "/r/.hg/store/lock": "elsewhere:1",
      "/r/.hg/store/journal": "",
    });
    await expect(repo.withLocks(() => {}, { timeoutMs: 0 })).rejects.toThrow("repository /r");
    expect(states(repo)).toEqual(["free", "unknown"]);
  });

  test("re-enter for nested calls, also through another Repository", async () => {
    const { fs, repo } = open(PLAIN);
    const twin = Repository.open("/r/.hg", { fs });
    const once = { timeoutMs: 0 };
    const after = await repo.withLocks(async () => {
      await twin.withStoreLock(() => twin.withWlock(() => {}, once), once);
      return states(repo);
    });
    expect([after, states(repo)]).toEqual([
      ["held", "held"],
      ["free", "free"],
    ]);
  });

  test("make an unrelated task wait", async () => {
    const { repo } = open(PLAIN);
    const log = [];
    const task = (name) =>
      repo.withLocks(async () => {
        log.push(name);
        await new Promise(setImmediate);
        log.push(name);
      });
    await Promise.all([task("a"), task("b")]);
    expect(log).toEqual(["a", "a", "b", "b"]);
  });

  test("aren't re-entered by work that outlives its section", async () => {
    const { repo } = open(PLAIN);
    let resume;
    let straggler;
    await repo.withWlock(() => {
      const later = new Promise((resolve) => {
        resume = resolve;
      });
      straggler = later.then(() => repo.withWlock(() => "entered", { timeoutMs: 0 }));
    });
    await repo.withWlock(async () => {
      resume();
      await expect(straggler).rejects.toMatchObject({ code: "LOCK_HELD" });
    });
  });
});
