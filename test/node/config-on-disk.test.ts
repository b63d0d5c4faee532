import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { join } from "node:path";
import { acquire, editConfig, readConfig } from "hgkit";
import { describe, expect, test } from "vitest";
import { needs } from "../support/needs.ts";
import { hgkit, startHgkit, startNode } from "../support/processes.ts";
import { bareRepository, scratch } from "../support/scratch.ts";

const SET = { section: "s", name: "n", value: "new" };

test("concurrent editors lose nothing, whichever name they use for the file", async () => {
  needs("Unix");
  const folder = scratch({ "dotfiles/hgrc": "" });
  fs.symlinkSync("dotfiles/hgrc", join(folder, ".hgrc"));
  const code = `await Promise.all(Array.from({ length: 25 }, (_, n) =>
    hgkit.editConfig(args[0], { section: "s", name: process.pid + "." + n, value: "1" })));`;
  const names = [".hgrc", "dotfiles/hgrc", ".hgrc", "dotfiles/hgrc"];
  await Promise.all(names.map((name) => startNode(code, join(folder, name)).closed));
  expect(readConfig(join(folder, "dotfiles/hgrc")).items("s")).toHaveLength(100);
  expect(fs.readlinkSync(join(folder, ".hgrc"))).toBe("dotfiles/hgrc");
  expect(fs.readdirSync(join(folder, "dotfiles"))).toEqual(["hgrc"]);
});

test("an edit keeps the mode and owner, and waits for config.lock", async () => {
  const folder = scratch({ hgrc: "" });
  const path = join(folder, "hgrc");
  if (process.getuid() === 0) fs.chownSync(path, 1234, 5678);
  fs.chmodSync(path, 0o640);
  const { mode, uid, gid } = fs.statSync(path);
  const lock = await acquire(join(folder, "config.lock"));
  await editConfig(path, SET, { onWait: () => lock.release() });
  expect(lock.held).toBe(false);
  expect(fs.statSync(path)).toMatchObject({ mode, uid, gid, size: "[s]\nn = new\n".length });
});

test("an edit creates a dangling symlink's target", async () => {
  needs("Unix");
  const folder = scratch();
  fs.symlinkSync("real", join(folder, "link"));
  await editConfig(join(folder, "link"), SET);
  expect(fs.readFileSync(join(folder, "real"), "utf8")).toBe("[s]\nn = new\n");
});

test("an edit follows `..` after a symlink as the system does", async () => {
  needs("Unix");
  const folder = scratch({ "real/deep/file": "", "real/hgrc": "", hgrc: "" });
  fs.symlinkSync("real/deep", join(folder, "d"));
  fs.symlinkSync("d/../hgrc", join(folder, "link"));
  await editConfig(join(folder, "link"), SET);
  await editConfig(`${folder}/d/../hgrc`, { ...SET, name: "m" });
  expect(
    ["real/hgrc", "hgrc"].map((name) => readConfig(join(folder, name)).items("s").length),
  ).toEqual([2, 0]);
});

test("a pipe or an endless device is refused, and /dev/null is empty", () => {
  needs("Unix");
  const folder = scratch({ a: "%include fifo", b: "%include /dev/zero" });
  execFileSync("mkfifo", [join(folder, "fifo")]);
  expect(() => readConfig(join(folder, "a"))).toThrow("it is a pipe");
  expect(() => readConfig(join(folder, "b"))).toThrow("limit of 16 MiB");
  expect(readConfig("/dev/null").sections()).toEqual([]);
});

describe("the command", () => {
  test("sets, says what overrides, explains and unsets", async () => {
    const root = bareRepository({
      ".hg/hgrc": "[s]\nn = old\n%include more\n",
      ".hg/more": "[s]\nn = more\n",
    });
    const config = (...args) => hgkit("config", "-R", root, ...args);
    expect(await config("--set", "s.n=a=b")).toMatchObject({
      code: 0,
      stderr: expect.stringContaining(`overridden at ${root}/.hg/more:2`),
    });
    expect((await config("--explain", "s.n")).stdout.replaceAll(`${root}/.hg/`, "")).toBe(
      "s.n=more\n  hgrc:2: = a=b (overridden)\n  more:2: = more (won; included from hgrc:3)\n",
    );
    expect((await config("--unset", "s.n")).stderr).toContain("still set at");
    expect(JSON.parse((await config("--json", "s")).stdout)).toEqual([
      { name: "s.n", value: "more", source: `${root}/.hg/more:2` },
    ]);
  });

  test("edits the user's existing file", async () => {
    const home = scratch({ "xdg/hg/hgrc": "# mine\n" });
    const env = { HOME: home, XDG_CONFIG_HOME: join(home, "xdg"), HGRCPATH: undefined };
    const end = await startHgkit(["config", "--user", "--set", "ui.username=Ann"], {
      cwd: home,
      env,
    }).closed;
    expect(end).toMatchObject({ code: 0, stderr: "" });
    expect(fs.readFileSync(join(home, "xdg/hg/hgrc"), "utf8")).toBe(
      "# mine\n\n[ui]\nusername = Ann\n",
    );
  });

  test("follows ui.timeout and ui.timeout.warn", async () => {
    needs("Unix");
    const root = bareRepository({
      ".hg/hgrc": "[ui]\ntimeout = 1\ntimeout.warn = 60\n",
      ".hg/wlock": "elsewhere:1",
    });
    const { code, stderr } = await hgkit("lock", "run", "-R", root, "--", "true");
    expect([code, stderr]).toEqual([
      75,
      expect.stringMatching(/^hgkit: timed out after 1 s[^\n]*\n$/),
    ]);
  });

  test("still inspects and breaks locks when an hgrc is broken", async () => {
    const root = bareRepository({ ".hg/hgrc": "junk\n", ".hg/wlock": "elsewhere:1" });
    expect(await hgkit("config", "-R", root)).toMatchObject({
      code: 2,
      stderr: expect.stringContaining("hgrc:1"),
    });
    expect((await hgkit("lock", "status", "-R", root)).code).toBe(1);
    expect((await hgkit("lock", "break", "-R", root, "--force")).code).toBe(0);
  });
});
