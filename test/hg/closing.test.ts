/** What becomes of a repository's commands when it is closed, or when the program ends. */
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { describe, expect, test } from "vitest";
import { lockFilesIn } from "../support/containers.ts";
import { commit, describeWithHg, hg, hgInit } from "../support/hg.ts";
import { appears, count, LONG, open, slowCommit } from "../support/lending.ts";
import { describeNeeding, needs, succeeds } from "../support/needs.ts";
import { nodeArgs, start, startNode } from "../support/processes.ts";
import { scratch, writeFiles } from "../support/scratch.ts";
import { isRunning, notingHg, waitingFor } from "../support/shims.ts";

const allEnd = (pids) => expect.poll(() => pids().filter(isRunning), LONG).toEqual([]);

function withSource() {
  const source = hgInit();
  commit(source);
  return source;
}

/** Has the program exit once hg stands at the gate, and only then lets hg go on. */
async function exitWhileHgWaits(editor, gate) {
  await appears(`${gate}/in`);
  editor.child.stdin.write("\n");
  await editor.exited;
  writeFiles(gate, { go: "" });
}

describeWithHg("close", () => {
  describe.each([false, true])("with wait, and commandServer: %s", (commandServer) => {
    test("lets a job and the calls that are queued finish", async () => {
      needs("Linux's /proc");
      const [root, { program, pids }] = [hgInit(), notingHg()];
      const [repo, slow, finished] = [open(root, { commandServer, program }), slowCommit(root), []];
      const job = repo.withLocks(async () => {
        await repo.hg(slow.args);
        await repo.hg(["bookmark", "after"]);
      });
      await slow.writing();
      for (const call of [job, ...Array.from({ length: 20 }, () => repo.status())])
        void call.then(() => finished.push(call));
      const closing = repo.close({ wait: true });
      slow.go();
      await closing;
      expect([finished.length, count(root), pids().filter(isRunning)]).toEqual([21, 1, []]);
    });

    test("gives up an open prompt", async () => {
      const repo = open(hgInit(), { commandServer });
      let closing;
      const onPrompt = () => {
        closing = repo.close({ wait: true });
        return new Promise(() => {});
      };
      await expect(repo.hg(["pull", "--confirm", withSource()], { onPrompt })).rejects.toThrow(
        "response expected",
      );
      await closing;
    });

    test("under a lock waits for that callback's calls, and not for one that wants the lock", async () => {
      needs("Unix");
      const [repo, locked] = [open(hgInit(), { commandServer }), scratch()];
      const hook = `hooks.pre-bookmarks=touch ${locked}/begun; ${waitingFor(locked, "go")}`;
      const outside = repo.hg(["bookmark", "outside", "--config", hook]);
      await appears(`${locked}/begun`);
      await repo.withLocks(async () => {
        writeFiles(locked, { go: "" });
        void repo.hg(["bookmark", "inside"]);
        await repo.close({ wait: true });
        expect(repo.bookmarks().map(({ name }) => name)).toEqual(["inside"]);
      });
      expect((await outside).exitCode).toBe(0);
    });

    test("under another repository's lock still waits for a job", async () => {
      const repo = open(hgInit(), { commandServer });
      void repo.withLocks(() => repo.hg(["root"]).then(() => repo.hg(["bookmark", "last"])));
      await open(hgInit()).withLocks(() => repo.close({ wait: true }));
      expect(repo.bookmarks()).toHaveLength(1);
    });
  });

  test.each([
    [true, "rejected"],
    [false, "fulfilled"],
  ])("with commandServer: %s, a call that is queued is %s", async (commandServer, status) => {
    const repo = open(hgInit(), { commandServer });
    const calls = Promise.allSettled(Array.from({ length: 10 }, () => repo.status()));
    await repo.close();
    expect((await calls).map((each) => each.status)).toEqual(Array(10).fill(status));
  });
});

describeWithHg("the options of a repository", () => {
  test("program is the hg of each call and loan that names none", async () => {
    needs("Unix");
    const [usual, other] = [notingHg(), notingHg()];
    const repo = open(withSource(), { program: usual.program });
    await Promise.all([
      repo.status(),
      repo.cat("file"),
      repo.hg(["root"], { program: other.program }),
    ]);
    await repo.withLocks(() => repo.lend((env) => execFileSync("hg", ["version"], { env })));
    expect([usual.pids().length, other.pids().length]).toEqual([3, 1]);
  });

  test("commandServerIdleMs ends an idle server, and must be a duration", async () => {
    needs("Linux's /proc");
    const { program, pids } = notingHg();
    await open(hgInit(), { commandServer: true, program, commandServerIdleMs: 0 }).status();
    await expect.poll(() => pids().map(isRunning), { timeout: 20_000 }).toEqual([false]);
    expect(() => open(hgInit(), { commandServerIdleMs: "5" })).toThrow(
      "commandServerIdleMs must be",
    );
  });
});

describeWithHg("when the program exits", () => {
  const EXITS_ON_INPUT = 'process.stdin.on("data", () => process.exit());';

  test.each([
    ["an hg of its own", false, "{}"],
    ["a server", true, "{}"],
    ["a server with a progress bar", true, "{ onProgress() {} }"],
  ])("an update in %s finishes", async (_name, commandServer, options) => {
    needs("Linux's /proc");
    const [root, gate, { program, pids }] = [hgInit(), scratch(), notingHg()];
    writeFiles(root, { a: "a", b: "b", c: "c" });
    hg(root, "commit", "-Am", "files");
    hg(root, "update", "null");
    // The update in hg's Rust parts would pass over the filter.
    const inPython = "[rust]\nupdate-from-null = no\nupdate-from-clean = no\n";
    writeFiles(root, {
      ".hg/hgrc": `${inPython}[decode]\na = pipe: touch ${gate}/in; ${waitingFor(gate, "go")}; cat\n`,
    });
    const code = `${EXITS_ON_INPUT}
      await hgkit.Repository.open(args[0], { commandServer: ${commandServer}, program: args[1] }).hg(["update", "-v"], ${options});`;
    await exitWhileHgWaits(startNode(code, root, program), gate);
    await allEnd(pids);
    expect(hg(root, "summary")).toContain("commit: (clean)");
    expect(fs.readdirSync(root).sort()).toEqual([".hg", "a", "b", "c"]);
  });

  test("a server's command still gets the input that it hadn't read yet", async () => {
    needs("Linux's /proc");
    const [root, gate, { program, pids }] = [hgInit(), scratch(), notingHg()];
    writeFiles(root, {
      a: "",
      ".hg/hgrc": `[hooks]\npre-commit = touch ${gate}/in; ${waitingFor(gate, "go")}\n`,
    });
    const code = `${EXITS_ON_INPUT}
      await hgkit.Repository.open(args[0], { commandServer: true, program: args[1] }).hg(["commit", "-Al-"], { input: "whole" });`;
    await exitWhileHgWaits(startNode(code, root, program), gate);
    await allEnd(pids);
    expect(hg(root, "log", "-T{desc}")).toBe("whole");
  });

  test("an open prompt is given up, and hg rolls back", async () => {
    needs("Linux's /proc");
    const [root, { program, pids }] = [hgInit(), notingHg()];
    writeFiles(root, { ".hg/hgrc": "[hooks]\nfail-pull = touch failed\n" });
    const code = `await hgkit.Repository.open(args[0], { program: args[1] })
      .hg(["pull", "--confirm", args[2]], { onPrompt: () => process.exit() });`;
    await startNode(code, root, program, withSource()).exited;
    await allEnd(pids);
    expect([count(root), lockFilesIn(root), fs.existsSync(`${root}/failed`)]).toEqual([
      0,
      [],
      true,
    ]);
  });

  test("its locks go, though process.on and process.off return nothing", async () => {
    const root = hgInit();
    const code = `for (const name of ["on", "off"]) { const real = process[name]; process[name] = (...all) => void real.apply(process, all); }
      const repo = hgkit.Repository.open(args[0]);
      await repo.withLocks(() => repo.status());
      await repo.withLocks(async () => { await repo.status(); process.exit(); });`;
    expect(await startNode(code, root).closed).toMatchObject({ code: 0, stderr: "" });
    expect(lockFilesIn(root)).toEqual([]);
  });

  describeNeeding("cc", succeeds("cc", "--version"), "beside a thread that isn't Node's", () => {
    async function locksLeftBeside(work, ending) {
      const root = hgInit();
      const source = `#include <pthread.h>\n#include <unistd.h>
        static void *work(void *_) { int ends[2]; char byte; pipe(ends); for (;;) ${work}; }
        __attribute__((constructor)) static void begin(void) { pthread_t id; pthread_create(&id, 0, work, 0); }`;
      const cwd = scratch({ "thread.c": source });
      execFileSync("cc", ["-w", "-shared", "-fPIC", "-o", "thread.so", "thread.c", "-lpthread"], {
        cwd,
      });
      execFileSync("mkfifo", [`${root}/fifo`]);
      const code = `import fs from "node:fs/promises";
        await hgkit.Repository.open(args[0]).withLocks(async () => {
          ${ending};
          await new Promise((resolve) => setTimeout(resolve, 60_000));
        });`;
      await start(process.execPath, nodeArgs(code, root), {
        env: { LD_PRELOAD: `${cwd}/thread.so` },
      }).closed;
      return lockFilesIn(root).length;
    }

    test.each(["sleep(1)", "read(ends[0], &byte, 1)", "usleep(100)"])(
      "its locks go while that is in %s",
      async (work) => {
        needs("Unix");
        expect(await locksLeftBeside(work, 'fs.stat("."); process.exit()')).toBe(0);
      },
    );

    test("they stay while a file call of its own is stuck", async () => {
      needs("Unix");
      // An exit would wait for that call for ever.
      const ending =
        'fs.open(args[0] + "/fifo", "w"); setImmediate(() => process.kill(process.pid))';
      expect(await locksLeftBeside("sleep(1)", ending)).toBe(2);
    });
  });
});
