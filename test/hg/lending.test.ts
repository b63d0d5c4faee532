/** Real hg writes under our locks. */
import fs from "node:fs";
import { dirname, join } from "node:path";
import { buildSync } from "esbuild";
import { breakLock } from "hgkit";
import { describe, expect, test } from "vitest";
import { contain, describeInContainers, lockFilesIn } from "../support/containers.ts";
import { describeWithEtcd, startEtcd } from "../support/etcd.ts";
import { describeWithHg, hg, hgInit, LAYOUTS, startHg } from "../support/hg.ts";
import {
  count,
  LENDER,
  LONG,
  lenderOf,
  NO_WAIT,
  open,
  slowCommit,
  startWords,
  WAY,
} from "../support/lending.ts";
import { isThere } from "../support/locks.ts";
import { needs } from "../support/needs.ts";
import { HGKIT, hgkit, PROJECT, start, startHgkit } from "../support/processes.ts";
import { scratch, writeFiles } from "../support/scratch.ts";

needs("Unix");

describeWithHg("lending", () => {
  test("the program may be a script that calls hg by name", async () => {
    const [root, program] = [hgInit(), join(scratch(), "my-hg")];
    const script = '#!/bin/sh\n[ "$CALLED" ] && exit 9\nCALLED=1 exec hg --quiet "$@"\n';
    fs.writeFileSync(program, script, { mode: 0o755 });
    const repo = open(root);
    await repo.withLocks(() => repo.hg(["bookmark", "made", ...NO_WAIT], { program }));
    expect(hg(root, "bookmarks")).toContain("made");
  });

  test.each(Object.keys(LAYOUTS))(
    "hg commits under the locks of a %s repository, and no other does",
    async (layout) => {
      const { root } = LAYOUTS[layout]();
      const repo = open(root);
      writeFiles(root, { file: "" });
      await repo.withLocks(async () => {
        expect(repo.changelog.length).toBe(0);
        await repo.hg(["commit", "-Am", "m", ...NO_WAIT]);
        expect(repo.changelog.length).toBe(1);
        expect(() => hg(root, "bookmark", "b", ...NO_WAIT)).toThrow("timed out");
      });
      expect(lockFilesIn(root)).toEqual([]);
    },
  );

  test.each(["withWlock", "withStoreLock", undefined])(
    "it borrows only what the task holds: %s",
    async (method) => {
      const repo = open(hgInit());
      const look = async () =>
        (await repo.hg(["--config", "hooks.pretxnclose=ls .hg .hg/store", "bookmark", "b"])).stdout;
      const guards = (await (method ? repo[method](look) : look())).match(/\w+\.break/g);
      expect(guards).toEqual(
        { withWlock: ["wlock.break"], withStoreLock: ["lock.break"] }[method] ?? null,
      );
    },
  );

  test("another task's locks aren't lent", async () => {
    const repo = open(hgInit());
    const outsider = Promise.resolve().then(() =>
      repo.hg(["bookmark", "b", ...NO_WAIT]).catch((error) => error),
    );
    expect((await repo.withLocks(() => outsider)).stderr).toContain("timed out");
  });

  test("paths and arguments may hold anything, and large output is whole", async () => {
    const odd = "a: $HOME ~ 'é\" %s\n;";
    const root = join(scratch(), odd);
    fs.renameSync(hgInit(), root);
    writeFiles(root, { big: "x".repeat(5_000_000) });
    const repo = open(root);
    await repo.withLocks(async () => {
      await repo.hg(["commit", "-Am", odd, ...NO_WAIT], { env: { LC_ALL: "C" } });
      expect(repo.changelog.changeset(0).description).toBe(odd);
      expect((await repo.hg(["cat", "big"])).stdout).toHaveLength(5_000_000);
    });
  });

  test("failures are clear", async () => {
    const repo = open(hgInit());
    await expect(repo.hg(["update", "nowhere"])).rejects.toMatchObject({
      code: "HG_FAILED",
      exitCode: expect.any(Number),
      stderr: expect.stringContaining("nowhere"),
      message: expect.stringMatching(/^hg update exited with \d+ in .*abort: unknown revision/),
    });
    const missing = () => repo.hg(["root"], { env: { PATH: scratch() } });
    for (const call of [missing, () => repo.withLocks(missing)])
      await expect(call()).rejects.toMatchObject({ code: "HG_NOT_FOUND" });
  });

  test("an hg of an unknown shape is refused", async () => {
    const odd =
      "from mercurial import localrepo\nlocalrepo.localrepository._lock = lambda self, name: None\n";
    const repo = open(hgInit());
    const flags = ["--config", `extensions.odd=${scratch({ "odd.py": odd })}/odd.py`];
    await expect(repo.withLocks(() => repo.hg(["bookmark", "b", ...flags]))).rejects.toThrow(
      "this version of Mercurial",
    );
  });

  test("a cancelled hg rolls back before the call rejects", async () => {
    const [root, controller] = [hgInit(), new AbortController()];
    const [repo, slow] = [open(root), slowCommit(root)];
    const call = repo.withLocks(() => repo.hg(slow.args, { signal: controller.signal }));
    await slow.writing();
    controller.abort("enough");
    await expect(call).rejects.toBe("enough");
    expect([count(root), lockFilesIn(root), isThere(`${root}/.hg/store/journal`)]).toEqual([
      0,
      [],
      false,
    ]);
  });

  test("borrowers take turns, and so do their hooks", async () => {
    const root = hgInit();
    writeFiles(root, {
      counter: "0",
      ".hg/hgrc":
        '[hooks]\npretxnclose = n=$(cat counter); sleep 0.1; echo $((n + 1)) >counter\npost-bookmarks = case $HG_ARGS in *" a") "$HG" bookmark -i hooked;; esac\n',
    });
    const repo = open(root);
    const script = "for name in a b c; do hg bookmark -i $name & done; wait";
    await repo.withLocks(() =>
      repo.lend((env) => start("sh", ["-c", script], { cwd: root, env }).closed),
    );
    expect([fs.readFileSync(`${root}/counter`, "utf8"), repo.bookmarks().length]).toEqual([
      "4\n",
      4,
    ]);
  });

  test("a loan waits for a borrower at work, and an hg that comes later gets nothing", async () => {
    const root = hgInit();
    const [repo, slow] = [open(root), slowCommit(root)];
    await repo.withLocks(async () => {
      let lent;
      const loan = repo.lend(async (env) => {
        lent = env;
        start("hg", slow.args, { cwd: root, env });
        await slow.writing();
      });
      await slow.writing();
      await expect.poll(() => isThere(join(dirname(lent.HG), "loan.json")), LONG).toBe(false);
      const late = await start("hg", ["bookmark", "late", ...NO_WAIT], { cwd: root, env: lent })
        .closed;
      expect(late.stderr).toContain(`:${process.pid}'`);
      slow.go();
      await loan;
      expect([repo.changelog.length, isThere(dirname(lent.HG))]).toEqual([1, false]);
    });
  });

  test("a borrower that has wlock when the loan ends may still take the store lock", async () => {
    const [root, go] = [hgInit(), join(scratch(), "go")];
    const wait = `import os, time\ndef reposetup(ui, repo):\n  with repo.wlock():\n    print("has wlock", flush=True)\n    while not os.path.exists(${JSON.stringify(go)}): time.sleep(0.05)\n    with repo.lock(wait=False): print("has both")\n`;
    const flags = ["--config", `extensions.wait=${scratch({ "wait.py": wait })}/wait.py`];
    const repo = open(root);
    await repo.withLocks(async () => {
      let borrower;
      await repo.lend(async (env) => {
        borrower = start("hg", [...flags, "root"], { cwd: root, env });
        await borrower.printed("has wlock");
        setImmediate(() => fs.writeFileSync(go, ""));
      });
      expect((await borrower.closed).stdout).toContain("has both");
    });
  });

  test("a lock that is no longer the lender's isn't borrowed", async () => {
    const root = hgInit();
    const repo = open(root);
    const lending = repo.withLocks(() =>
      repo.lend(async (env) => {
        breakLock(`${root}/.hg/wlock`, { force: true });
        await startHg(root, "debuglocks", "-S").printed("locks held");
        expect(
          (await start("hg", ["bookmark", "b", ...NO_WAIT], { cwd: root, env }).closed).stderr,
        ).toContain("timed out");
      }),
    );
    await expect(lending).rejects.toMatchObject({ code: "LOCK_LOST" });
  });

  test.each([
    ["is killed", (lender) => lender.kill("SIGKILL")],
    ["gets SIGTERM", (lender) => lender.kill("SIGTERM")],
    ["exits", (lender) => lender.child.stdin.write("\n") && lender.exited],
  ])("if the lender %s, the next writer waits for the borrower", async (_name, end) => {
    const [root, TMPDIR] = [hgInit(), scratch()];
    const slow = slowCommit(root);
    const lender = startWords(lenderOf(root, slow.args), { TMPDIR });
    await slow.writing();
    await end(lender);
    expect(open(root).inspectLocks().lock).toMatchObject({
      state: "stale",
      blocking: true,
      needsRecovery: false,
    });
    const next = startHgkit(
      ["lock", "run", "-R", root, "--lend", "hg", "-R", root, "log", "-T{desc}"],
      { env: { TMPDIR } },
    );
    await next.printed("waiting for");
    slow.go();
    expect(await next.closed).toMatchObject({
      code: 0,
      stdout: "slow",
      stderr: expect.not.stringContaining("recover"),
    });
    expect([lockFilesIn(root), fs.readdirSync(TMPDIR)]).toEqual([[], []]);
  });

  test("a hook's background job doesn't hold up the call", async () => {
    const [repo, folder] = [open(hgInit()), scratch()];
    const hook = `hooks.txnclose=echo hooked; while [ -d ${folder} ]; do sleep 0.1; done &`;
    const { stdout } = await repo.withLocks(() => repo.hg(["bookmark", "b", "--config", hook]));
    expect(stdout).toBe("hooked\n");
  });

  test("a command that moves the store says that the lock is lost", async () => {
    const repo = open(LAYOUTS.shared().root);
    const unshare = () => repo.hg(["unshare", "--config", "extensions.share="]);
    await expect(repo.withLocks(unshare)).rejects.toThrow("has moved the store");
  });

  test("it works in a bundle with no node_modules", async () => {
    const [root, outfile] = [hgInit(), join(scratch(), "app.mjs")];
    const contents = `import * as hgkit from "hgkit"; const args = process.argv.slice(2); ${LENDER}`;
    buildSync({
      stdin: { contents, resolveDir: PROJECT },
      outfile,
      bundle: true,
      format: "esm",
      platform: "node",
    });
    await startWords([process.execPath, outfile, root, "bookmark", "bundled", ...NO_WAIT]).closed;
    expect(hg(root, "bookmarks")).toContain("bundled");
  });

  describe.runIf(!WAY.commandServer)("lock run --lend", () => {
    test("waits for a borrower that its command leaves behind", async () => {
      const [root, TMPDIR] = [hgInit(), scratch()];
      const slow = slowCommit(root);
      const script = '"$@" >/dev/null & read -r _; echo ended';
      const run = startHgkit(
        ["lock", "run", "--lend", "sh", "-c", script, "-", "hg", ...slow.args],
        { cwd: root, env: { TMPDIR } },
      );
      await slow.writing();
      run.child.stdin.write("\n");
      await run.printed("ended");
      expect((await hgkit("lock", "status", "-R", root)).stdout).toMatch(
        /^wlock: held by process \d+ \(hgkit lock run,/,
      );
      slow.go();
      expect([
        (await run.closed).code,
        count(root),
        lockFilesIn(root),
        fs.readdirSync(TMPDIR),
      ]).toEqual([0, 1, [], []]);
    });

    test("that is killed ends a borrower that has left its parent and its environment", async () => {
      const [root, TMPDIR] = [hgInit(), scratch()];
      const slow = slowCommit(root);
      const script = '(env -i HGRCPATH= HGUSER=u "$HG" "$@" &); cat';
      const run = startHgkit(["lock", "run", "--lend", "sh", "-c", script, "-", ...slow.args], {
        cwd: root,
        env: { TMPDIR },
      });
      await slow.writing();
      await run.kill("SIGKILL");
      expect((await hgkit("lock", "run", "-R", root, "true")).stderr).toContain("hg recover");
      expect(fs.readdirSync(TMPDIR)).toEqual([]);
    });

    test("goes on lending after its watchdog has been replaced", async () => {
      const root = hgInit();
      const script = `old=$(readlink .hg/store/lock.break); kill -9 \${old##*:}
        until grep -q "$(readlink .hg/store/lock.break | grep -vxF "$old" || echo none)" "\${HG%/*}/loan.json"; do sleep 0.05; done
        hg bookmark b --config ui.timeout=0`;
      expect(
        await startHgkit(["lock", "run", "--lend", "sh", "-c", script], { cwd: root }).closed,
      ).toMatchObject({ code: 0, stderr: "" });
    });
  });

  function withWitness(witness) {
    async function setUp() {
      const root = hgInit();
      writeFiles(root, { ".hg/hgrc": `[hgkit]\nwitness = ${await witness()}\nwitness.ttl = 4\n` });
      return { root, slow: slowCommit(root) };
    }

    test.each([
      ["the library", lenderOf],
      [
        "lock run",
        (root, args) => [
          process.execPath,
          HGKIT,
          "lock",
          "run",
          "-R",
          root,
          "--lend",
          "hg",
          "-R",
          root,
          ...args,
        ],
      ],
    ])("a container that dies in a loan by %s needs no force", async (_name, words) => {
      const { root, slow } = await setUp();
      const container = contain("far", "env", `TMPDIR=${scratch()}`, ...words(root, slow.args));
      await slow.writing();
      await container.destroy();
      expect((await hgkit("lock", "run", "-R", root, "--timeout", "60", "true")).code).toBe(0);
      expect(lockFilesIn(root)).toEqual([]);
    });

    return setUp;
  }

  describeInContainers("with a local witness", () => {
    const setUp = withWitness(() => "local");

    test("a borrower that outlives its lender is known to be alive", async () => {
      const { root, slow } = await setUp();
      const container = contain(
        "far",
        "sh",
        "-c",
        'sleep 600 | "$@" & read -r _; kill -9 $!; while kill -0 $! 2>/dev/null; do sleep 0.05; done; echo killed; cat',
        "-",
        "env",
        `TMPDIR=${scratch()}`,
        ...lenderOf(root, slow.args),
      );
      await slow.writing();
      container.child.stdin.write("\n");
      await container.printed("killed");
      expect(open(root).inspectLocks().lock).toMatchObject({
        state: "stale",
        guard: { state: "held" },
      });
      slow.go();
      expect([(await hgkit("lock", "run", "-R", root, "true")).code, count(root)]).toEqual([0, 1]);
    });
  });

  describeWithEtcd("with etcd", () => {
    let etcd;
    const urls = async () => {
      etcd = await startEtcd();
      return etcd.urls;
    };
    describeInContainers("between machines", () => void withWitness(urls));

    test("the borrower stops when lock run and its watchdog are both killed", async () => {
      const root = hgInit();
      writeFiles(root, { ".hg/hgrc": `[hgkit]\nwitness = ${await urls()}\nwitness.ttl = 10\n` });
      const slow = slowCommit(root);
      const run = startHgkit(["lock", "run", "--lend", "hg", ...slow.args], {
        cwd: root,
        env: { TMPDIR: scratch() },
      });
      await slow.writing();
      run.child.kill("SIGSTOP");
      process.kill(Number(fs.readlinkSync(`${root}/.hg/wlock.break`).split(":").at(-1)), "SIGKILL");
      await run.kill("SIGKILL");
      await expect.poll(() => isThere(`${root}/.hg/wlock.break.break`), LONG).toBe(false);
    });

    test.each([
      ["is revoked", () => etcd.etcdctl("lease", "revoke", etcd.leases()[0])],
      ["is renewed by nobody", (lender) => lender.kill("SIGKILL")],
    ])("the borrower stops, and rolls back, when the lease %s", async (_name, lose) => {
      const root = hgInit();
      writeFiles(root, { ".hg/hgrc": `[hgkit]\nwitness = ${await urls()}\nwitness.ttl = 10\n` });
      const slow = slowCommit(root);
      const lender = startWords(lenderOf(root, slow.args), { TMPDIR: scratch() });
      await slow.writing();
      await lose(lender);
      await expect.poll(() => isThere(`${root}/.hg/wlock.break`), LONG).toBe(false);
      expect([count(root), isThere(`${root}/.hg/store/journal`)]).toEqual([0, false]);
    });
  });
});
