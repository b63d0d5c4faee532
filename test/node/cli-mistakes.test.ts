import { openSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { isThere } from "../support/locks.ts";
import { hgkit, startHgkit } from "../support/processes.ts";
import { bareRepository, scratch } from "../support/scratch.ts";

test.each([
  ["lokc", "Did you mean lock"],
  ["lock status --jsno", "Did you mean --json"],
  ["lock status --json -R nowhere", "doesn't exist"],
  ["lock status --json -R sub", "isn't a repository's root"],
  ["lock status --json --file no/such/lock", "ENOENT"],
  ["lock status --file sub", "EISDIR"],
  ["lock status -R ", "empty"],
  ["config --install-root nope", "no such folder"],
  ["lock status --shared", "go with --resource"],
  ["lock run", "missing required argument"],
  ["lock run --timeout soon -- true", "number of seconds"],
  ["lock run --wlock --store -- true", "cannot be used with"],
  ["ancestor --json tip", "missing required argument"],
  ["ancestor --json tip nope", "unknown revision"],
  ["config --set username=x", "section.name"],
  ["config --set a.b=1 --unset a.c", "give one"],
  ["config --json --file nope", "no such file"],
  ["config --file no/such/hgrc --set a.b=1", "cannot write"],
])("hgkit %s says %j in a line or two, and exits 2", async (command, message) => {
  const cwd = bareRepository({ "sub/file": "" });
  const { code, stdout, stderr } = await startHgkit(command.split(" "), { cwd }).closed;
  expect({ code, stdout, stderr }).toEqual({
    code: 2,
    stdout: "",
    stderr: expect.stringContaining(message),
  });
  expect(stderr).toMatch(/^hgkit: .*\n(.*\n)?$/);
});

test("outside a repository, the error says so", async () => {
  const end = await startHgkit(["lock", "status"], { cwd: scratch() }).closed;
  expect(end).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("no Mercurial repository found"),
  });
});

test("a closed pipe is no error, and cuts no lock short", async () => {
  const cwd = bareRepository({ ".hg/hgrc": `[s]\nn = ${"x".repeat(2 ** 20)}` });
  const config = startHgkit(["config"], { cwd });
  config.child.stdout.destroy();
  expect(await config.closed).toMatchObject({ code: 0, stderr: "" });

  const run = startHgkit(["lock", "run", "--", "no-such-program"], { cwd });
  run.child.stderr.destroy();
  expect([(await run.closed).code, isThere(join(cwd, ".hg/wlock"))]).toEqual([2, false]);
});

test.runIf(process.platform === "linux")("a result that can't be written is an error", async () => {
  const stdio = ["ignore", openSync("/dev/full", "w"), "pipe"];
  const end = await startHgkit(["lock", "status"], { cwd: bareRepository(), stdio }).closed;
  expect(end).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/^hgkit: cannot write.*ENOSPC\)\n$/),
  });
});

test("a lock command without the word lock is pointed to the right one", async () => {
  expect(await hgkit("status")).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('"hgkit lock status"'),
  });
});

test.each([
  (one, other) => ["lock", "status", "-R", one, "-R", other],
  (one, other) => ["-R", one, "lock", "status", "-R", other],
  (one, other) => ["summary", "-R", one, "-R", other],
])("a repeated -R says which one is left out %#", async (words) => {
  const [one, other] = [bareRepository(), bareRepository()];
  expect(await hgkit(...words(one, other))).toMatchObject({
    code: 0,
    stderr: expect.stringContaining(`-R ${one} is ignored`),
  });
});
