/** `lock status` for a whole server. */
import fs from "node:fs";
import { join } from "node:path";
import { Repository } from "hgkit";
import { expect, test } from "vitest";
import { describeWithHg, hg, hgInit } from "../support/hg.ts";
import { needs } from "../support/needs.ts";
import { bash, hgkit, startHgkit, startHolder } from "../support/processes.ts";
import { bareRepository, scratch, writeFiles } from "../support/scratch.ts";

needs("Unix");

function stick(root) {
  fs.symlinkSync("elsewhere:1", join(root, ".hg/wlock"));
  fs.lutimesSync(join(root, ".hg/wlock"), 1, 1);
}

async function server() {
  const cwd = bareRepository({ "gone/.keep": "" });
  for (const name of ["fine", "busy", "stuck"]) fs.renameSync(bareRepository(), join(cwd, name));
  stick(join(cwd, "stuck"));
  await startHolder(join(cwd, "busy/.hg/wlock"));
  return (...args) => startHgkit(["lock", "status", ...args], { cwd }).closed;
}

test("it lists what needs attention, and goes on past a repository that is gone", async () => {
  const status = await server();
  expect(await status("--older-than", "600", "fine", "busy")).toMatchObject({
    code: 0,
    stdout: "",
  });
  expect(await status("fine", "busy")).toMatchObject({
    code: 1,
    stdout: expect.stringMatching(/^busy: wlock: held/),
  });
  expect(await status("--older-than", "600", "gone", "busy", "stuck")).toMatchObject({
    code: 2,
    stdout: expect.stringMatching(/^stuck: wlock: unknown.*\n .*\n$/),
    stderr: expect.stringMatching(/no Mercurial repository found in \S*gone \(/),
  });
});

test("its JSON is keyed by path, and the form for one repository stays", async () => {
  const status = await server();
  expect(JSON.parse((await status("--json", "fine", "gone", "stuck")).stdout)).toMatchObject({
    fine: { needsAttention: false, wlock: { state: "free" } },
    gone: { needsAttention: true, error: { code: "REPOSITORY_NOT_FOUND" } },
    stuck: { needsAttention: true, wlock: { state: "unknown" } },
  });
  const one = await status("--json", "--older-than", "600", "-R", "busy");
  expect([one.code, Object.keys(JSON.parse(one.stdout))]).toEqual([0, ["wlock", "lock"]]);
  expect((await status("-R", "fine", "busy")).code).toBe(2);
});

test("search: false takes no repository from above", () => {
  const root = bareRepository({ "below/.keep": "" });
  expect(Repository.open(root, { search: false }).root).toBe(root);
  expect(() => Repository.open(`${root}/below`, { search: false })).toThrow(
    "no Mercurial repository",
  );
});

describeWithHg("advice", () => {
  test.each(["it's a name", "line\nend"])("can be pasted in any folder: %j", async (name) => {
    const root = join(scratch(), name);
    fs.renameSync(hgInit(), root);
    writeFiles(root, { file: "" });
    expect(() =>
      hg(
        root,
        "commit",
        "-Am",
        "m",
        "--config",
        "hooks.pretxncommit=kill -9 $(readlink .hg/wlock | cut -d: -f2)",
      ),
    ).toThrow();
    fs.unlinkSync(join(root, ".hg/wlock"));
    stick(root);
    const commands = (await hgkit("lock", "status", root)).stdout.match(/(?<=run: ).*/g);
    expect([commands.length, (await bash(commands.join(" && "))).code]).toEqual([2, 0]);
    expect((await hgkit("lock", "status", root)).code).toBe(0);
  });
});
