import { lutimesSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { commit, describeWithHg, hg, hgInit } from "../support/hg.ts";
import { needs } from "../support/needs.ts";
import { start, startHolder } from "../support/processes.ts";
import { bareRepository, scratch, writeFiles } from "../support/scratch.ts";

needs("Unix");

const example = (name, ...args) => start(process.execPath, [`examples/dist/${name}.js`, ...args]);

test("the monitor reports stuck and broken repositories, and not busy ones", async () => {
  const [busy, stuck, missing] = [bareRepository(), bareRepository(), scratch()];
  await startHolder(join(busy, ".hg/wlock"));
  symlinkSync("elsewhere:1", join(stuck, ".hg/wlock"));
  lutimesSync(join(stuck, ".hg/wlock"), 1, 1);
  const { code, stdout } = await example("monitor", busy, stuck, missing).closed;
  expect([code, JSON.parse(stdout)]).toMatchObject([
    1,
    [
      { repository: stuck, problem: expect.stringContaining("other-host") },
      { repository: missing, problem: expect.stringContaining("no Mercurial repository") },
    ],
  ]);
});

describeWithHg("the examples that read history", () => {
  test("the deploy job can be cancelled while it waits, deploys, and won't go backwards", async () => {
    const [upstream, root] = [hgInit(), hgInit()];
    commit(upstream);
    commit(upstream);
    writeFiles(root, { ".hg/hgrc": `[paths]\ndefault = ${upstream}\n` });
    const holder = await startHolder(join(root, ".hg/store/lock"));
    const cancelled = example("write-path", root);
    await cancelled.printed("waiting");
    cancelled.kill("SIGINT");
    expect(await cancelled.closed).toMatchObject({
      code: 1,
      stderr: expect.stringContaining("cancelled"),
    });
    expect(hg(root, "log")).toBe("");

    holder.child.stdin.end();
    expect((await example("write-path", root).closed).code).toBe(0);
    expect((await example("write-path", root, "0").closed).stdout).toMatch(/^refused/);
    expect(hg(root, "log", "-r", ".", "-T", "{rev} {bookmarks}")).toBe("1 deployed");
  });

  test("compare gives the merge base, the counts and the source", async () => {
    const root = hgInit();
    hg(root, "debugbuilddag", "+5 *3");
    hg(root, "bookmark", "-r", "4", "feature");
    hg(root, "bookmark", "-r", "5", "main");
    writeFiles(root, { ".hg/hgrc": "[ui]\nusername = Ann\n" });
    expect((await example("compare", root, "feature", "main").closed).stdout.split("\n")).toEqual([
      `merge base: ${hg(root, "log", "-r", "2", "-T", "{rev}:{node|short}")}`,
      "feature is 2 ahead of main, and 1 behind",
      `ui.username is set at ${root}/.hg/hgrc:2`,
      "",
    ]);
  });
});
