/** What only a user's desk can show of running hg, and of lending to it. */
import fs from "node:fs";
import { dirname, join } from "node:path";
import { Repository } from "hgkit";
import { expect, test } from "vitest";
import { lockFilesIn } from "../support/containers.ts";
import { describeAtDesk, sitAtDesk, USER } from "../support/desk.ts";
import { commit, hg, hgInit } from "../support/hg.ts";
import { appears, NO_WAIT, open, WAY } from "../support/lending.ts";
import { needs } from "../support/needs.ts";
import { ENV, nodeArgs, start, startHgkit } from "../support/processes.ts";
import { scratch, writeFiles } from "../support/scratch.ts";

needs("Unix");

sitAtDesk();

const WAYS = [
  ["under a loan", (repo, call) => repo.withLocks(call)],
  ["by itself", (_repo, call) => call()],
];
const authors = (root) => hg(root, "log", "-T", "{author}: {desc}\n");
const lendTo = (root, script, env) =>
  startHgkit(["lock", "run", "--lend", "sh", "-ec", script], { cwd: root, env }).closed;

describeAtDesk("at a desk", () => {
  test.each(WAYS)("vim gives up as editor and as merge tool, %s", async (_name, run) => {
    const root = hgInit();
    const repo = open(root);
    for (const text of ["one", "two"]) commit(root, "file", text);
    hg(root, "update", "0");
    writeFiles(root, { file: "three" });
    await expect(run(repo, () => repo.hg(["commit"]))).rejects.toThrow("edit failed");
    await repo.hg(["commit", "-m", "three"]);
    await expect(run(repo, () => repo.hg(["merge"]))).rejects.toMatchObject({ exitCode: 1 });
    expect(repo.workingState().unresolved).toEqual(["file"]);
  });

  test.each(WAYS)("an editor that is a script runs, %s", async (_name, run) => {
    const root = hgInit();
    const repo = open(root);
    writeFiles(root, { file: "" });
    await run(repo, () => repo.hg(["commit", "-A"], { env: { HGEDITOR: "echo scripted >" } }));
    expect(authors(root)).toBe(`${USER}: scripted\n`);
  });

  test.each(WAYS)("the user's name and our arguments are both whole, %s", async (_name, run) => {
    const root = hgInit();
    const repo = open(root);
    writeFiles(root, { file: "", ".hg/hgrc": "[hooks]\npost-commit = hg tag v1\n" });
    await run(repo, () => repo.hg(["commit", "-Am", "日本 €"]));
    expect(authors(root)).toMatch(new RegExp(`^${USER}: Added tag.*\n${USER}: 日本 €\n$`));
    expect((await repo.hg(["log", "-r0", "-T{desc}"])).stdout).toBe("日本 €");
    expect((await repo.hg(["config", "ui.username"])).stdout).toBe(`${USER}\n`);
  });

  test("a name that is given, or that another repository has, still wins", async () => {
    const [root, other] = [hgInit(), hgInit()];
    const repo = open(root);
    writeFiles(root, { file: "" });
    writeFiles(other, { file: "", ".hg/hgrc": "[ui]\nusername = Øyvind\n" });
    await repo.hg(["commit", "-Am", "m", "--config", "ui.username=Ånn"]);
    await repo.hg(["commit", "-Am", "m", "--cwd", other]);
    expect([authors(root), authors(other)]).toEqual(["Ånn: m\n", "Øyvind: m\n"]);
  });

  test("a name in GBK isn't taken for UTF-8, though it could be that", async () => {
    const root = hgInit();
    writeFiles(root, {
      file: "",
      ".hg/hgrc": Buffer.from("[ui]\nusername = \xd6\xa3\xce\xb0\n", "latin1"),
    });
    await Repository.open(root, { env: { ...ENV, HGENCODING: "gbk" } }).hg(["commit", "-Am", "é"]);
    expect(authors(root)).toBe("郑伟: é\n");
  });

  test.each(WAYS)("hooks and editors keep to the user's encoding, %s", async (_name, run) => {
    const root = hgInit();
    const repo = open(root);
    const hgrc =
      "[ui]\neditor = echo caf\xe9 >\n[hooks]\npost-commit = $HG bookmark -i d\xe9j\xe0\n";
    writeFiles(root, { file: "", ".hg/hgrc": Buffer.from(hgrc, "latin1") });
    await run(repo, () => repo.hg(["commit", "-A"]));
    expect([authors(root), hg(root, "bookmarks", "-q")]).toEqual([`${USER}: café\n`, "déjà\n"]);
  });

  // A server's program is started once, outside any loan.
  test.skipIf(WAY.commandServer)("a program may run hg by name more than once", async () => {
    const [root, program] = [hgInit(), join(scratch(), "my-hg")];
    fs.writeFileSync(program, '#!/bin/sh\nhg bookmark -i first && exec hg "$@"\n', { mode: 0o755 });
    const repo = open(root);
    await repo.withLocks(() => repo.hg(["bookmark", "second"], { program }));
    expect(hg(root, "bookmarks", "-q")).toBe("first\nsecond\n");
  });

  test("HGUSER may be in the user's encoding too", async () => {
    const root = hgInit();
    writeFiles(root, { file: "" });
    const code = 'await hgkit.Repository.open(args[0]).hg(["commit", "-Am", "m"]);';
    const script = 'HGUSER=$(printf "Ren\\351") exec "$@"';
    await start("sh", ["-c", script, "-", process.execPath, ...nodeArgs(code, root)]).closed;
    expect(authors(root)).toBe("René: m\n");
  });

  test("only the call's own env brings aliases and colour back", async () => {
    const repo = open(hgInit());
    const identify = async (env) => (await repo.hg(["identify", "--id"], { env })).stdout.trim();
    expect(await identify()).toBe("0".repeat(12));
    expect(await identify({ HGPLAINEXCEPT: "alias" })).toContain("0".repeat(40));
    expect(await identify({ HGPLAIN: undefined })).toContain("0".repeat(40));
  });

  test("a hook gets the arguments as they were given, and may write", async () => {
    const root = hgInit();
    const hook = 'post-bookmarks = [ "$HG_ARGS" != "bookmark one" ] || hg bookmark -i two';
    writeFiles(root, { ".hg/hgrc": `[ui]\ntimeout = 0\n[hooks]\n${hook}\n` });
    expect(await lendTo(root, "hg bookmark one")).toMatchObject({ code: 0, stderr: "" });
    expect(hg(root, "bookmarks", "-q")).toBe("one\ntwo\n");
  });

  test.each([
    ["chg", "CHGHG"],
    ["PATH=/nowhere:$PATH chg", "CHGHG"],
    ["chg", "HG"],
    ["/usr/bin/chg", "HG"],
  ])("a script writes with %s, whose hg is in $%s, and no server stays", async (chg, variable) => {
    needs("Linux's /proc");
    const root = hgInit();
    const hook = `hooks.txnclose=echo $PPID >${root}/client`;
    const script = `${chg} bookmark a ${NO_WAIT.join(" ")}; ${chg} bookmark b --config '${hook}'; dirname "$HG"`;
    const env = { CHGHG: undefined, [variable]: ENV.CHGHG };
    const { code, stdout, stderr } = await lendTo(root, script, env);
    expect({ code, stderr }).toEqual({ code: 0, stderr: "" });
    expect([hg(root, "bookmarks", "-q"), lockFilesIn(root)]).toEqual(["a\nb\n", []]);
    const namesLoan = (pid) => {
      try {
        return fs.readFileSync(`/proc/${pid}/cmdline`).includes(stdout.trim());
      } catch {
        return false;
      }
    };
    await expect
      .poll(() => fs.readdirSync("/proc").filter(namesLoan), { timeout: 60_000 })
      .toEqual([]);
  });

  test.each([
    ["by its path, and starts its server by name", "/usr/bin/chg", () => ({ CHGHG: "hg" })],
    [
      "with the user's socket",
      "CHGSOCKNAME=$USUAL /usr/bin/chg",
      () => ({ CHGHG: undefined, HG: ENV.CHGHG }),
    ],
    ["through a shim that chooses the socket", "hg", (bin) => ({ PATH: `${bin}:${ENV.PATH}` })],
  ])(
    "a chg outside the loan stays out, though a script has called chg %s",
    async (_name, chg, envFor) => {
      const [root, bin] = [hgInit(), scratch()];
      const socket = join(bin, "socket");
      fs.writeFileSync(join(bin, "hg"), '#!/bin/sh\nCHGSOCKNAME=$USUAL exec /usr/bin/chg "$@"\n', {
        mode: 0o755,
      });
      // The desk's shim changes PATH, which chg can't bear in a server.
      const PATH = `${dirname(ENV.CHGHG)}:${ENV.PATH}`;
      const env = { PATH, CHGSOCKNAME: socket, USUAL: socket, ...envFor(bin) };
      const script = `${chg} root; read -r _`;
      const lender = startHgkit(["lock", "run", "--lend", "sh", "-ec", script], { cwd: root, env });
      await lender.printed(root);
      const outsider = await start("/usr/bin/chg", ["bookmark", "b", ...NO_WAIT], {
        cwd: root,
        env,
      }).closed;
      lender.child.stdin.write("\n");
      expect([outsider.stderr, (await lender.closed).code]).toEqual([
        expect.stringContaining("timed out"),
        0,
      ]);
    },
  );

  test("a script can stop the user's chg server", async () => {
    expect(await lendTo(hgInit(), "chg --kill-chg-daemon")).toMatchObject({ code: 0, stderr: "" });
  });

  test("the hg on PATH may be chg", async () => {
    const [root, bin] = [hgInit(), scratch()];
    fs.symlinkSync("/usr/bin/chg", join(bin, "hg"));
    const env = { PATH: `${bin}:${ENV.PATH}` };
    const repo = open(root);
    writeFiles(root, { file: "" });
    await repo.withLocks(() => repo.hg(["commit", "-Am", "é", ...NO_WAIT], { env }));
    expect(await lendTo(root, "hg tag v1 --config ui.timeout=0", env)).toMatchObject({ code: 0 });
    expect(authors(root)).toMatch(new RegExp(`^${USER}: Added tag.*\n${USER}: é\n$`));
  });

  test.each([
    ...WAYS.map(([name, run]) => [
      name,
      (root) => {
        const repo = open(root);
        return run(repo, () => repo.hg(["bookmark", "b"]));
      },
    ]),
    ["in a script", (root) => lendTo(root, "hg bookmark b")],
    ["in a script that calls chg", (root) => lendTo(root, "chg bookmark b")],
  ])("a hook's background job can use chg after the command, %s", async (_name, bookmark) => {
    const root = hgInit();
    const job =
      "until [ -e go ] || [ ! -d .hg ]; do sleep 0.05; done; hash -r; chg bookmarks -q --color never >said 2>&1; mv said result";
    writeFiles(root, { ".hg/hgrc": `[hooks]\ntxnclose = (${job}) </dev/null >/dev/null 2>&1 &\n` });
    await bookmark(root);
    writeFiles(root, { go: "" });
    await appears(join(root, "result"));
    expect(fs.readFileSync(join(root, "result"), "utf8")).toBe("b\n");
  });

  test("the form that an ssh server uses gets past the shim", async () => {
    const root = hgInit();
    const { stdout } = await lendTo(root, 'echo hello | hg -R "$PWD" serve --stdio');
    expect(stdout).toContain("capabilities");
  });
});
