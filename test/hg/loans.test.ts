/** What works under plain hg works under a loan, and never with two writers. */
import fs from "node:fs";
import { basename, join } from "node:path";
import { describe, expect, test } from "vitest";
import { contain, describeInContainers, lockFilesIn } from "../support/containers.ts";
import { describeWithEtcd, startEtcd } from "../support/etcd.ts";
import { commit, describeWithHg, hg, hgInit, startHg } from "../support/hg.ts";
import {
  appears,
  count,
  freeze,
  LONG,
  lenderOf,
  NO_WAIT,
  open,
  slowCommit,
  startWords,
} from "../support/lending.ts";
import { isThere } from "../support/locks.ts";
import { needs } from "../support/needs.ts";
import { HGKIT, hgkit, nodeArgs, start, startHgkit, startNode } from "../support/processes.ts";
import { scratch, writeFiles } from "../support/scratch.ts";

needs("Unix");

const RUN = [process.execPath, HGKIT, "lock", "run"];
const program = (code, ...args) => [process.execPath, ...nodeArgs(code, ...args)];
const locksIn = (root) => lockFilesIn(root).filter((name) => !name.includes("witness"));
const bookmarks = (root) => hg(root, "bookmarks", "-q").split("\n").filter(Boolean);
const lendTo = (repo, words) =>
  repo.withLocks(() => repo.lend((env) => startWords(words, env).closed));
const withWitness = (witness, root = hgInit()) => {
  writeFiles(root, { ".hg/hgrc": `[hgkit]\nwitness = ${witness}\nwitness.ttl = 4\n` });
  return root;
};

/** A hook that runs from when `reached` settles until `go` is called. */
function gate(name) {
  const folder = scratch();
  const script = `touch ${folder}/in; until [ -e ${folder}/go ] || [ ! -d ${folder} ]; do sleep 0.05; done`;
  return {
    script,
    flags: ["--config", `hooks.${name}=${script}`],
    reached: () => appears(`${folder}/in`),
    go: () => writeFiles(folder, { go: "" }),
  };
}

/** Holds both locks until its input has a line, and says if it loses them. */
const BORROWER = `await hgkit.Repository.open(args[0]).withLocks((lock) => new Promise((resolve) => {
    lock.signal.addEventListener("abort", () => resolve(console.log("aborted", lock.held)));
    console.log("held"); process.stdin.once("data", resolve);
  })).catch((error) => console.log(error.code)); process.exit();`;

describeWithHg("a loan of all that the task holds", () => {
  function twoRepositories() {
    const [a, b] = [hgInit(), hgInit()].map(open);
    commit(b.root);
    return { a, b };
  }

  test.each([
    ["inside", (a, b, call) => a.withLocks(() => b.withLocks(call))],
    ["outside", (a, b, call) => b.withLocks(() => a.withLocks(call))],
  ])("lets hg push from a repository that was locked %s the other", async (_name, lockBoth) => {
    const { a, b } = twoRepositories();
    await lockBoth(a, b, async () => {
      expect(a.changelog.length).toBe(0);
      await b.hg(["push", a.root, ...NO_WAIT]);
      expect(a.changelog.length).toBe(1);
    });
  });

  test("isn't made for a repository that the task doesn't hold", async () => {
    const { a, b } = twoRepositories();
    const push = () => b.hg(["push", a.root, ...NO_WAIT]);
    await expect(a.withLocks(push)).rejects.toThrow("timed out");
  });

  test("doesn't hold up the work on other repositories beside it", async () => {
    const [a, b, c] = [hgInit(), hgInit(), hgInit()].map(open);
    const gates = [gate("pretxnclose"), gate("pretxnclose")];
    await a.withLocks(async () => {
      const jobs = [b, c].map((repo, at) =>
        repo.withLocks(() => repo.hg(["bookmark", "x", ...gates[at].flags])),
      );
      await Promise.all(gates.map(({ reached }) => reached()));
      await a.hg(["bookmark", "x", ...NO_WAIT]);
      for (const { go } of gates) go();
      await Promise.all(jobs);
    });
    expect([a, b, c].map(({ root }) => bookmarks(root))).toEqual([["x"], ["x"], ["x"]]);
  });

  test("doesn't deadlock with a call that has the outer turn and waits for the inner lock", async () => {
    const { a, b } = twoRepositories();
    await a.withLocks(async () => {
      let rival;
      const started = Promise.resolve().then(() => appears(`${b.root}/.hg/wlock`));
      const hasTurn = new Promise((resolve) => {
        rival = started.then(() => a.withLocks(() => resolve() ?? b.withLocks(() => "got it")));
      });
      await b.withLocks(() => hasTurn.then(() => b.hg(["bookmark", "x"])));
      expect(await rival).toBe("got it");
    });
  });

  test("keeps hg out of the other repository while a call beside it has the turn", async () => {
    const { a, b } = twoRepositories();
    await a.withLocks(async () => {
      let pushing;
      let letPush;
      const mayPush = new Promise((resolve) => {
        letPush = resolve;
      });
      const lending = b.withLocks(() =>
        b.lend(async (env) => {
          await mayPush;
          pushing = start("hg", ["push", a.root], { cwd: b.root, env });
          return await pushing.closed;
        }),
      );
      await a.withLocks(async () => {
        letPush();
        await expect.poll(() => pushing?.output.stderr, LONG).toContain("waiting for lock");
        expect(count(a.root)).toBe(0);
      });
      expect([(await lending).code, count(a.root)]).toEqual([0, 1]);
    });
  });

  test("makes such a call wait while hg writes there", async () => {
    const { a, b } = twoRepositories();
    const slow = gate("pretxnchangegroup");
    await a.withLocks(async () => {
      const pushing = b.withLocks(() => b.hg(["push", a.root, ...slow.flags]));
      await slow.reached();
      const impatient = a.withLocks(() => {}, { signal: AbortSignal.timeout(50) });
      await expect(impatient).rejects.toMatchObject({ name: "TimeoutError" });
      const seen = a.withLocks(() => count(a.root));
      slow.go();
      expect(await seen).toBe(1);
      await pushing;
    });
  });

  test("lets an hg that has begun take the locks in any order after the loan's end", async () => {
    const { a, b } = twoRepositories();
    const slow = gate("preoutgoing");
    let pushing;
    const lend = () =>
      a.lend(async (env) => {
        pushing = start("hg", ["push", a.root, ...slow.flags, ...NO_WAIT], { cwd: b.root, env });
        await slow.reached();
        setImmediate(slow.go);
      });
    await b.withLocks(() => a.withLocks(lend));
    expect([(await pushing.closed).code, count(a.root)]).toEqual([0, 1]);
  });

  test("ends without waiting for another loan's borrower", async () => {
    const [{ a, b }, c] = [twoRepositories(), open(hgInit())];
    const slow = gate("pretxnchangegroup");
    await a.withLocks(async () => {
      const pushing = b.withLocks(() => b.hg(["push", a.root, ...slow.flags]));
      await slow.reached();
      await c.withLocks(() => c.hg(["bookmark", "x"]));
      slow.go();
      await pushing;
    });
    expect([count(a.root), bookmarks(c.root)]).toEqual([1, ["x"]]);
  });

  test("may meet a call for the outer lock at any moment of its end", async () => {
    const { a, b } = twoRepositories();
    for (let microtasks = 0; microtasks < 40; microtasks++) {
      await a.withLocks(async () => {
        let rival;
        const ending = new Promise((resolve) => {
          rival = b.withLocks(() => b.lend(resolve));
        });
        await ending;
        for (let passed = 0; passed < microtasks; passed++) await undefined;
        expect(await a.withLocks(() => "in")).toBe("in");
        await rival;
      });
    }
  });

  test("leaves out another repository's lock that has been lost", async () => {
    const { a, b } = twoRepositories();
    const job = a.withLocks(async () => {
      fs.unlinkSync(`${a.root}/.hg/wlock`);
      await b.withLocks(() => b.hg(["bookmark", "x"]));
    });
    await expect(job).rejects.toMatchObject({ code: "LOCK_LOST" });
    expect(bookmarks(b.root)).toEqual(["x"]);
  });
});

describeWithHg("hgkit as a borrower", () => {
  test.each([
    ["lock run", (root) => [...RUN, "-R", root, "--timeout", "0", "echo", "held"]],
    [
      "lock run --file",
      (root) => [...RUN, "--file", `${root}/.hg/wlock`, "--timeout", "0", "echo", "held"],
    ],
    [
      "acquireSync",
      (root) =>
        program(
          'hgkit.acquireSync(args[0], { timeoutMs: 0 }); console.log("held")',
          `${root}/.hg/wlock`,
        ),
    ],
    [
      "waitUntilFree",
      (root) =>
        program(
          'await hgkit.Repository.open(args[0]).waitUntilFree({ timeoutMs: 0 }); console.log("held")',
          root,
        ),
    ],
  ])("%s gets in under a loan, and not beside one", async (_name, wordsFor) => {
    const repo = open(hgInit());
    const words = wordsFor(repo.root);
    expect(await lendTo(repo, words)).toMatchObject({ code: 0, stdout: "held\n", stderr: "" });
    expect(await repo.withLocks(() => repo.lend(() => startWords(words).closed))).toMatchObject({
      stdout: "",
    });
    expect(lockFilesIn(repo.root)).toEqual([]);
  });

  test("it lends on, from a hook, three deep", async () => {
    const root = hgInit();
    const inner = `${RUN.join(" ")} --lend --timeout 0 -- hg bookmark -i deep ${NO_WAIT.join(" ")}`;
    const code = `const repo = hgkit.Repository.open(args[0]);
      await repo.withLocks(() => repo.hg(["bookmark", "-i", "middle", "--config", args[1]]), { timeoutMs: 0 });`;
    const hook = `hooks.post-bookmarks=${inner}`;
    const end = await startWords([...RUN, "-R", root, "--lend", ...program(code, root, hook)])
      .closed;
    expect([end.stderr, bookmarks(root), lockFilesIn(root)]).toEqual(["", ["deep", "middle"], []]);
  });

  test("it takes turns with hg, and the loan waits for it", async () => {
    const repo = open(hgInit());
    await repo.withLocks(async () => {
      await repo.lend(async (env) => {
        const borrower = startWords(program(BORROWER, repo.root), env);
        await borrower.printed("held");
        const rival = await start("hg", ["bookmark", "b", ...NO_WAIT], { cwd: repo.root, env })
          .closed;
        expect(rival.stderr).toContain(`:${borrower.pid}'`);
        setImmediate(() => borrower.child.stdin.write("\n"));
      });
      expect(lockFilesIn(repo.root).sort()).toEqual(["store/lock", "wlock"]);
    });
  });

  test("the lender's own other tasks still wait, though it has the loan's environment", async () => {
    const code = `const repo = hgkit.Repository.open(args[0]);
      await repo.withLocks(() => repo.lend(async (env) => {
        process.env.HGKIT_LOANS = env.HGKIT_LOANS;
        await hgkit.acquire(repo.dotHgPath + "/wlock", { timeoutMs: 0 }).catch(({ code }) => console.log(code));
      }));`;
    expect((await startNode(code, hgInit()).closed).stdout).toBe("LOCK_HELD\n");
  });

  test("it hears that the lender's lock was forced away", async () => {
    const repo = open(hgInit());
    let borrower;
    const lending = repo.withLocks(() =>
      repo.lend(async (env) => {
        borrower = startWords(program(BORROWER, repo.root), env);
        await borrower.printed("held");
        fs.unlinkSync(`${repo.root}/.hg/wlock`);
        borrower.child.stdin.write("\n");
        await borrower.closed;
      }),
    );
    await expect(lending).rejects.toMatchObject({ code: "LOCK_LOST" });
    expect(borrower.output.stdout).toContain("LOCK_LOST");
  });

  test("if it is killed while it lends on, the first loan waits for its hg", async () => {
    const root = hgInit();
    const [repo, slow] = [open(root), slowCommit(root)];
    await repo.withLocks(async () => {
      await repo.lend(async (env) => {
        const middle = startWords(lenderOf(root, slow.args), env);
        await slow.writing();
        await middle.kill("SIGKILL");
        setImmediate(slow.go);
      });
      expect([repo.changelog.length, isThere(`${root}/.hg/store/journal`)]).toEqual([1, false]);
    });
    // hg's last act is to remove its dead lender's guard, under a guard of its own.
    await expect.poll(() => lockFilesIn(root), LONG).toEqual([]);
  });

  describeInContainers("with a local witness", () => {
    test("its guard needs no force after its container has died", async () => {
      const root = withWitness("local");
      const words = [
        ...RUN,
        "-R",
        root,
        "--lend",
        ...program(BORROWER.replace("})).", "}), { witness: false })."), root),
      ];
      const container = contain("far", "env", `TMPDIR=${scratch()}`, ...words);
      await container.printed("held");
      await container.destroy();
      expect((await hgkit("lock", "run", "-R", root, "--timeout", "60", "true")).code).toBe(0);
      expect(lockFilesIn(root)).toEqual([]);
    });
  });

  describeWithEtcd("with etcd", () => {
    test.each([
      ["hg", (root) => ["hg", "-R", root, "bookmark", "late"]],
      ["hgkit", (root) => [...RUN, "-R", root, "true"]],
    ])("%s fails at once after the lease is lost", async (_name, words) => {
      const etcd = await startEtcd();
      const repo = open(hgInit());
      let end;
      const lend = (lock) =>
        repo.lend(async (env) => {
          etcd.etcdctl("lease", "revoke", etcd.leases()[0]);
          await expect.poll(() => lock.held, LONG).toBe(false);
          end = await startWords(words(repo.root), env).closed;
        });
      const options = { witness: etcd.urls, witnessTtlMs: 4000 };
      await expect(repo.withLocks(lend, options)).rejects.toMatchObject({ code: "LOCK_LOST" });
      expect(end.stderr).toContain("the lender has lost its lease");
    });

    test.each([
      ["its handle says", (root) => program(BORROWER, root), /aborted false\nLOCK_LOST/],
      [
        "lock run stops its command",
        (root) => [...RUN, "-R", root, "sh", "-c", "echo held; cat"],
        /was stopped|lost the lock/,
      ],
    ])("%s when the lender's lease is lost", async (_name, words, said) => {
      const etcd = await startEtcd();
      const repo = open(hgInit());
      let [borrower, proof] = [];
      const lend = () =>
        repo.lend(async (env) => {
          borrower = startWords(words(repo.root), env);
          await borrower.printed("held");
          proof = repo.inspectLocks().wlock.guard.proof;
          etcd.etcdctl("lease", "revoke", etcd.leases()[0]);
          await borrower.closed;
        });
      const options = { witness: etcd.urls, witnessTtlMs: 4000 };
      await expect(repo.withLocks(lend, options)).rejects.toMatchObject({ code: "LOCK_LOST" });
      expect(borrower.output.stdout + borrower.output.stderr).toMatch(said);
      expect(proof).toContain("etcd lease");
    });

    test.each([
      ["hg", (root) => ["hg", "-R", root, "bookmark", "late", ...NO_WAIT]],
      ["hgkit", (root) => [...RUN, "-R", root, "--timeout", "0", "true"]],
    ])(
      "%s doesn't begin while the lease is in doubt, and does once it is sure",
      async (_name, words) => {
        const root = hgInit();
        writeFiles(root, {
          ".hg/hgrc": `[hgkit]\nwitness = ${(await startEtcd()).urls}\nwitness.ttl = 60\n`,
        });
        const code = `const repo = hgkit.Repository.open(args[0]);
        await repo.withLocks(() => repo.lend((env) => new Promise(() => {
          console.log(JSON.stringify(env)); process.stdin.resume(); })));`;
        const lender = startWords(program(code, root), { TMPDIR: scratch() });
        const env = JSON.parse((await lender.printed(/\{.*\}\n/))[0]);
        await freeze(lender);
        const { file } = JSON.parse(fs.readFileSync(join(env.HGKIT_LOANS, "loan.json")))[0].lease;
        const sure = fs.readFileSync(file);
        fs.writeFileSync(file, "uptime 1");
        expect((await startWords(words(root), env).closed).code).not.toBe(0);
        fs.writeFileSync(file, sure);
        expect((await startWords(words(root), env).closed).code).toBe(0);
      },
    );

    test("hgkit doesn't begin if the lease runs out just as it takes the guard", async () => {
      const root = withWitness((await startEtcd()).urls);
      const lending = `const repo = hgkit.Repository.open(args[0]);
        await repo.withWlock(() => repo.lend((env) => new Promise(() => {
          console.log(JSON.stringify(env)); process.stdin.resume(); })));`;
      const lender = startWords(program(lending, root), { TMPDIR: scratch() });
      const env = JSON.parse((await lender.printed(/\{.*\}\n/))[0]);
      await freeze(lender);
      const { file } = JSON.parse(fs.readFileSync(join(env.HGKIT_LOANS, "loan.json")))[0].lease;
      fs.writeFileSync(file, "uptime 1e12");
      const borrowing = `import fs from "node:fs"; const { linkSync } = fs;
        fs.linkSync = (note, path) => {
          linkSync(note, path);
          if (path.endsWith(".break")) fs.writeFileSync(args[1], "uptime 1");
        };
        console.log(await hgkit.acquire(args[0], { timeoutMs: 0 }).then(() => "begun", ({ code }) => code));`;
      const { stdout } = await startWords(program(borrowing, `${root}/.hg/wlock`, file), env)
        .closed;
      expect([stdout, fs.readFileSync(file, "latin1")]).toEqual(["LOCK_LOST\n", "uptime 1"]);
    });
  });
});

describeWithHg("a lender that ends while a borrower writes", () => {
  const ENDINGS = [
    ["gets SIGTERM", (lender) => lender.kill("SIGTERM")],
    ["exits", (lender) => lender.child.stdin.write("\n") && lender.exited],
    ["throws", (lender) => lender.kill("SIGUSR2")],
  ];
  const THROWS = 'process.on("SIGUSR2", () => { throw new Error("oops"); });';

  test.each(ENDINGS)(
    "and %s leaves no lock, and hg finishes with its output",
    async (_name, end) => {
      const root = hgInit();
      const slow = gate("pretxncommit");
      const talk = ["--config", "hooks.pretxnclose=seq 200000 && seq 200000 >&2"];
      writeFiles(root, { file: "" });
      const words = lenderOf(root, ["commit", "-vAm", "m", ...slow.flags, ...talk]);
      const lender = startWords(words.with(3, THROWS + words[3]), { TMPDIR: scratch() });
      await slow.reached();
      await end(lender);
      slow.go();
      await expect.poll(() => lockFilesIn(root), LONG).toEqual([]);
      expect(count(root)).toBe(1);
    },
  );

  test.each(["pre-commit", "commit"])(
    "leaves $HG to a %s hook, which runs with no lock",
    async (hook) => {
      const root = hgInit();
      const slow = gate();
      const flags = ["--config", `hooks.${hook}=${slow.script}; $HG root >ran`];
      writeFiles(root, { file: "" });
      const env = { TMPDIR: scratch() };
      const lender = startWords(lenderOf(root, ["commit", "-Am", "m", "file", ...flags]), env);
      await slow.reached();
      await lender.kill("SIGTERM");
      const laterLoan = startWords([...RUN, "-R", hgInit(), "--lend", "true"], env);
      expect((await laterLoan.closed).code).toBe(0);
      slow.go();
      const outcome = () => [
        fs.readFileSync(`${root}/ran`, "utf8"),
        count(root),
        lockFilesIn(root),
      ];
      await expect.poll(outcome, LONG).toEqual([`${root}\n`, 1, []]);
    },
  );

  test("doesn't let hg take a part of its input for the whole", async () => {
    needs("Linux's /proc");
    const [root, slow] = [hgInit(), gate()];
    writeFiles(root, { file: "" });
    const code = `const repo = hgkit.Repository.open(args[0], { commandServer: !!process.env.TEST_SERVED });
      await repo.withLocks(() => repo.hg(args.slice(1), { input: process.stdin }));`;
    const hook = `hooks.pre-commit=echo $PPID >pid; ${slow.script}`;
    const args = ["commit", "-A", "file", "--logfile", "-", "--config", hook];
    const lender = startWords(program(code, root, ...args), { TMPDIR: scratch() });
    lender.child.stdin.write("the first half\n");
    await slow.reached();
    await lender.kill("SIGTERM");
    slow.go();
    const running = `/proc/${Number(fs.readFileSync(`${root}/pid`, "utf8"))}/exe`;
    await expect.poll(() => fs.existsSync(running), LONG).toBe(false);
    expect([count(root), lockFilesIn(root)]).toEqual([0, []]);
  });

  test("and stays a zombie leaves no lock", async () => {
    needs("Linux's /proc");
    const root = hgInit();
    const slow = slowCommit(root);
    const words = [
      "sh",
      "-c",
      'exec 3<&0; "$@" <&3 & echo $!; exec cat',
      "-",
      ...lenderOf(root, slow.args),
    ];
    const [pid] = await startWords(words, { TMPDIR: scratch() }).printed(/\d+/);
    await slow.writing();
    process.kill(Number(pid), "SIGKILL");
    await expect
      .poll(() => fs.readFileSync(`/proc/${pid}/status`, "utf8"), LONG)
      .toMatch(/State:\tZ.*Threads:\t1\n/s);
    slow.go();
    await expect.poll(() => lockFilesIn(root), LONG).toEqual([]);
  });

  test("and is killed leaves no lock either", async () => {
    const root = hgInit();
    const slow = slowCommit(root);
    const lender = startWords(lenderOf(root, slow.args), { TMPDIR: scratch() });
    await slow.writing();
    await lender.kill("SIGKILL");
    slow.go();
    await expect.poll(() => lockFilesIn(root), LONG).toEqual([]);
  });

  test.each(["false", "local"])(
    "leaves none to hgkit as the borrower, with the witness %s",
    async (witness) => {
      const root = withWitness(witness);
      const code = `const repo = hgkit.Repository.open(args[0]);
      await repo.withLocks(() => repo.lend((env) => new Promise(() => {
        console.log(JSON.stringify(env)); process.stdin.resume(); })));`;
      const lender = startWords(program(code, root), { TMPDIR: scratch() });
      const borrower = startWords(
        program(BORROWER, root),
        JSON.parse((await lender.printed(/\{.*\}\n/))[0]),
      );
      await borrower.printed("held");
      await lender.kill("SIGTERM");
      expect(locksIn(root)).toHaveLength(4);
      borrower.child.stdin.write("\n");
      expect([(await borrower.closed).stdout, locksIn(root)]).toEqual(["held\n", []]);
    },
  );

  test("and is a lock run that only waits for hg leaves none", async () => {
    const root = hgInit();
    const slow = slowCommit(root);
    const script = '"$@" >/dev/null 2>&1 & read -r _; dirname "$HG"';
    const run = startHgkit(["lock", "run", "--lend", "sh", "-c", script, "-", "hg", ...slow.args], {
      cwd: root,
    });
    await slow.writing();
    run.child.stdin.write("\n");
    const [folder] = await run.printed(/\/.*/);
    await appears(`${folder}/withdrawn.json`);
    expect((await run.kill("SIGTERM")).code).toBe(143);
    slow.go();
    await expect.poll(() => lockFilesIn(root), LONG).toEqual([]);
    expect(count(root)).toBe(1);
  });
});

describeWithHg("a job that outlives a loan", () => {
  const lendingRun = (root) => [...RUN, "-R", root, "--lend"].map((word) => `'${word}'`).join(" ");

  /** Starts it under a loan that ends while it waits at the gate. */
  async function outlive(root, slow, words) {
    const repo = open(root);
    const job = await repo.withLocks(() =>
      repo.lend(async (env) => {
        const { closed } = startWords(words, env);
        await slow.reached();
        return { closed };
      }),
    );
    slow.go();
    return await job.closed;
  }

  test("keeps a loan of its own", async () => {
    const [root, other, slow] = [hgInit(), hgInit(), gate()];
    const script = `${slow.script}; hg -R ${other} bookmark b`;
    const words = [...RUN, "-R", other, "--lend", "sh", "-c", script];
    expect(await outlive(root, slow, words)).toMatchObject({ code: 0, stderr: "" });
    expect(bookmarks(other)).toEqual(["b"]);
  });

  const IN_PYTHON = `import os\ndef run(repo, **_): return os.system('"\${HG:-hg}" bookmark b -R ' + repo.root.decode())`;

  test.each([
    ["sh", () => '"$HG" bookmark b'],
    ["Python", () => `python:${scratch({ "hooks.py": IN_PYTHON })}/hooks.py:run`],
  ])("gives its hooks in %s no $HG that has gone, if it is an hg", async (_name, hookOf) => {
    const [root, slow] = [hgInit(), gate("pre-root")];
    const hook = ["--config", `hooks.post-root=${hookOf()}`];
    const words = ["hg", "-R", root, "root", ...slow.flags, ...hook];
    expect(await outlive(root, slow, words)).toMatchObject({ code: 0, stderr: "" });
    expect(bookmarks(root)).toEqual(["b"]);
  });

  test("keeps its hg when the lender has ended, whatever loans come later", async () => {
    const [root, slow, env] = [hgInit(), gate(), { TMPDIR: scratch() }];
    const code = `const { spawn } = await import("node:child_process");
      const repo = hgkit.Repository.open(args[0]);
      await repo.withLocks(() => repo.lend((env) => new Promise(() =>
        spawn("bash", ["-ec", args[1]], { env, cwd: args[0], stdio: "inherit" }))));`;
    const script = `hg bookmark a; ${slow.script}; hg bookmark b; ${lendingRun(root)} hg bookmark c`;
    const lender = startWords(program(code, root, script), env);
    await slow.reached();
    await lender.kill("SIGTERM");
    expect((await startWords([...RUN, "-R", hgInit(), "--lend", "true"], env).closed).code).toBe(0);
    slow.go();
    expect((await lender.closed).stderr).toBe("");
    expect(bookmarks(root)).toEqual(["a", "b", "c"]);
  });
});

describeWithHg("a guard that was left behind", () => {
  test.each(["wlock", "store/lock"])(
    "at %s fails a writer at once, and no reader",
    async (lock) => {
      const repo = open(hgInit());
      const guard = `${repo.root}/.hg/${lock}.break`;
      fs.symlinkSync("gone/abc:7", guard);
      await repo.withLocks(async () => {
        expect((await repo.hg(["status"])).stderr).toBe("");
        await expect(repo.hg(["bookmark", "b"])).rejects.toThrow(`break ${guard} by force`);
      });
      const { code, stderr } = await lendTo(repo, [...RUN, "-R", repo.root, "true"]);
      expect([code, stderr]).toEqual([75, expect.stringContaining(`--force --file ${guard}`)]);
    },
  );

  test("isn't what another open loan's borrower holds, though that is out of sight", async () => {
    const repo = open(hgInit());
    const guard = `${repo.root}/.hg/wlock.break`;
    const waiting = () =>
      repo.lend(async (env) => {
        const rival = start("hg", ["bookmark", "b"], { cwd: repo.root, env });
        await rival.printed("waiting for lock");
        fs.unlinkSync(guard);
        return await rival.closed;
      });
    const job = () => repo.lend(() => fs.symlinkSync("far/abc:7", guard) ?? waiting());
    expect((await repo.withLocks(job)).code).toBe(0);
  });

  describeInContainers("with a local witness", () => {
    async function killHolderOf(path) {
      const code =
        'await hgkit.acquire(args[0], { witness: "local" }); console.log("held"); process.stdin.resume();';
      const container = contain("far", ...program(code, path));
      await container.printed("held");
      await container.destroy();
    }

    test("is broken if its holder is dead", async () => {
      const repo = open(hgInit());
      await killHolderOf(`${repo.root}/.hg/wlock.break`);
      await repo.withLocks(() => repo.hg(["bookmark", "b", ...NO_WAIT]));
      expect(locksIn(repo.root)).toEqual([]);
    });

    test("is broken while the loan goes on, for the script's next hg", async () => {
      const repo = open(withWitness("local"));
      const script = async (env) => {
        await killHolderOf(`${repo.root}/.hg/wlock.break`);
        return await start("hg", ["bookmark", "b"], { cwd: repo.root, env }).closed;
      };
      expect((await repo.withLocks(() => repo.lend(script))).code).toBe(0);
    });

    test("has a proof, though another writer tidied up before its socket listened", async () => {
      const root = withWitness("local");
      const [slow, binding] = [slowCommit(root), gate()];
      const pause = `import os, socket\ndef listen(self, *args, real=socket.socket.listen):\n  os.system(${JSON.stringify(binding.script)})\n  return real(self, *args)\nsocket.socket.listen = listen\n`;
      const flags = ["--config", `extensions.pause=${scratch({ "pause.py": pause })}/pause.py`];
      const lender = startWords(lenderOf(root, [...slow.args, ...flags]), { TMPDIR: scratch() });
      await binding.reached();
      await hgkit("lock", "run", "-R", root, "--timeout", "0", "true");
      binding.go();
      await slow.writing();
      expect(open(root).inspectLocks().wlock.guard.proof).toBe("its local socket is open");
      slow.go();
      await lender.closed;
    });

    describe("and a dead holder's lock that an hg waits for", () => {
      test.each([
        ["the store lock", ".hg/store/lock", ["--wlock"]],
        ["a subrepository's", "lib/.hg/wlock", ["--subrepos"]],
      ])("is broken by a waiter for wlock: %s", async (_name, lock, flags) => {
        const root = hgInit();
        hg(root, "init", "lib");
        writeFiles(root, { ".hgsub": "lib = lib\n", "lib/file": "" });
        hg(root, "-R", "lib", "add", "lib/file");
        await killHolderOf(join(root, lock));
        const committer = startHg(root, "commit", "-SAm", "m");
        await committer.printed("waiting for lock");
        expect(
          (await hgkit("lock", "run", "-R", root, ...flags, "--timeout", "60", "true")).code,
        ).toBe(0);
        expect((await committer.closed).code).toBe(0);
      });
    });
  });
});

describeWithHg("lock run without --lend", () => {
  function withTimeout(seconds) {
    const root = hgInit();
    writeFiles(root, {
      file: "",
      ".hg/hgrc": `[ui]\ntimeout = ${seconds}\n[alias]\nmark = bookmark -i\n`,
    });
    return root;
  }

  test("mentions it while hg still waits", async () => {
    const run = startHgkit(["lock", "run", "--", "hg", "commit", "-Am", "m"], {
      cwd: withTimeout(600),
    });
    expect((await run.printed(/^hgkit: .*/m))[0]).toMatch(/hg commit needs the locks.*--lend/);
    expect(run.output.stdout).toBe("");
  });

  test.each([
    [true, "hg push -r tip"],
    [true, "hg push ../HELD#default"],
    [true, "hg --config extensions.convert= convert . ../HELD"],
    [true, "hg --cwd .. -R clone push HELD"],
    [false, "hg push -r none ."],
    [false, "hg --config extensions.convert= convert -r none ../HELD copy"],
  ])("mentions it in another repository: %s, for %s", async (isExpected, line) => {
    const held = withTimeout(0);
    const cwd = join(held, "../clone");
    hg(undefined, "init", cwd);
    commit(cwd);
    writeFiles(cwd, { ".hg/hgrc": `[ui]\ntimeout = 0\n[paths]\ndefault = ../${basename(held)}\n` });
    const words = line.replace("HELD", basename(held)).split(" ");
    const { code, stderr } = await startHgkit(["lock", "run", "-R", held, "--", ...words], { cwd })
      .closed;
    expect([code > 0, stderr.includes("--lend")]).toEqual([true, isExpected]);
  });

  test.each([
    [true, "hg mark b"],
    [true, "hg verify"],
    [false, "hg bundle --all /nowhere/backup.hg"],
    [false, "hg -R OTHER commit -m nothing"],
  ])("mentions it after a failure: %s, for %s", async (isExpected, line) => {
    const words = line.replace("OTHER", hgInit()).split(" ");
    const { code, stderr } = await startHgkit(["lock", "run", "--", ...words], {
      cwd: withTimeout(0),
    }).closed;
    expect([code > 0, stderr.includes("--lend")]).toEqual([true, isExpected]);
  });
});
