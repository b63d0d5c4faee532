import { chownSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { acquire, Repository } from "hgkit";
import { expect, test } from "vitest";
import { describeWhere, needs, succeeds } from "../support/needs.ts";
import { bash, hgkit, startHgkit } from "../support/processes.ts";
import { bareRepository, scratch } from "../support/scratch.ts";

test.each([
  [
    "[ui]\nusrname = Ann\n",
    1,
    /^\S+rc:2: hg has no option ui.usrname; did you mean "username"\?\n$/,
  ],
  ["[ui\n", 1, /^\S+rc:1: cannot parse/],
  ["[ui]\nusername = Ann\n", 0, /^$/],
])("config --check on %j exits %i", async (rc, code, stdout) => {
  const file = join(scratch({ rc }), "rc");
  expect(await hgkit("config", "--check", "--file", file)).toMatchObject({
    code,
    stdout: expect.stringMatching(stdout),
  });
  expect(
    JSON.parse((await hgkit("config", "--check", "--json", "--file", file)).stdout),
  ).toHaveLength(code);
});

test("config --effective says where each value came from", async () => {
  const cwd = scratch({ rc: "[ui]\nuser = Ann\ntweakdefaults = yes\n" });
  const names = ["ui.username", "ui.timeout", "diff.git", "ui.editor"];
  const show = (flag) =>
    startHgkit(["config", "--file", "rc", "--effective", flag, ...names], { cwd }).closed;
  expect(await show("--source")).toMatchObject({
    stdout:
      "<tweakdefaults>: diff.git=true\n<default>: ui.timeout=600\nrc:2 (second name): ui.username=Ann\n",
    stderr: expect.stringContaining("ui.editor is not set, and hg works out its default"),
  });
  expect(JSON.parse((await show("--json")).stdout).map(({ value, via }) => [value, via])).toEqual([
    [true, "tweakdefaults"],
    [null, "computed"],
    [600, "default"],
    ["Ann", "second-name"],
  ]);
});

test("an edit of the user's file waits for ui.timeout", async () => {
  const home = scratch({ ".hgrc": "[ui]\ntimeout = 0\n" });
  using _ = await acquire(join(home, "config.lock"));
  const env = { HOME: home, HGRCPATH: undefined };
  expect(
    (await startHgkit(["config", "--user", "--set", "a.b=c"], { cwd: home, env }).closed).code,
  ).toBe(75);
});

describeWhere("Linux", process.platform === "linux", "a repository whose path isn't UTF-8", () => {
  test.each(['cd "$odd" && hgkit config a.b', 'ln -s "$odd" link && hgkit config -R link a.b'])(
    "%s",
    async (use) => {
      const script = `odd=$'caf\\xe9'; mkdir -p .hg "$odd/.hg"; printf '[a]\\nb = c' >"$odd/.hg/hgrc"; ${use}`;
      expect(await bash(script)).toMatchObject({
        code: 2,
        stderr: expect.stringContaining("isn't UTF-8"),
      });
    },
  );
});

describeWhere("root", succeeds("unshare", "--mount", "true"), "an edit as root", () => {
  const mounted = (
    size,
    edit,
  ) => `unshare --mount bash -c 'mkdir host; mount -t tmpfs -o size=${size} tmpfs host
    printf "[a]\\nb = old value\\n" >host/rc; mount --bind host/rc .hg/hgrc
    "$NODE" "$HGKIT" config --set ${edit}; echo "exit $?"; cat host/rc'`;

  test.each([
    ["a.b=c", "exit 0\n[a]\nb = c\n"],
    ["a.c=d", "exit 0\n[a]\nb = old value\nc = d\n"],
    [`a.b=${"x".repeat(9000)}`, "exit 2\n[a]\nb = old value\n"],
  ])("reaches a file that is mounted by itself, or leaves it whole %#", async (edit, stdout) => {
    needs("Unix");
    const root = bareRepository({ ".hg/hgrc": "" });
    expect((await bash(mounted("4k", edit), root)).stdout).toBe(stdout);
    expect(readdirSync(join(root, ".hg"))).toEqual(["hgrc", "requires", "store"]);
  });

  test("gives a new hgrc to the repository's owner, and warns of one that is root's", async () => {
    needs("Unix");
    const root = bareRepository();
    const file = join(root, ".hg/hgrc");
    chownSync(join(root, ".hg"), 7001, 7002);
    const edit = (value) => Repository.open(root).editConfig({ section: "a", name: "b", value });
    await edit("c");
    expect([statSync(file).uid, readFileSync(file, "utf8")]).toEqual([7001, "[a]\nb = c\n"]);
    chownSync(file, 0, 0);
    expect((await edit("d")).warnings).toMatchObject([
      { message: expect.stringContaining("user 7001, ignores it") },
    ]);
  });
});
