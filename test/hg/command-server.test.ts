/** A command server's life, and that nothing of one command reaches the next. */
import fs from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { commit, describeWithHg, hg, hgInit, REAL_HG } from "../support/hg.ts";
import { count, LONG, NO_WAIT, open, slowCommit } from "../support/lending.ts";
import { needs } from "../support/needs.ts";
import { ENV, nodeArgs, start } from "../support/processes.ts";
import { scratch, writeFiles } from "../support/scratch.ts";

needs("Unix");

const isRunning = (pid) => fs.existsSync(`/proc/${pid}/exe`);
const ends = (pid) => expect.poll(() => isRunning(pid), LONG).toBe(false);

/** An hg that notes the PID of each start. */
function countingHg(before = "") {
  const folder = scratch({ starts: "" });
  const script = `#!/bin/sh\necho $$ >>${folder}/starts\n${before}\nexec ${REAL_HG} "$@"\n`;
  fs.writeFileSync(join(folder, "hg"), script, { mode: 0o755 });
  const pids = () =>
    fs.readFileSync(join(folder, "starts"), "utf8").match(/\d+/g)?.map(Number) ?? [];
  return { env: { ...ENV, PATH: `${folder}:${ENV.PATH}` }, pids };
}

function served(root = hgInit(), { env, pids } = countingHg(), more = {}) {
  return { root, pids, repo: open(root, { commandServer: true, env: { ...env, ...more } }) };
}

describeWithHg("a command server", () => {
  test("gives what an hg of its own gives", async () => {
    const hooks = scratch({ "hooks.py": "def say(**_):\n  print('from Python')\n" });
    const hgrc = `[extensions]\njournal =\nbroken = /no/such.py\n[hooks]\npre-tags = echo out; echo err >&2; echo $HG_ARGS; exit 3\npre-heads = python:${hooks}/hooks.py:say\n`;
    const commands = [
      ["commit", "-Am", "é", "-d", "0 0"],
      ["tags"],
      ["heads", "-q"],
      ["nonsense"],
      ["log", "--nonsense"],
      ["log", "-r", "none"],
      [],
      [""],
      ["config"],
      ["config", "ui.username", "--config", "ui.username=Ann"],
      ["config", "ui.username"],
      ["strip", "--config", "extensions.strip=", "none"],
      ["strip", "none"],
      ["log", "--encoding", "ascii", "-T{desc}"],
      ["log", "-T{desc}"],
      ["log", "--debug"],
      ["--config", "alias.st=log", "root"],
      ["st"],
      ["root", "--config", "hooks.pre-root=echo $CHGSOCKNAME"],
      ["bookmark", "mark"],
      ["journal", "-T{command}\n"],
      ["--cwd", "d", "files", "."],
      ["files", "."],
    ];
    const outcomes = async (commandServer) => {
      const root = hgInit();
      writeFiles(root, { ".hg/hgrc": hgrc, "d/file": "" });
      const [repo, all] = [open(root, { commandServer }), []];
      for (const args of commands) {
        const { stdout, stderr, exitCode, message } = await repo.hg(args).catch((error) => error);
        all.push(
          JSON.stringify([args, exitCode, stdout, stderr, message]).replaceAll(
            join(root, ".."),
            "",
          ),
        );
      }
      return all;
    };
    const [alone, together] = await Promise.all([outcomes(false), outcomes(true)]);
    expect(together).toEqual(alone);
  });

  test.each([
    ["print('lint', flush=True)"],
    ["sys.stdout.writelines(['lint\\n'])"],
    ["sys.stdout.buffer.write(b'lint\\n')"],
    ["subprocess.call(['echo', 'lint'])"],
    ["subprocess.call(['echo', 'lint'], stdout=sys.stdout)"],
  ])("passes on what a Python hook prints with %s", async (line) => {
    const hooks = scratch({ "hooks.py": `import subprocess, sys\ndef say(**_):\n  ${line}\n` });
    const { repo, pids } = served();
    const hook = `hooks.pre-status=python:${hooks}/hooks.py:say`;
    for (const _ of [1, 2])
      expect(await repo.hg(["status", "--config", hook])).toMatchObject({
        stdout: "lint\n",
        stderr: "",
      });
    expect(pids()).toHaveLength(1);
  });

  test("doesn't wait for a child that a Python hook has forked", async () => {
    const code = `import os, time\ndef detach(**_):\n  if os.fork() == 0:\n    while os.path.exists(__file__): time.sleep(0.05)\n    os._exit(0)\n`;
    const hook = `hooks.pre-status=python:${scratch({ "hooks.py": code })}/hooks.py:detach`;
    expect((await served().repo.hg(["status", "--config", hook])).exitCode).toBe(0);
  });

  test.each([
    ["sys.exit(3)", "3"],
    ["print('printed'); ui.status(b'told\\n'); ui.flush(); sys.exit()", "printed\ntold\n0"],
  ])("lets a hook's fork end with %s", async (line, expected) => {
    needs("Linux's /proc");
    const code = `import os, sys\ndef detach(ui, **_):\n  if os.fork() == 0:\n    ${line}\n  print(os.WEXITSTATUS(os.wait()[1]))\n`;
    const hook = `hooks.pre-status=python:${scratch({ "hooks.py": code })}/hooks.py:detach`;
    const { repo, pids } = served();
    for (const options of [{}, { onProgress() {} }, {}])
      expect(await repo.hg(["status", "--config", hook], options)).toMatchObject({
        stdout: `${expected}\n`,
        stderr: "",
      });
    expect(pids().filter(isRunning)).toEqual(pids());
  });

  test("doesn't let an extension's fork answer for it", async () => {
    const code = `import os, sys
from mercurial import commands, extensions
def root(original, ui, *args, **options):
  if os.fork() == 0: sys.exit(3)
  ui.write(b"%d\\n" % os.WEXITSTATUS(os.wait()[1]))
  return original(ui, *args, **options)
def uisetup(ui): extensions.wrapcommand(commands.table, b"root", root)
`;
    const { repo, root, pids } = served();
    const path = `${scratch({ "forks.py": code })}/forks.py`;
    writeFiles(root, { ".hg/hgrc": `[extensions]\nforks = ${path}\n` });
    expect(await repo.hg(["root"])).toMatchObject({ stdout: `3\n${root}\n`, stderr: "" });
    // A server that failed would have been followed by a plain hg.
    expect(pids()).toHaveLength(1);
  });

  test.each([
    ["a hook's fork", "if os.fork() == 0: work(ui); os._exit(0)"],
    ["a hook's thread", "threading.Thread(target=work, args=[ui]).start()"],
    ["an extension's thread", "threading.Thread(target=work, args=[ui]).start()"],
  ])("keeps what %s prints out of a later command", async (name, line) => {
    const code = `import os, threading, time
from mercurial import commands, extensions
def uisetup(ui):
  extensions.wrapcommand(commands.table, b"status", lambda _, ui, *args, **options: detach(ui))
def work(ui):
  while os.path.exists(__file__) and not os.path.exists(__file__ + ".go"): time.sleep(0.05)
  print("late", flush=True)
  ui.status(b"late\\n")
  ui.flush()
  open(__file__ + ".done", "w").close()
def detach(ui, **_):
  ${line}
`;
    const file = `${scratch({ "hooks.py": code })}/hooks.py`;
    const { repo, root } = served();
    const setting = name.includes("hook")
      ? `[hooks]\npre-status = python:${file}:detach`
      : `[extensions]\nlate = ${file}`;
    writeFiles(root, { ".hg/hgrc": setting });
    await repo.hg(["status"]);
    const wait = `hooks.pre-root=touch ${file}.go; until [ -e ${file}.done ]; do sleep 0.05; done`;
    expect(await repo.hg(["root", "--config", wait])).toMatchObject({
      stdout: `${root}\n`,
      stderr: "",
    });
  });

  test.each(["os.chdir(OTHER)", "os.umask(0o777)"])(
    "isn't used again after a hook's %s",
    async (line) => {
      const code = `import os\nOTHER = ${JSON.stringify(hgInit())}\ndef stray(**_):\n  ${line}\n`;
      const { repo } = served();
      const whereAndHow = async () =>
        (await repo.hg(["root", "--config", "hooks.pre-root=umask"])).stdout;
      const before = await whereAndHow();
      await repo.hg([
        "status",
        "--config",
        `hooks.post-status=python:${scratch({ "hooks.py": code })}/hooks.py:stray`,
      ]);
      expect(await whereAndHow()).toBe(before);
    },
  );

  test("starts on first use, and borrows for exactly the commands of a task that holds the locks", async () => {
    const { repo, pids } = served();
    expect(pids()).toEqual([]);
    for (const job of [1, 2, 3]) {
      let askAsAnotherTask;
      const refusal = new Promise((resolve) => {
        askAsAnotherTask = resolve;
      }).then(() => repo.hg(["bookmark", "intruder", ...NO_WAIT]).catch((error) => error.message));
      await repo.withLocks(async () => {
        await repo.hg(["bookmark", `job${job}`, ...NO_WAIT]);
        askAsAnotherTask();
        expect(await refusal).toContain("timed out waiting for lock");
      });
    }
    expect([repo.bookmarks().length, pids().length]).toEqual([3, 1]);
  });

  test("gives a hook its own command's loan, and no later one", async () => {
    const { root, repo } = served();
    const hooked = (name, script) =>
      repo.hg(["bookmark", name, "--config", `hooks.post-bookmarks=${script}`]);
    const byHook = (name) =>
      `$HG bookmark -i ${name}-1 ${NO_WAIT.join(" ")} && hg bookmark -i ${name}-2`;
    const late = `(until [ -e go ]; do sleep 0.02; done; hg bookmark late ${NO_WAIT.join(" ")}; touch tried) &`;
    await hooked("a", "env | grep HGKIT_LOANS && exit 1; exit 0");
    await repo.withLocks(() => hooked("b", `${byHook("b")}; ${late}`));
    await repo.withLocks(() =>
      hooked("c", `touch go; until [ -e tried ]; do sleep 0.02; done; ${byHook("c")}`),
    );
    const { stdout } = await hooked("d", "env");
    expect(stdout).not.toMatch(/hgkit-loan|HGKIT_(LOANS|BORROWERS)/);
    expect(hg(root, "bookmarks", "-q").split("\n").join(" ")).toBe("a b b-1 b-2 c c-1 c-2 d ");
  });

  test("runs a quick command beside a slow one", async () => {
    const { root, repo } = served();
    const slow = slowCommit(root);
    const committing = repo.hg(slow.args);
    await slow.writing();
    expect((await repo.hg(["root"])).stdout).toBe(`${root}\n`);
    slow.go();
    await committing;
  });

  test("notices a change in any hgrc, and in an extension", async () => {
    const home = scratch({
      "rc/a.rc": "%include ../more\n",
      "own.py": "def uisetup(ui): ui.warn(b'one')",
    });
    const { root, repo } = served(hgInit(), countingHg(), { HGRCPATH: join(home, "rc") });
    for (const file of [`${home}/more`, `${home}/rc/b.rc`, `${root}/.hg/hgrc`]) {
      await repo.hg(["root"]);
      fs.writeFileSync(file, `[x]\ny = ${file}\n`);
      expect((await repo.hg(["config", "x.y"])).stdout).toBe(`${file}\n`);
    }
    writeFiles(root, { ".hg/hgrc": `[extensions]\nown = ${home}/own.py\n` });
    expect((await repo.hg(["root"])).stderr).toBe("one");
    writeFiles(home, { "own.py": "def uisetup(ui): ui.warn(b'second')" });
    expect((await repo.hg(["root"])).stderr).toBe("second");
    writeFiles(root, { ".hg/hgrc": "[broken" });
    await expect(repo.status()).rejects.toThrow("config error");
    writeFiles(root, { ".hg/hgrc": "" });
    expect(await repo.hg(["root"])).toMatchObject({ stderr: "" });
  });

  test("notices that a hook's module was edited", async () => {
    const PYTHONPATH = scratch({ "guard.py": "def check(**_): return False" });
    const { root, repo } = served(hgInit(), countingHg(), {
      PYTHONPATH,
      PYTHONDONTWRITEBYTECODE: "1",
    });
    writeFiles(root, { ".hg/hgrc": "[hooks]\npre-root = python:guard.check\n" });
    await repo.hg(["root"]);
    writeFiles(PYTHONPATH, { "guard.py": "def check(**_): return True" });
    await expect(repo.hg(["root"])).rejects.toThrow("pre-root hook failed");
  });

  test("follows a repository that is replaced, upgraded or removed", async () => {
    const { root, repo } = served();
    commit(root, "old");
    expect(await repo.status()).toEqual([]);
    fs.rmSync(root, { recursive: true });
    hg(undefined, "init", root);
    commit(root, "new");
    const clean = [{ path: "new", status: "clean", source: null }];
    expect(await repo.status({ clean: true })).toEqual(clean);
    const v2 = ["format.use-dirstate-v2=yes", "storage.dirstate-v2.slow-path=allow"];
    writeFiles(root, { ".hg/hgrc": "[storage]\ndirstate-v2.slow-path = allow\n" });
    await repo.status();
    hg(root, "debugupgraderepo", "--run", ...v2.flatMap((each) => ["--config", each]));
    expect(await repo.status({ clean: true })).toEqual(clean);
    fs.rmSync(join(root, ".hg"), { recursive: true });
    await expect(repo.status()).rejects.toMatchObject({ code: "REPOSITORY_NOT_FOUND" });
  });

  test("that is killed while idle is replaced, even if we haven't heard of it", async () => {
    const { repo, pids } = served();
    await repo.hg(["root"]);
    process.kill(pids()[0], "SIGKILL");
    await repo.hg(["bookmark", "once"]);
    expect(pids()).toHaveLength(2);
  });

  test("that is killed at work fails its command, which isn't run again", async () => {
    const { root, repo } = served();
    const hook = "hooks.pre-bookmarks=echo ran >>runs; kill -9 $PPID";
    await expect(repo.hg(["bookmark", "--config", hook])).rejects.toThrow("killed by SIGKILL");
    await repo.hg(["root"]);
    expect(fs.readFileSync(join(root, "runs"), "utf8")).toBe("ran\n");
  });

  test("can be cancelled at any moment of its start", async () => {
    const { root, repo, pids } = served(
      hgInit(),
      countingHg("until [ -e go ]; do sleep 0.02; done"),
    );
    const stop = new AbortController();
    const running = repo.hg(["bookmark", "never"], { signal: stop.signal });
    await expect.poll(pids, LONG).toHaveLength(1);
    stop.abort("enough");
    await expect(running).rejects.toBe("enough");
    writeFiles(root, { go: "" });
    expect((await repo.hg(["bookmarks", "-q"])).stdout).toBe("");
  });

  test("gives way to a program that can't serve, and copes with one that has a banner", async () => {
    const refusing = served(hgInit(), countingHg('case "$*" in *cmdserver*) exit 1 ;; esac'));
    for (const _ of [1, 2]) await refusing.repo.hg(["root"]);
    expect(refusing.pids()).toHaveLength(3);
    const { root, repo, pids } = served(hgInit(), countingHg("echo oh hello"));
    for (const _ of [1, 2]) expect((await repo.hg(["root"])).stdout).toBe(`oh hello\n${root}\n`);
    expect(pids()).toHaveLength(1);
  });

  test("close ends it at once, rolls back its command, and leaves the repository usable", async () => {
    needs("Linux's /proc");
    const { root, repo, pids } = served();
    const slow = slowCommit(root);
    const committing = repo.hg(slow.args).catch((error) => error.message);
    await slow.writing();
    {
      await using same = repo;
      await same.status();
    }
    expect([pids().length, pids().filter(isRunning)]).toEqual([2, []]);
    expect([await committing, count(root)]).toEqual([expect.stringContaining("close()"), 0]);
    expect((await repo.hg(["root"])).exitCode).toBe(0);
  });

  test.each(["", "process.kill(process.pid, 'SIGKILL')"])(
    "neither keeps the program alive nor outlives it: %s",
    async (ending) => {
      needs("Linux's /proc");
      const [{ env, pids }, TMPDIR] = [countingHg(), scratch()];
      const code = `await hgkit.Repository.open(args[0], { commandServer: true }).status(); console.log("done"); ${ending}`;
      const program = start(process.execPath, nodeArgs(code, hgInit()), {
        env: { ...env, TMPDIR },
      });
      expect((await program.closed).stdout).toBe("done\n");
      await ends(pids()[0]);
      expect(fs.readdirSync(TMPDIR)).toEqual([]);
    },
  );

  test("ends by itself once it is idle, and the next command starts another", async () => {
    needs("Linux's /proc");
    const { root, repo, pids } = served();
    await repo.hg(["root"]);
    expect(pids().map(isRunning)).toEqual([true]);
    await ends(pids()[0]);
    expect((await repo.hg(["root"])).stdout).toBe(`${root}\n`);
    expect(pids().map(isRunning)).toEqual([false, true]);
  });
});
