import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { editConfig, Repository } from "hgkit";
import { expect, test } from "vitest";
import { describeWithHg, hgInit, startHg } from "../support/hg.ts";
import { needs } from "../support/needs.ts";
import { startHgkit } from "../support/processes.ts";
import { bareRepository, scratch, writeFiles } from "../support/scratch.ts";

const config = (rc, ...args) =>
  startHgkit(["config", "--file", "rc", ...args], { cwd: scratch({ rc }) }).closed;

describeWithHg("what makes hg complain at every start", () => {
  test.each([
    ["a missing extension", "[extensions]\nmine = /no/mine.py", 2],
    ["true as a path", "[extensions]\nrebase = true", 2],
    ["a misspelt extension", "[extensions]\nhistedt =", 2],
    ["a folder that is no package", "[extensions]\nmine = folder", 2],
    ["UTF-16", Buffer.from("\ufeff[ui]\n", "utf16le"), 1],
    ["UTF-32", Buffer.from("fffe00005b000000", "hex"), 1],
    ["an included folder", "\n%include ../folder", 2],
    ["%% in a path", "[paths]\na = http://h/a%%20b", 2],
  ])("%s is found", async (_name, hgrc, line) => {
    const cwd = hgInit();
    mkdirSync(join(cwd, "folder"));
    writeFiles(cwd, { ".hg/hgrc": hgrc });
    expect((await startHg(cwd, "root").closed).stderr).not.toBe("");
    expect(await startHgkit(["config", "--check"], { cwd }).closed).toMatchObject({
      code: 1,
      stdout: expect.stringMatching(new RegExp(`^\\S+hgrc:${line}: .+\n$`)),
      stderr: "",
    });
  });
});

test("a finding says what to write, and --ignore leaves its kind out", async () => {
  needs("Unix");
  const rc = "%include local\n[diff]\nusername = Ann\n[hooks]\nprecomit = make\n";
  expect(await config(rc, "--check", "--ignore", "missing-include")).toMatchObject({
    code: 1,
    stdout: `rc:3: username belongs in [ui], not in [diff]; write under [ui]: username = Ann
rc:5: hg has no hook precomit, so it never runs; did you mean "precommit"? Write: precommit = make\n`,
  });
  const all = ["--ignore", "missing-include", "--ignore", "wrong-section,unknown-name"];
  expect(await config(rc, "--check", ...all)).toMatchObject({ code: 0, stdout: "" });
  expect(await config(rc, "--check", "--ignore", "include")).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("missing-include"),
  });
});

test.each([
  ["ui.username Ann Lee", 1, "to set it, run: hgkit config --file rc --set 'ui.username=Ann Lee'"],
  ["ui.editor=vi", 1, "to set it, run: hgkit config --file rc --set 'ui.editor=vi'"],
  [
    "auth.a.password secret",
    1,
    "to set it, run: hgkit config --file rc --set 'auth.a.password=VALUE'",
  ],
  ["--effective ui.timeot", 1, "ui.timeot is not set; did you mean ui.timeout?"],
  ["user.name", 1, "user.name is not set; did you mean ui.username?"],
  ["verbose", 1, "verbose is not set; did you mean ui.verbose?"],
  ["smtp.pasword secret", 1, "to set it, run: hgkit config --file rc --set 'smtp.password=VALUE'"],
  ["ui.editor alias.l", 1, ""],
  ["ui.editor", 1, ""],
  ["ui.verbose paths", 0, ""],
])("config %s exits %i, and says: %s", async (words, code, hint) => {
  const outcome = await config("[ui]\nverbose = 1\n", ...words.split(" "));
  expect(outcome).toMatchObject({ code, stderr: hint && `hgkit: ${hint}\n` });
});

test("an edit that meets hg's managed file names it, and what to do", async () => {
  const root = bareRepository({
    ".hg/hgrc": "%include hgrc-managed\n",
    ".hg/hgrc-managed": "[paths]\ndefault = /old\n",
  });
  const managed = join(root, ".hg/hgrc-managed");
  const edit = (value) => ({ section: "paths", name: "default", value });
  const said = async (result) =>
    (await result).warnings.map(({ code, message }) => `${code} ${message}`);
  const repo = Repository.open(root, { env: { HGRCPATH: "" } });
  expect(await said(repo.editConfig(edit("/new")))).toEqual([
    expect.stringMatching(
      /^overrides-managed .* overrides \S+-managed:2.*hg config --local --set paths.default=/,
    ),
  ]);
  expect(await said(editConfig(managed, edit("/newer")))).toEqual([
    expect.stringMatching(/^not-in-effect .* overridden at \S+hgrc:\d$/),
    expect.stringContaining("Mercurial manages this file"),
  ]);
  expect(await said(repo.editConfig(edit(null)))).toEqual([
    expect.stringMatching(
      /^not-in-effect .* still set at \S+-managed:2.*--local --del paths.default$/,
    ),
  ]);
});
