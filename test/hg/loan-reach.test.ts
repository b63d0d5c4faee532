/** Which processes a loan reaches, and what becomes of an hg that it doesn't. */
import fs from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, test } from "vitest";
import { contain, describeInContainers } from "../support/containers.ts";
import { describeWithHg, hg, hgInit, REAL_HG } from "../support/hg.ts";
import { appears, LONG, open } from "../support/lending.ts";
import { needs } from "../support/needs.ts";
import { ENV, HGKIT, nodeArgs, start, startHgkit } from "../support/processes.ts";
import { scratch, writeFiles } from "../support/scratch.ts";

const bookmarks = (root) => hg(root, "bookmarks", "-q").split("\n").filter(Boolean);
const lend = (repo, use, options) => repo.withLocks(() => repo.lend(use, options));
const sh = (script, cwd) => (env) => start("sh", ["-c", script], { env, cwd }).closed;

function shim(script) {
  const path = join(scratch(), "hg");
  fs.writeFileSync(path, `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  return path;
}

describeWithHg("a loan's reach", () => {
  test("acquire borrows in a program that imports only hgkit/lock", async () => {
    const repo = open(hgInit());
    const code = `const { acquire } = require("hgkit/lock");
      acquire(process.argv[1], { timeoutMs: 0 }).then(({ path }) => console.log(fs.readlinkSync(path + ".break")));`;
    const args = ["--eval", code, `${repo.root}/.hg/wlock`];
    const { stdout } = await lend(repo, (env) => start(process.execPath, args, { env }).closed);
    expect(stdout).toMatch(/:\d+\n$/);
  });

  describe("with %include $HGKIT_RC in an hgrc", () => {
    const HGRC = "%include $HGKIT_RC\n[ui]\ntimeout = 0\n";
    const userEnv = () => ({ ...ENV, HGRCPATH: `${scratch({ hgrc: HGRC })}/hgrc` });

    test("an hg that is called by its full path borrows, under two loans too", async () => {
      needs("Unix");
      const [outer, inner] = [hgInit(), hgInit()];
      const script = `for r in ${outer} ${inner}; do env PATH=/none ${REAL_HG} -R $r bookmark full && hg -R $r bookmark wrapped; done`;
      const run = (root) => ["lock", "run", "-R", root, "--lend", "--"];
      const words = [...run(outer), process.execPath, HGKIT, ...run(inner), "sh", "-ec", script];
      expect(await startHgkit(words, { env: userEnv() }).closed).toMatchObject({
        code: 0,
        stderr: "",
      });
      expect([outer, inner].flatMap(bookmarks)).toEqual(["full", "wrapped", "full", "wrapped"]);
    });

    test("so does a hook's under a command server, which is used again", async () => {
      needs("Unix");
      const root = hgInit();
      const hook = `[hooks]\npre-root = ${REAL_HG} bookmark -f hooked; echo $PPID\n`;
      writeFiles(root, { ".hg/hgrc": HGRC + hook });
      const repo = open(root, { commandServer: true });
      const run = () => repo.withLocks(() => repo.hg(["root"]));
      const [first, second] = [await run(), await run()];
      expect([first.stderr, second.stdout, bookmarks(root)]).toEqual([
        "",
        first.stdout,
        ["hooked"],
      ]);
    });

    test("so does a job's, which has outlived the inner of two loans", async () => {
      const [root, TMPDIR] = [hgInit(), scratch()];
      const code = `import { execFileSync } from "node:child_process";
        const repo = hgkit.Repository.open(args[0]);
        const env = await repo.withLocks(() => repo.lend((env) => env));
        execFileSync(args[1], ["bookmark", "late"], { env, cwd: args[0] });`;
      const words = [
        "lock",
        "run",
        "-R",
        root,
        "--lend",
        "--",
        process.execPath,
        ...nodeArgs(code, root, REAL_HG),
      ];
      const ended = await startHgkit(words, { env: { ...userEnv(), TMPDIR } }).closed;
      expect([ended.stderr, bookmarks(root), fs.readdirSync(TMPDIR)]).toEqual(["", ["late"], []]);
    });

    test("the file is open to another user, whose hg would abort otherwise", async () => {
      const modes = (env) =>
        [dirname(env.HG), env.HGKIT_RC].map((path) => fs.statSync(path).mode & 0o777);
      const look = (env) => [...modes(env), dirname(env.HGKIT_RC) === dirname(dirname(env.HG))];
      expect(await lend(open(hgInit()), look)).toEqual([0o700, 0o644, true]);
    });

    test("config --check finds no mistake, in a loan or outside", async () => {
      const options = { cwd: hgInit(), env: userEnv() };
      const check = ["config", "--check"];
      for (const words of [
        check,
        ["lock", "run", "--lend", "--", process.execPath, HGKIT, ...check],
      ])
        expect(await startHgkit(words, options).closed).toMatchObject({ code: 0, stderr: "" });
    });
  });

  describeInContainers("an hg with a temporary folder of its own", () => {
    test("reads, and fails at once if it wants a lent lock", async () => {
      const [root, TMPDIR] = [hgInit(), scratch()];
      const program = shim(
        `exec unshare --mount sh -c 'mount -t tmpfs none ${TMPDIR} && exec ${REAL_HG} "$@"' hg "$@"`,
      );
      const code = `const repo = hgkit.Repository.open(args[0]), options = { program: args[1] };
        const { spawnSync } = await import("node:child_process");
        await repo.withLocks(async () => {
          console.log((await repo.hg(["root"], options)).stdout.trim());
          await repo.hg(["bookmark", "b"], options).catch(({ message }) => console.log(message));
          await repo.lend((env) => console.log(spawnSync("hg", ["bookmark", "b"], { env, cwd: args[0] }).status), options);
        });`;
      const { stdout } = await start(process.execPath, nodeArgs(code, root, program), {
        env: { TMPDIR },
      }).closed;
      expect(stdout.split("\n")).toEqual([
        root,
        expect.stringContaining("waiting for lock"),
        "255",
        "",
      ]);
      expect(fs.readdirSync(TMPDIR)).toEqual([]);
    });
  });

  test.each([
    ["no setting", {}, ""],
    ["the user's hgrc", { user: 7 }, "7"],
    ["the repository's", { user: 7, own: 8 }, "8"],
    ["a shim's flag", { own: 8, shims: "--config ui.timeout=9" }, "9"],
    ["the command's flag", { shims: "--config ui.timeout=9", flag: "--config ui.timeout=5" }, "5"],
  ])(
    "an hg that can borrow has the timeout of %s",
    async (_name, { user, own, shims = "", flag = "" }, timeout) => {
      needs("Unix");
      const hgrc = (seconds) => (seconds ? `[ui]\ntimeout = ${seconds}\n` : "");
      const root = hgInit();
      writeFiles(root, { ".hg/hgrc": hgrc(own), user: hgrc(user) });
      const options = {
        env: { HGRCPATH: `${root}/user` },
        program: shim(`exec ${REAL_HG} ${shims} "$@"`),
      };
      const { stdout } = await lend(open(root), sh(`hg config ui.timeout ${flag}`, root), options);
      expect(stdout.trim()).toBe(timeout);
    },
  );

  test.for([
    ["HGRCPATH, from where hg started", { HGRCPATH: "settings" }, ["--cwd", ".hg"]],
    ["--config-file", {}, ["--config-file", "settings"]],
  ])("an hg that can borrow has the timeout of %s", async ([name, env, flags], { skip }) => {
    needs("Unix");
    const root = hgInit();
    skip(
      name === "--config-file" && !hg(root, "help", "-v").includes(name),
      "this hg lacks the flag",
    );
    writeFiles(root, { settings: "[ui]\ntimeout = 4\n" });
    const [repo, args] = [open(root), ["config", "ui.timeout", ...flags]];
    const direct = await repo.withLocks(() => repo.hg(args, { env }));
    const scripted = await lend(repo, sh(`hg ${args.join(" ")}`, root), { env });
    expect([direct.stdout, scripted.stdout]).toEqual(["4\n", "4\n"]);
  });

  test("an hg that can load only the outer of two loans' extensions doesn't wait", async () => {
    needs("Unix");
    const root = hgInit();
    const script =
      'rm -r "$(dirname "$HG")"/wrapped.py "$(dirname "$HG")"/extension; hg config ui.timeout';
    const run = ["lock", "run", "--lend", "--"];
    const words = [...run, process.execPath, HGKIT, ...run, "sh", "-c", script];
    expect((await startHgkit(words, { cwd: root }).closed).stdout).toBe("00\n");
  });

  test("an hg that is still starting when the loan ends waits for the lock as usual", async () => {
    needs("Unix");
    const [repo, gate] = [open(hgInit()), scratch()];
    const program = shim(
      `touch ${gate}/in; until [ -e ${gate}/go ] || [ ! -d ${gate} ]; do sleep 0.05; done; exec ${REAL_HG} "$@"`,
    );
    let job;
    let folder;
    await repo.withLocks(async () => {
      const begin = (env) => {
        folder = dirname(env.HG);
        job = start("hg", ["bookmark", "late"], { env, cwd: repo.root });
        return appears(`${gate}/in`);
      };
      await repo.lend(begin, { program });
      writeFiles(gate, { go: "" });
      await job.printed("waiting for lock on");
    });
    expect((await job.closed).code).toBe(0);
    await expect.poll(() => fs.existsSync(folder), LONG).toBe(false);
  });

  describeInContainers("a killed borrower's PID that another process gets", () => {
    test("is warned of, with the guard's name", async () => {
      const root = hgInit();
      const code = `import fs from "node:fs"; import { spawn, spawnSync } from "node:child_process";
        process.on("warning", ({ code, message }) => { console.log(code, message); fs.unlinkSync(args[0] + "/.hg/wlock.break"); });
        const repo = hgkit.Repository.open(args[0]);
        await repo.withWlock(() => repo.lend((env) => {
          const { pid } = spawnSync("hg", ["commit", "-m", "m", "--config", "ui.allowemptycommit=1", "--config", "hooks.precommit=sleep 0.1; kill -9 $PPID"], { env, cwd: args[0] });
          fs.writeFileSync("/proc/sys/kernel/ns_last_pid", String(pid - 1));
          spawn("sleep", ["600"], { stdio: "ignore" }).unref();
        }));
        console.log("ended");`;
      const { stdout } = await contain("box", process.execPath, ...nodeArgs(code, root)).closed;
      expect(stdout).toMatch(
        /^HGKIT_BORROWER .*later process.*break \S+wlock\.break by force\nended\n$/,
      );
    });
  });
});
