/** A command gives the same through a server as from a fresh hg, or says why it can't. */
import fs from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { describeInContainers, lockFilesIn } from "../support/containers.ts";
import { commit, describeWithHg, hg, hgInit } from "../support/hg.ts";
import { appears, count, open } from "../support/lending.ts";
import { needs } from "../support/needs.ts";
import { nodeArgs, start, startNode } from "../support/processes.ts";
import { scratch, writeFiles } from "../support/scratch.ts";
import { isRunning, notingHg } from "../support/shims.ts";

const served = (root, more) => open(root, { commandServer: true, ...more });
const pythonFile = (code) => join(scratch({ "code.py": code }), "code.py");
const outcomeOf = async (call) => {
  const { exitCode, stdout, stderr } = await call.catch((error) => error);
  return { exitCode, stdout, stderr };
};

function withHgrc(hgrc) {
  const root = hgInit();
  commit(root, "a", "a\n");
  writeFiles(root, { ".hg/hgrc": hgrc });
  return root;
}

async function expectAsFresh(root, args, options = {}) {
  const fresh = await outcomeOf(open(root, { commandServer: false }).hg(args, options));
  const repo = served(root);
  for (const more of [{}, {}, { onProgress() {} }])
    expect(await outcomeOf(repo.hg(args, { ...options, ...more }))).toEqual(fresh);
  return fresh;
}

describeWithHg("through a server", () => {
  test("random commands do what they do in a twin repository", async () => {
    const [file, rev] = [
      fc.constantFrom("a", "b", "d/c"),
      fc.constantFrom(".", "tip", "0", "1", "mark", "tag"),
    ];
    const run = (args) => (repo) => repo.hg(args);
    const write = (path, text) => (repo) => {
      writeFiles(repo.root, { [path]: `${text}\n` });
      return repo.hg(["commit", "-Am", "m", "-d", "0 0"]);
    };
    const change = fc.oneof(
      { weight: 3, arbitrary: fc.tuple(file, fc.nat(9)).map((each) => write(...each)) },
      rev.map((each) => run(["update", "-C", each])),
      rev.map((each) => run(["bookmark", "-f", "-r", each, "mark"])),
      rev.map((each) => run(["tag", "-lf", "-r", each, "tag"])),
      rev.map((each) => run(["debugstrip", "-f", "--no-backup", each])),
      file.map((each) => run(["remove", "-f", each])),
      fc.constant(run(["rollback", "-f"])),
    );
    const question = fc.oneof(
      fc.tuple(file, rev).map(
        ([path, at]) =>
          (repo) =>
            repo.cat(path, { rev: at }),
      ),
      rev.map((at) => (repo) => repo.status({ change: at })),
      rev.map((at) => (repo) => repo.status({ rev: at, clean: true })),
    );
    const twins = [false, true].map((commandServer) => open(withHgrc(""), { commandServer }));
    const [steps] = fc.sample(
      fc.array(fc.tuple(change, question), { minLength: 25, maxLength: 25 }),
      { seed: 7, numRuns: 1 },
    );
    let answers = 0;
    for (const step of steps.flat()) {
      const outcomeIn = (repo) =>
        step(repo).then(
          (result) => result.exitCode ?? result,
          ({ exitCode }) => exitCode,
        );
      const [fresh, throughServer] = await Promise.all(twins.map(outcomeIn));
      expect(throughServer).toEqual(fresh);
      if (typeof fresh === "object") answers++;
    }
    expect(answers).toBeGreaterThan(10);
  });

  test("a question sees a history that was rewritten in the same second, to the same size", async () => {
    const root = withHgrc("");
    const repo = served(root);
    const store = ["00changelog.i", "00manifest.i"].map((name) => `${root}/.hg/store/${name}`);
    for (const text of ["1", "2", "3", "4", "5", "6"]) {
      writeFiles(root, { a: text.repeat(Number(text)) });
      await repo.hg(["commit", "--amend", "-m", text]);
      // hg 6.3 would move such a time on, and 7.2 doesn't.
      for (const path of store) fs.utimesSync(path, 1e9, 1e9 + Number(text) / 10);
      expect([String(await repo.cat("a")), await repo.status()]).toEqual([
        text.repeat(Number(text)),
        [],
      ]);
    }
  });

  test("a zip file goes to the output", async () => {
    const args = ["archive", "--type", "zip", "-"];
    expect((await expectAsFresh(withHgrc(""), args, { encoding: "buffer" })).exitCode).toBe(0);
  });

  test("an extension's words come once", async () => {
    needs("Unix");
    const code =
      "def uisetup(ui): ui.warn(b'set up\\n')\ndef reposetup(ui, repo): ui.write(b'opened\\n'); ui.warn(b'warned\\n')\n";
    const root = withHgrc(
      `[extensions]\nwords = ${pythonFile(code)}\n[hooks]\npre-serve = echo serving\n`,
    );
    expect((await expectAsFresh(root, ["root"])).stderr).toBe("set up\nwarned\n");
  });

  test.each(["0", "3"])("a hook may call sys.exit(%s)", async (code) => {
    needs("Unix");
    const hook = pythonFile(`import sys\ndef leave(**_): sys.exit(${code})\n`);
    await expectAsFresh(withHgrc(`[hooks]\npre-root = python:${hook}:leave\n`), ["root"]);
  });

  test("a long input arrives whole, as one text or as a stream", async () => {
    const root = withHgrc("");
    const lines = Array.from({ length: 3000 }, (_, number) => `${number} ${"x".repeat(1000)}\n`);
    async function* stream() {
      yield lines.join("");
    }
    for (const input of [lines.join(""), stream()]) {
      await served(root).hg(["commit", "-l-", "--config", "ui.allowemptycommit=1"], { input });
      expect(open(root).changelog.changeset("tip").description).toBe(lines.join("").trim());
    }
  });

  test.each(["os._exit(1)", "raise RuntimeError('broken')"])(
    "a crash by %s is no exit code",
    async (line) => {
      const code = `import os\nfrom mercurial import commands, extensions\ndef crash(*_, **__): ${line}\ndef uisetup(ui): extensions.wrapcommand(commands.table, b"commit", crash)\n`;
      const repo = served(withHgrc(`[extensions]\ncrash = ${pythonFile(code)}\n`));
      await expect(
        repo.hg(["commit", "-m", "m"], { exitCodes: [0, 1, 255] }),
      ).rejects.toMatchObject({
        exitCode: null,
        message: expect.stringContaining("its command server exited with 1"),
      });
      expect((await repo.hg(["root"])).exitCode).toBe(0);
    },
  );

  test("a lock that a command leaves held ends with it", async () => {
    needs("Linux's /proc");
    const hook = pythonFile("kept = []\ndef take(repo, **_): kept.append(repo.wlock())\n");
    const { program, pids } = notingHg();
    const root = withHgrc(`[hooks]\npre-root = python:${hook}:take\n`);
    await served(root, { program }).hg(["root"]);
    expect(pids().filter(isRunning)).toEqual([]);
    hg(root, "bookmark", "next", "--config", "ui.timeout=0");
  });

  test("a cancelled call rejects only when hg has ended", async () => {
    needs("Linux's /proc");
    const code =
      "import atexit, time\ndef wait(repo, **_):\n  atexit.register(time.sleep, 0.3)\n  repo.vfs.write(b'begun', b'')\n  time.sleep(600)\n";
    const [{ program, pids }, stop] = [notingHg(), new AbortController()];
    const root = withHgrc(`[hooks]\npretxnclose = python:${pythonFile(code)}:wait\n`);
    const running = served(root, { program }).hg(["bookmark", "b"], { signal: stop.signal });
    await appears(`${root}/.hg/begun`);
    stop.abort("enough");
    await expect(running).rejects.toBe("enough");
    expect([pids().filter(isRunning), lockFilesIn(root)]).toEqual([[], []]);
  });

  test("a changed umask counts", async () => {
    needs("Unix");
    const code = `const repo = hgkit.Repository.open(args[0], { commandServer: true });
      for (const mask of [0o022, 0o077]) {
        process.umask(mask);
        process.stdout.write((await repo.hg(["root", "-T", "", "--config", "hooks.pre-root=umask >&2"])).stderr);
      }`;
    expect((await startNode(code, hgInit()).closed).stdout).toBe("0022\n0077\n");
  });

  test("hg's environment may lack the methods of a dict, as on Windows", async () => {
    needs("Unix");
    const code = `from mercurial import encoding
class Bare:
  def __getattr__(self, name):
    if name == "pop": raise AttributeError(name)
    return getattr(encoding.environ, name)
  def __contains__(self, name): return name in encoding.environ
  def __getitem__(self, name): return encoding.environ[name]
  def __setitem__(self, name, value): encoding.environ[name] = value
  def __delitem__(self, name): del encoding.environ[name]
def uipopulate(ui): ui.environ = Bare()
`;
    const { program, pids } = notingHg();
    const repo = served(withHgrc(`[extensions]\nbare = ${pythonFile(code)}\n`), { program });
    for (const name of ["one", "two"]) await repo.withLocks(() => repo.hg(["bookmark", name]));
    expect([repo.bookmarks().length, pids().length]).toEqual([2, 1]);
  });
});

describeWithHg("a command that may ask", () => {
  const CANNOT_LOAD =
    'for word; do case $word in extensions.hgkit_server=*) rm -r "$(echo "$word" | cut -d= -f2-)" ;; esac; done';
  const CANNOT_SERVE = 'case "$*" in *cmdserver*) exit 1 ;; esac';

  function pulling(before, answer) {
    const [root, source, asked] = [hgInit(), withHgrc(""), []];
    const repo = open(root, { program: notingHg(before).program });
    const onPrompt = ({ question }) => asked.push(question) && answer;
    const pull = (flags, input) =>
      repo.withLocks(() => repo.hg(["pull", source, ...flags], { onPrompt, input }));
    return { root, asked, pull };
  }

  describe("where hg can't load our extension", () => {
    test.each([
      ["y", 1],
      ["n", 0],
    ])("gets the answer %s", async (answer, pulled) => {
      needs("Unix");
      const { root, asked, pull } = pulling(CANNOT_LOAD, answer);
      await pull(["--confirm"]).catch(() => {});
      expect([asked.length, count(root)]).toEqual([1, pulled]);
    });
  });

  test.each([undefined, "y\n"])(
    "fails where no server can start, unless it asks nothing, with the input %j",
    async (input) => {
      needs("Unix");
      const { root, pull } = pulling(CANNOT_SERVE, "y");
      await expect(pull(["--confirm"], input)).rejects.toThrow("no command server could start");
      expect(count(root)).toBe(0);
      await pull([], input);
      expect(count(root)).toBe(1);
    },
  );
});

describeWithHg("cat", () => {
  describeInContainers("where nothing can be written", () => {
    test("gives the file", async () => {
      const root = withHgrc("");
      const code = `for (const commandServer of [false, true])
        process.stdout.write(await hgkit.Repository.open(args[0], { commandServer }).cat("a"));`;
      const freeze =
        'for d in /tmp "$0"; do mount --rbind "$d" "$d" && mount -o remount,bind,ro "$d"; done; exec "$@"';
      const words = [
        "--mount",
        "sh",
        "-c",
        freeze,
        root,
        process.execPath,
        ...nodeArgs(code, root),
      ];
      const ended = await start("unshare", words, { env: { TMPDIR: root } }).closed;
      expect([ended.stdout, ended.stderr, fs.readdirSync(root)]).toEqual([
        "a\na\n",
        "",
        [".hg", "a"],
      ]);
    });
  });
});
