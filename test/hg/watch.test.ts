import fs from "node:fs";
import { join } from "node:path";
import { Repository } from "hgkit";
import { expect, test } from "vitest";
import { commit, describeWithHg, hg, hgInit, startHg } from "../support/hg.ts";
import { hgkit, startHgkit, startHolder } from "../support/processes.ts";
import { writeFiles } from "../support/scratch.ts";

/** The parts that the next report names. A slow machine may report a long hold first. */
async function next(changes) {
  const { value } = await changes.next();
  const parts = Object.keys(value).filter((part) => value[part] && part !== "locks");
  return parts.length > 0 ? parts.join(" ") : next(changes);
}

describeWithHg("watching a repository", () => {
  test.each([
    ["events", fs],
    ["polling", { ...fs, watch: undefined }],
  ])("each command is reported once, by %s", async (_name, files) => {
    const root = hgInit("--config", "format.usestore=yes");
    writeFiles(root, { file: "", ".hg/hgrc": "[extensions]\nstrip =\n" });
    const controller = new AbortController();
    const changes = Repository.open(root, { fs: files }).watch({ signal: controller.signal });
    for (const [command, expected] of [
      ["commit -Am one", "history names workingState"],
      ["bookmark -r 0 mark", "names"],
      ["tag v1", "history names workingState"],
      ["update 0", "workingState"],
      ["phase --public 0", "history"],
      ["strip -r 1", "history names"],
      ["branch stable", "workingState"],
    ]) {
      const reported = next(changes);
      hg(root, "status");
      expect((await startHg(root, ...command.split(" ")).closed).code).toBe(0);
      expect([command, await reported]).toEqual([command, expected]);
    }
    const ending = changes.next();
    controller.abort();
    expect((await ending).done).toBe(true);
  });

  test("it survives a strip of its working parent, in another share", async () => {
    const source = hgInit();
    commit(source);
    hg(source, "share", ".", "../share");
    const changes = Repository.open(join(source, "../share")).watch();
    hg(source, "strip", "-r", "0");
    expect(await next(changes)).toBe("history names workingState");
    await changes.return();
  });

  test("a lock that is held for long is reported, and so is its holder's death", async () => {
    const root = hgInit();
    const changes = Repository.open(root).watch();
    const holder = await startHolder(join(root, ".hg/wlock"));
    const onlyLocks = {
      history: false,
      names: false,
      workingState: false,
      tracked: false,
      config: false,
      locks: true,
    };
    expect((await changes.next()).value).toEqual(onlyLocks);
    await holder.kill("SIGKILL");
    expect((await changes.next()).value).toEqual(onlyLocks);
    await changes.return();
  });

  test("summary shows the state without obeying a changeset's text, and again on a change", async () => {
    const root = hgInit();
    commit(root, "file", "red \x1b[31m\x9b text\nsecond line");
    hg(root, "bookmark", "mark");
    const short = hg(root, "log", "-T", "{node|short}");
    expect((await hgkit("-R", root, "summary")).stdout).toBe(
      `parent: 0:${short} (default, mark, tip) red \\x1b[31m\\x9b text\nbranch: default\nbookmark: mark\n`,
    );
    const watcher = startHgkit(["summary", "-R", root, "--watch", "--json"]);
    await watcher.printed(/\n\n/);
    hg(root, "branch", "stable");
    await watcher.printed(/stable.*\n\n/);
    expect(watcher.output.stdout).toMatch(/^[\n -~]+$/);
    expect(
      watcher.output.stdout
        .trim()
        .split("\n")
        .map((line) => JSON.parse(line)),
    ).toMatchObject([
      { branch: "default", activeBookmark: "mark", parents: [{ rev: 0, tags: ["tip"] }] },
      { branch: "stable", unfinished: null },
    ]);
  });

  test("ancestor --graph folds long runs, and shows each common head", async () => {
    const root = hgInit();
    hg(root, "debugbuilddag", "+1 *1 *2 *2/1 +20 *22/23 +1");
    const { stdout } = await hgkit("-R", root, "ancestor", "--graph", "23", "tip");
    expect(stdout.replace(/:\w{12}/g, "")).toMatchInlineSnapshot(`
      "@      25 (default, tip) r25
      o      24 (default) r24
      ├─╮
      │ │ @  23 (default) r23
      │ │ o  22 (default) r22
      │ │ ┊  (18 more revisions)
      │ │ o  3 (default) r3
      ├─┼─╯
      * │    2 (default) r2  <- common head, depth 1
        *    1 (default) r1  <- merge base, depth 1

      Of 2 common heads hg picks the deepest, and then the smallest node.
      "
    `);
  });
});
