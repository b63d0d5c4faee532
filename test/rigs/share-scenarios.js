// Runs inside the guest of `share.sh`, with a process on each of its two clients.
// usage: share-scenarios.js FOLDER [SCENARIO...]

import { spawn } from "node:child_process";
import { statfsSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { report } from "./report.js";

const [folder, ...only] = process.argv.slice(2);
const beside = (name) => fileURLToPath(new URL(name, import.meta.url));
/** Version 3 can't tell two changes to a folder within one tick of the server's clock. */
const SERVER_TICK_MS = 20;
/** Each look at a share takes many round trips, which the guest is slow at. */
const isSmb = statfsSync(`${folder}/a`).type !== 0x6969;
const HGKIT = [process.execPath, beside("../../bin/hgkit.cjs")];

/** Gives a function that runs a function on that client, and gives its result or error code. */
function client(name) {
  const script = `hostname client-${name} && exec "$@"`;
  const child = spawn(
    "unshare",
    ["--uts", "sh", "-c", script, "-", process.execPath, beside("share-client.js")],
    {
      cwd: `${folder}/${name}`,
      env: { PATH: process.env.PATH, HGRCPATH: "", HGUSER: "test" },
      stdio: [0, 1, 2, "ipc"],
    },
  );
  const answers = [];
  child.on("message", ({ id, value }) => answers[id](value));
  return (call, ...args) =>
    new Promise((resolve) =>
      child.send({ id: answers.push(resolve) - 1, source: `${call}`, args }),
    );
}

const [a, b] = [client("a"), client("b")];
const take = async (h, how, path) => {
  h.kept.lock = await h[how](path, { timeoutMs: 20_000 });
};
const release = (h) => h.kept.lock.release();
const state = (h, path) => h.inspectLock(path).state;

async function repeat(times, scenario) {
  const outcomes = new Set();
  for (let round = 0; round < times; round++) outcomes.add(JSON.stringify(await scenario(round)));
  return [...outcomes].map((each) => JSON.parse(each));
}

async function handOverMs(how, path) {
  await a(take, how, path);
  const waiting = b(take, how, path);
  await sleep(1500); // Long enough for the waiter's client to have cached the lock.
  await a(release);
  const releasedAt = performance.now();
  const failure = await waiting;
  const waitedMs = performance.now() - releasedAt;
  await b(release);
  return failure ?? Math.round(waitedMs);
}

/**
 * A counter is a row of marks, so that each write changes its size. Otherwise version 3 can read
 * its cached copy after a write within the same tick, whatever the lock does.
 */
const marksIn = (h, path) => String(h.fs.readFileSync(path).length);

async function countUnder(method, path, options) {
  await a((h) => h.fs.writeFileSync("count", ""));
  const count = async (h, method, path, options) => {
    for (let turn = 0; turn < 25; turn++) {
      const section = async () => {
        const seen = h.fs.readFileSync("count", "utf8");
        await new Promise(setImmediate);
        h.fs.writeFileSync("count", `${seen}|`);
      };
      await h[method](path, section, { timeoutMs: 60_000, ...options });
    }
  };
  const failures = await Promise.all([a, b].map((on) => on(count, method, path, options)));
  return failures.find(Boolean) ?? (await a(marksIn, "count"));
}

/** On the guest's own loopback. */
async function startEtcd() {
  const etcd = spawn("etcd", ["--data-dir", "/run/etcd"], { stdio: ["ignore", "ignore", "pipe"] });
  await new Promise((resolve, reject) => {
    etcd.stderr.on("data", (text) => `${text}`.includes("ready to serve client") && resolve());
    etcd.on("error", reject).on("exit", (code) => reject(new Error(`etcd ended with ${code}`)));
  });
  return { witness: "http://127.0.0.1:2379", witnessTtlMs: 5000 };
}

/** How the other client sees a lock while its holder lives, and whether it gets it afterwards. */
async function outlive(path, options, timeoutMs) {
  const doomed = client("a");
  await doomed(async (h, ...args) => void (await h.acquire(...args)), path, options);
  const before = await b((h, ...args) => h.inspectLock(...args).state, path, options);
  void doomed(() => process.kill(process.pid, "SIGKILL"));
  const contend = (h, path, options) => h.withLock(path, () => "taken", options);
  return [before, await b(contend, path, { ...options, timeoutMs })];
}

const scenarios = {
  forced: () =>
    repeat(isSmb ? 6 : 30, async (round) => {
      await a(take, "acquire", "forced");
      await a((h) => h.kept.lock.assertHeld());
      const broken = await b((h) => h.breakLock("forced", { force: true }));
      await b(take, "acquire", "forced");
      const noticed = round % 2 ? await a((h) => h.kept.lock.assertHeld()) : "LOCK_LOST";
      return [broken, noticed, await a(release), await b(release)];
    }),

  status: () =>
    repeat(10, async () => {
      await sleep(SERVER_TICK_MS);
      const before = await b(state, "status");
      await a(take, "acquire", "status");
      const during = await b(state, "status");
      await a(release);
      return [before, during];
    }),

  async commands() {
    const code = (h, ...words) => h.run(...words, "--file", "commands").status;
    const look = async () => [
      await b(code, ...HGKIT, "lock", "status"),
      await b(code, ...HGKIT, "lock", "wait", "--timeout", "0"),
    ];
    await sleep(SERVER_TICK_MS);
    await b(state, "commands");
    await a(take, "acquire", "commands");
    const held = await look();
    await a(release);
    return [...held, ...(await look())];
  },

  /** Both go for a free lock at one instant, so exactly one must get it. */
  race: () =>
    repeat(60, async (round) => {
      const attempt = (h, path, atMs) => {
        h.inspectLock(path);
        return new Promise((resolve) => setTimeout(resolve, atMs - Date.now())).then(async () => {
          h.kept.lock = await h.acquire(path, { timeoutMs: 0 });
          return "taken";
        });
      };
      const atMs = Date.now() + 60;
      const outcomes = await Promise.all([a, b].map((on) => on(attempt, `race${round % 4}`, atMs)));
      for (const [index, on] of [a, b].entries())
        if (outcomes[index] === "taken") await on(release);
      return outcomes.sort();
    }),

  /** The other machine has the lock a quarter of the time, without a break. */
  async busyNeighbour() {
    const cycling = a(async (h) => {
      const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
      for (h.kept.stop = false; !h.kept.stop; await pause(300))
        await h.withLock("busy", () => pause(100));
    });
    const waits = await repeat(8, async (round) => {
      while ((await b(state, "busy")) === "free");
      return b(
        (h, how) => h[how]("busy", () => "taken", { timeoutMs: 60_000 }),
        round % 2 ? "withLock" : "withLockSync",
      );
    });
    await a((h) => Object.assign(h.kept, { stop: true }).stop);
    return [...waits, await cycling];
  },

  handOverMs: async () => [
    await handOverMs("acquire", "async"),
    await handOverMs("acquireSync", "sync"),
    await handOverMs("acquireHardLink", "link"),
  ],

  async counts() {
    await a((h) => h.fs.mkdirSync("dc01"));
    return [
      await countUnder("withLock", "counting", {}),
      await countUnder("withHardLink", "counting", {}),
      await countUnder("withResource", "dc01", { folder: "./{0}" }),
    ];
  },

  localWitness: () => outlive("local", { witness: "local" }, 1000),

  async etcdWitness() {
    const options = await startEtcd();
    return [
      ...(await outlive("etcd", options, 60_000)),
      await countUnder("withLock", "etcd", options),
    ];
  },

  async staleFolder() {
    await a((h) => h.fs.mkdirSync("gone"));
    await a((h) => process.chdir("gone") ?? h.inspectLock("lock"));
    await b((h) => h.fs.rmdirSync("gone"));
    return a(async (h, home) => {
      const error = await h.acquire("/proc/self/cwd/lock").catch((error) => error);
      process.chdir(home);
      return error.message;
    }, `${folder}/a`);
  },

  async repository() {
    await a((h) => h.run("hg", "init", "repo").status);
    const look = (h) => {
      h.kept.repo ??= h.Repository.open("repo");
      const { repo } = h.kept;
      return repo.withLocks(() => [repo.changelog.length, repo.reloadConfig().get("a", "b")]);
    };
    const seen = [await b(look)];
    for (const round of [1, 2, 3]) {
      const write = async (h, round) => {
        h.fs.writeFileSync("repo/file", `${round}`);
        h.run("hg", "-R", "repo", "commit", "-Am", "m");
        await h.Repository.open("repo").editConfig({ section: "a", name: "b", value: `${round}` });
      };
      await a(write, round);
      seen.push(await b(look));
    }
    return seen;
  },

  async lending() {
    const lend = (h, name) => {
      const repo = h.Repository.open("repo");
      return repo.withLocks(async () => {
        await repo.hg(["bookmark", "--inactive", name, "--config", "ui.timeout=0"]);
        return repo.bookmarks().length;
      });
    };
    return [await a(lend, "lent-a"), await b(lend, "lent-b")];
  },

  /** Each names the holder of a lock that hg, or hgkit, made on the other. */
  async holders() {
    const hostAt = (h) => h.inspectLock("repo/.hg/wlock").holder?.host;
    // debuglocks tries only once, and a released lock can linger on SMB, so it is started again.
    const isHeldByHg = (h) => {
      h.kept.hg ??= h
        .spawn("hg", ["-R", "repo", "debuglocks", "-S"], { stdio: "ignore" })
        .on("exit", () => delete h.kept.hg);
      return h.inspectLock("repo/.hg/wlock").holder?.pid === h.kept.hg.pid;
    };
    const seen = [];
    for (const [one, other] of [
      [a, b],
      [b, a],
    ]) {
      await one(take, "acquire", "repo/.hg/wlock");
      seen.push(await other(hostAt));
      await one(release);
      while (!(await one(isHeldByHg))) await sleep(200);
      seen.push(await other(hostAt));
      await one((h) => new Promise((resolve) => h.kept.hg.on("exit", resolve).kill()));
    }
    return seen;
  },

  /** On each machine, hg and then hgkit raise one counter under the store lock. */
  async countBesideHg() {
    await a((h) => h.fs.writeFileSync("repo/count", ""));
    const byHgkit = async (h) => {
      for (let turn = 0; turn < 10; turn++) {
        await h.Repository.open("repo").withStoreLock(() =>
          h.fs.writeFileSync("repo/count", `${h.fs.readFileSync("repo/count", "utf8")}|`),
        );
      }
    };
    const byHg = (h, extension) =>
      h.run(
        "hg",
        "-R",
        "repo",
        "--config",
        `extensions.count=${extension}`,
        "count",
        "10",
        "--quiet",
        "--config",
        "ui.timeout.warn=600",
      ).stderr;
    const extension = beside("count.py");
    const failures = [
      ...(await Promise.all([a(byHg, extension), b(byHgkit)])),
      ...(await Promise.all([a(byHgkit), b(byHg, extension)])),
    ];
    return failures.find(Boolean) ?? (await a(marksIn, "repo/count"));
  },

  /** Edits from both machines in quick turns, and then at once. Each must survive. */
  async edits() {
    const edit = async (h, section, names) => {
      for (const name of names) await h.editConfig("edited.rc", { section, name, value: "1" });
    };
    const failures = [];
    for (const name of "abc")
      failures.push(await a(edit, "one", name), await b(edit, "other", name));
    failures.push(...(await Promise.all([a(edit, "one", "de"), b(edit, "other", "de")])));
    const onServer = (h, path) =>
      ["one", "other"].map((section) => h.readConfig(path).items(section).length);
    return failures.find(Boolean) ?? (await a(onServer, `${folder}/export/edited.rc`));
  },

  /** A single attempt gets a lock that has been released, even though the other machine has just read it. */
  afterALook: () =>
    repeat(4, async () => {
      const once = async (h) => {
        h.kept.lock = await h.acquire("looked", { timeoutMs: 0 });
      };
      await a(take, "acquire", "looked");
      await b(state, "looked");
      return [await a(release), await a(once), await a(release)];
    }),

  leftovers: () =>
    a((h) => h.fs.readdirSync(".", { recursive: true }).filter((name) => name.endsWith(".tmp"))),

  async besideHg() {
    await a(take, "acquire", "repo/.hg/wlock");
    const bookmark = (h, timeout) =>
      h.run("hg", "-R", "repo", "bookmark", "b", "--config", `ui.timeout=${timeout}`).status;
    const refused = await b(bookmark, 0);
    await a(release);
    const hook = "hooks.pretxnclose=touch ../hooked; until [ -e ../export/go ]; do sleep 0.1; done";
    const committing = b(
      (h, hook) => h.run("hg", "-R", "repo", "bookmark", "c", "--config", hook).status,
      hook.replace("../export", `${folder}/export`),
    );
    while ((await a(state, "repo/.hg/store/lock")) === "free") await sleep(100);
    const waitedFor = await a(async (h) => {
      let host;
      const onWait = ({ holder }) => {
        host = holder.host;
        h.fs.writeFileSync("go", "");
      };
      return h.Repository.open("repo").withLocks(() => host, { onWait });
    });
    return [refused !== 0, waitedFor, await committing];
  },
};

await report(
  only.length > 0 ? Object.fromEntries(only.map((name) => [name, scenarios[name]])) : scenarios,
);
