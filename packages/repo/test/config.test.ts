import { memfs } from "memfs";
import { expect, test, vi } from "vitest";
import { editConfig, Repository } from "../src/index.ts";

const SET = { section: "s", name: "n", value: "new" };

function open(files) {
  const { fs } = memfs({ "/r/.hg/requires": "", ...files });
  return { fs, repo: Repository.open("/r", { fs, env: { HGRCPATH: "" } }) };
}

test.each(["writeFileSync", "fchmodSync", "fsyncSync", "renameSync"])(
  "a failing %s loses nothing",
  async (call) => {
    const { fs } = memfs({ "/d/hgrc": "[s]\nn = old\n" });
    vi.spyOn(fs, call).mockImplementation(() => {
      throw Object.assign(new Error("full"), { code: "ENOSPC" });
    });
    await expect(editConfig("/d/hgrc", SET, { fs })).rejects.toMatchObject({
      code: "CONFIG_EDIT",
      cause: { code: "ENOSPC" },
    });
    expect([fs.readdirSync("/d"), fs.readFileSync("/d/hgrc", "utf8")]).toEqual([
      ["hgrc"],
      "[s]\nn = old\n",
    ]);
  },
);

test("an edit shows in repo.config, and says when a later layer overrides it", async () => {
  const { fs, repo } = open({});
  expect(repo.config.get("s", "n")).toBeUndefined();
  expect(await repo.editConfig(SET)).toEqual({ path: "/r/.hg/hgrc", changed: true, warnings: [] });
  expect(repo.config.get("s", "n")).toBe("new");
  fs.writeFileSync("/r/.hg/hgrc-not-shared", "[s]\n%unset n\n");
  expect(await repo.editConfig(SET)).toMatchObject({
    changed: false,
    warnings: [{ code: "not-in-effect", message: expect.stringContaining("hgrc-not-shared:2") }],
  });
});

test("a negative ui.timeout waits on", async () => {
  const { fs, repo } = open({
    "/r/.hg/hgrc": "[ui]\ntimeout = -1\n",
    "/r/.hg/wlock": "elsewhere:1",
  });
  expect(await repo.withLocks(() => "in", { onWait: ({ path }) => fs.unlinkSync(path) })).toBe(
    "in",
  );
});

test("a broken hgrc stops locking only when its timeout is needed", async () => {
  const { repo } = open({ "/r/.hg/hgrc": "junk" });
  await expect(repo.withLocks(() => {})).rejects.toMatchObject({ code: "CONFIG_SYNTAX" });
  expect(await repo.withLocks(() => "in", { timeoutMs: 0 })).toBe("in");
});

test("an edit waits for config.lock as long as ui.timeout says, and can mend that setting", async () => {
  const { fs, repo } = open({ "/r/.hg/hgrc": "[ui]\ntimeout = soon\n" });
  await repo.editConfig({ section: "ui", name: "timeout", value: "0" });
  fs.writeFileSync("/r/.hg/config.lock", "elsewhere:1");
  await expect(repo.editConfig(SET)).rejects.toMatchObject({ code: "LOCK_HELD" });
});
