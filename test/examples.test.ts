import { existsSync, lutimesSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { commit, describeWithHg, hg, hgInit } from "./support/hg.ts";
import { start, startHolder } from "./support/processes.ts";
import { bareRepository, scratch, writeFiles } from "./support/scratch.ts";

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
  test("the write path can be cancelled while it waits, and otherwise writes", async () => {
    const root = hgInit();
    commit(root);
    const holder = await startHolder(join(root, ".hg/store/lock"));
    const cancelled = example("write-path", root, "tip");
    await cancelled.printed("waiting");
    cancelled.kill("SIGINT");
    expect(await cancelled.closed).toMatchObject({
      code: 1,
      stderr: expect.stringContaining("cancelled"),
    });
    expect(existsSync(join(root, ".hg/pin"))).toBe(false);

    holder.child.stdin.end();
    expect((await example("write-path", root, "tip").closed).code).toBe(0);
    const written = [".hg/pin", ".hg/store/pin.log"].map((name) =>
      readFileSync(join(root, name), "utf8"),
    );
    expect(written).toEqual(Array(2).fill(hg(root, "log", "-T", "{node}\n")));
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
