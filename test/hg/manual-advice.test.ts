/** The manual's advice, where it has no example to run. */
import { join } from "node:path";
import { Repository } from "hgkit";
import { expect, test } from "vitest";
import { commit, describeWithHg, hg, hgInit, startHg } from "../support/hg.ts";
import { needs } from "../support/needs.ts";
import { HGKIT } from "../support/processes.ts";
import { scratch, writeFiles } from "../support/scratch.ts";

needs("Unix");

describeWithHg("the manual's advice", () => {
  test("with both locked, a share moves a shared bookmark beside a writer in its source", async () => {
    const [root, shareRoot] = [hgInit(), join(scratch(), "share")];
    commit(root);
    hg(undefined, "share", "--bookmarks", root, shareRoot);
    writeFiles(shareRoot, { ".hg/hgrc": "[extensions]\nshare =\n" });
    writeFiles(root, { file: "changed" });
    const [source, share] = [Repository.open(root), Repository.open(shareRoot)];
    const { writer } = await share.withWlock(() =>
      source.withLocks(async () => {
        const writer = startHg(root, "commit", "-m", "later");
        await expect.poll(() => writer.output.stderr, { timeout: 60_000 }).toContain("waiting");
        await share.hg(["bookmark", "mark"]);
        return { writer };
      }),
    );
    expect((await writer.closed).code).toBe(0);
    expect(hg(root, "log", "-T", "{rev}:{bookmarks} ")).toBe("1: 0:mark ");
  });

  test("a push runs the changegroup hook with the locks free, and no commit hook", async () => {
    const [root, server] = [hgInit(), hgInit()];
    commit(root);
    const locked = `'${process.execPath}' '${HGKIT}' lock run --timeout 0 -- echo ran`;
    const hooks = `[hooks]\ncommit = echo ran commit\nchangegroup = ${locked} changegroup\n`;
    writeFiles(server, { ".hg/hgrc": hooks });
    const { stdout } = await startHg(root, "push", server).closed;
    expect(stdout.match(/^ran .*/gm)).toEqual(["ran changegroup"]);
  });

  test("the user's update.check counts only without HGPLAIN", async () => {
    const root = hgInit();
    for (const name of ["one", "two"]) commit(root, name);
    writeFiles(root, { one: "edited", ".hg/hgrc": "[commands]\nupdate.check = abort\n" });
    const repo = Repository.open(root);
    await expect(repo.hg(["update", "0"], { env: { HGPLAIN: undefined } })).rejects.toMatchObject({
      reason: "uncommitted-changes",
    });
    await repo.hg(["update", "0"]);
    expect(repo.changelog.lookup(".")).toBe(0);
  });
});
