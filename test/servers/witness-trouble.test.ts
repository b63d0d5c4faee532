/** The etcd witness when etcd, the network, the machine or the program itself is in trouble. */
import { execFileSync } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import http from "node:http";
import { join } from "node:path";
import { acquire, acquireSync, inspectLock } from "hgkit";
import { expect, onTestFinished, test } from "vitest";
import { contain, describeInContainers, lockFilesIn } from "../support/containers.ts";
import { describeWithEtcd, startEtcd } from "../support/etcd.ts";
import { describeWithHg, hgInit } from "../support/hg.ts";
import { isThere } from "../support/locks.ts";
import { freePort } from "../support/ports.ts";
import { HGKIT, nodeArgs, start, startHgkit, startNode } from "../support/processes.ts";
import { bareRepository, scratch, writeFiles } from "../support/scratch.ts";

const hgrc = (urls, ttl = 4) => ({
  ".hg/hgrc": `[hgkit]\nwitness = ${urls}\nwitness.ttl = ${ttl}\n`,
});
const lockPath = () => join(scratch(), "lock");
const LONG = { timeout: 60_000 };
const TAKE =
  "const lock = await hgkit.acquire(args[0], { witness: args[1], witnessTtlMs: Number(args[2]) });";

/** A server that answers each request with what `answer` gives: a status and a text. */
async function serve(answer, port = 0) {
  const server = http.createServer(async (request, response) => {
    const [status, text] = await answer(request, Buffer.concat(await request.toArray()));
    response.writeHead(status).end(text);
  });
  await once(server.listen(port, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close());
  return `http://127.0.0.1:${server.address().port}`;
}

async function forward(url, { url: path, headers: { authorization } }, body) {
  const headers = authorization ? { authorization } : {};
  const reply = await fetch(url + path, { method: "POST", body, headers });
  return [reply.status, await reply.text()];
}

test.each([
  [400, '{"error":"etcdserver: no","code":3,"message":"etcdserver: no"}', "etcdserver: no"],
  [400, '{"code":3,"message":"etcdserver: no"}', "etcdserver: no"],
  [200, '{"error":{"grpc_code":16,"message":"etcdserver: no"}}', "etcdserver: no"],
  [400, "CommonName of client sending a request against gateway will be ignored\n", "CommonName"],
  [404, "404 page not found\n", "enable-grpc-gateway"],
])("a refusal reaches the user at once: %i %s", async (status, text, expected) => {
  const witness = await serve(() => [status, text]);
  await expect(acquire(lockPath(), { witness })).rejects.toThrow(expected);
});

describeWithEtcd("the etcd witness", () => {
  test("a silent etcd outlasts no timeout or signal, and a call with time left waits for it", async () => {
    const {
      urls: witness,
      members: [etcd],
    } = await startEtcd();
    etcd.child.kill("SIGSTOP");
    const patient = acquire(lockPath(), { witness, timeoutMs: 100_000 });
    await expect(acquire(lockPath(), { witness, timeoutMs: 10 })).rejects.toThrow("no answer");
    expect(() => acquireSync(lockPath(), { witness, timeoutMs: 10 })).toThrow("no answer");
    const signal = AbortSignal.timeout(10);
    await expect(acquire(lockPath(), { witness, signal })).rejects.toMatchObject({
      name: "TimeoutError",
    });
    const onWait = ({ summary }) => summary.includes("no answer") && etcd.child.kill("SIGCONT");
    (await acquire(lockPath(), { witness, onWait })).release();
    (await patient).release();
  });

  test("so does a call while nothing listens", async () => {
    const [etcd, port] = [await startEtcd(), await freePort()];
    const onWait = () => void serve((...request) => forward(etcd.urls, ...request), port);
    const lock = await acquire(lockPath(), {
      witness: `http://127.0.0.1:${port}`,
      timeoutMs: 100_000,
      onWait,
    });
    expect(lock.held).toBe(true);
    lock.release();
  });

  test("a login is ignored while logins are off, and is used once they are on, with 3.6's errors", async () => {
    const etcd = await startEtcd();
    const relay = await serve(async (...request) => {
      const [status, text] = await forward(etcd.urls, ...request);
      return [status, text.replace(/"error":"[^"]*",/, "")];
    });
    const witness = relay.replace("//", "//root:secret@");
    const path = lockPath();
    using _ = await acquire(path, { witness });
    etcd.etcdctl("user", "add", "root:secret");
    etcd.etcdctl("auth", "enable");
    await expect(acquire(path, { witness, timeoutMs: 0 })).rejects.toThrow("is alive");
  });

  test.each(["!signal.aborted", "signal.throwIfAborted() ?? true", "!signal.reason", "lock.held"])(
    "synchronous code that loops while %s stops when the lease is lost",
    async (check) => {
      const etcd = await startEtcd();
      const code = `${TAKE} const { signal } = lock; console.log("held");
        try { while (${check}) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5); } catch {}
        console.log(lock.held, signal.aborted, signal.reason.code);`;
      const holder = startNode(code, lockPath(), etcd.urls, "4000");
      await holder.printed("held");
      etcd.etcdctl("lease", "revoke", etcd.leases()[0]);
      expect((await holder.closed).stdout).toBe("held\nfalse true LOCK_LOST\n");
    },
  );

  test("a full thread pool doesn't cost the lease", async () => {
    const [etcd, fifo] = [await startEtcd(), join(scratch(), "fifo")];
    execFileSync("mkfifo", [fifo]);
    const code = `import fs from "node:fs"; ${TAKE}
      for (let thread = 0; thread < 8; thread++) fs.open(args[3], "r", () => {});
      setTimeout(() => console.log("after a TTL:", lock.held), 5000);`;
    const holder = startNode(
      code,
      lockPath(),
      etcd.urls.replace("127.0.0.1", "localhost"),
      "4000",
      fifo,
    );
    expect((await holder.printed(/TTL: (\w+)/))[1]).toBe("true");
  });

  test("the helper thread's death loses the lock, and the next lock has a new one", async () => {
    const etcd = await startEtcd();
    const code = `let helper; process.on("worker", (worker) => { helper = worker; }); ${TAKE}
      await helper.terminate();
      console.log(lock.held, lock.signal.aborted);
      try { lock.release(); } catch ({ code }) { console.log(code); }
      console.log((await hgkit.acquire(args[0], { witness: args[1], timeoutMs: 60_000 })).held);`;
    const { stdout } = await startNode(code, lockPath(), etcd.urls, "60000").closed;
    expect(stdout).toBe("false true\nLOCK_LOST\ntrue\n");
  });

  test("a lock whose holder still runs here isn't broken, though its lease has gone", async () => {
    const [etcd, path] = [await startEtcd(), lockPath()];
    const holder = startNode(
      `${TAKE} console.log("held"); process.stdin.resume();`,
      path,
      etcd.urls,
      "2000",
    );
    await holder.printed("held");
    holder.child.kill("SIGSTOP");
    etcd.etcdctl("lease", "revoke", etcd.leases()[0]);
    await expect(acquire(path, { witness: etcd.urls, timeoutMs: 4000 })).rejects.toMatchObject({
      status: { state: "held", proof: expect.stringContaining("has ended") },
    });
  });

  describeInContainers("on another machine", () => {
    test("a lease that is alive outweighs the signs of an earlier life", async () => {
      const [etcd, path] = [await startEtcd(), lockPath()];
      const holder = startNode(
        `${TAKE} console.log("held"); process.stdin.resume();`,
        path,
        etcd.urls,
        "60000",
      );
      await holder.printed("held");
      // The same note and lock, with the text that the newcomer will have.
      const script = `cd "$(dirname "$0")"; note=$(ls | grep witness); rm lock "$note"
        ln -s "web/$(printf %x "$(stat -Lc %i /proc/self/ns/pid)"):1" "$note"; ln -P "$note" lock
        sleep 0.1; cd - >/dev/null; exec "$@"`;
      const code =
        "await hgkit.acquire(args[0], { witness: args[1], timeoutMs: 0 }).catch((error) => console.log(error.status.proof));";
      const newcomer = contain(
        "web",
        "sh",
        "-c",
        script,
        path,
        process.execPath,
        ...nodeArgs(code, path, etcd.urls),
      );
      expect((await newcomer.closed).stdout).toContain("is alive");
    });

    test.each([
      ["is still there", () => {}, "true"],
      ["can't be asked for", ({ members: [etcd] }) => etcd.kill("SIGKILL"), "false"],
    ])(
      "after a suspend, the first check asks whether the lease %s",
      async (_name, meanwhile, held) => {
        const [etcd, uptime] = [await startEtcd(), join(scratch(), "uptime")];
        // A suspend moves the machine's uptime and the wall clock, and not the process's own time.
        const script = 'cat /proc/uptime >"$0"; mount --bind "$0" /proc/uptime; exec "$@"';
        const code = `import fs from "node:fs"; ${TAKE} console.log("held");
        process.stdin.on("data", () => {
          const [seconds, { now }] = [Number.parseFloat(fs.readFileSync(args[3], "utf8")), Date];
          fs.writeFileSync(args[3], seconds + 3600 + " 0.00\\n", { flag: "r+" });
          Date.now = () => now() + 3_600_000;
          console.log("awake:", lock.held);
        });`;
        const holder = contain(
          "far",
          "sh",
          "-c",
          script,
          uptime,
          process.execPath,
          ...nodeArgs(code, lockPath(), etcd.urls, "600000", uptime),
        );
        await holder.printed("held");
        await meanwhile(etcd);
        holder.child.stdin.write("\n");
        expect((await holder.printed(/awake: (\w+)/))[1]).toBe(held);
      },
    );
  });

  test.each(["run", "witness"])(
    "lock %s goes on after a stop that its lease outlived",
    async (action) => {
      const root = bareRepository(hgrc((await startEtcd()).urls));
      const job = startHgkit([
        "lock",
        action,
        "-R",
        root,
        "sh",
        "-c",
        "echo in; sleep 5; echo slept; cat",
      ]);
      await job.printed("in");
      job.child.kill("SIGSTOP");
      await job.printed("slept");
      job.child.kill("SIGCONT");
      job.child.stdin.end();
      expect(await job.closed).toMatchObject({ code: 0, stderr: "" });
    },
  );

  test.each([
    [
      "can't join the lease",
      (etcd) =>
        `execSync("etcdctl --endpoints ${etcd.urls} lease list | tail -n 1 | xargs etcdctl --endpoints ${etcd.urls} lease revoke");`,
      "wasn't started, because its watchdog .* the lease has ended",
    ],
    [
      "crashes",
      () => 'throw new Error("out of luck");',
      "watchdog won't start: Error: out of luck",
    ],
  ])(
    "a watchdog that %s says why, and the command doesn't run",
    async (_name, mishap, expected) => {
      const etcd = await startEtcd();
      const root = bareRepository({
        ...hgrc(etcd.urls, 600),
        "hook.cjs": `const { execSync } = require("node:child_process");\nif (/watchdog/.test(process.argv[1])) {\n${mishap(etcd)}\n}`,
      });
      const env = { NODE_OPTIONS: `--require ${root}/hook.cjs` };
      const end = await startHgkit(["lock", "run", "-R", root, "echo", "ran"], { env }).closed;
      expect(end).toMatchObject({ code: 2, stdout: "", stderr: expect.stringMatching(expected) });
      expect(lockFilesIn(root)).toEqual([]);
    },
  );

  test.each([
    ["NODE_EXTRA_CA_CERTS", []],
    ["SSL_CERT_FILE", ["--use-openssl-ca"]],
  ])("the watchdog trusts an authority from %s", async (variable, flags) => {
    const [cert, key] = ["cert", "key"].map((name) => join(scratch(), name));
    const words =
      "req -x509 -newkey rsa:2048 -nodes -subj /O=test -addext subjectAltName=IP:127.0.0.1";
    execFileSync("openssl", [...words.split(" "), "-out", cert, "-keyout", key], { stdio: "pipe" });
    const { urls } = await startEtcd(1, [cert, key]);
    const root = bareRepository({
      ".hg/hgrc": `[hgkit]\nwitness = ${urls}\nwitness.cert = ${cert}\nwitness.key = ${key}\n`,
    });
    const args = [...flags, HGKIT, "lock", "run", "-R", root, "true"];
    expect(await start(process.execPath, args, { env: { [variable]: cert } }).closed).toMatchObject(
      { code: 0, stderr: "" },
    );
  });

  const watchdogOf = (root) => Number(fs.readlinkSync(`${root}/.hg/wlock.break`).split(":").at(-1));

  test("a lost lease kills the command though the watchdog is stopped", async () => {
    const etcd = await startEtcd();
    const root = bareRepository(hgrc(etcd.urls));
    const job = startHgkit(["lock", "run", "-R", root, "sh", "-c", "sleep 600 & echo in; wait"]);
    await job.printed("in");
    process.kill(watchdogOf(root), "SIGSTOP");
    etcd.etcdctl("lease", "revoke", etcd.leases()[0]);
    expect((await job.closed).code).toBe(2);
  });

  test("a lost lease cuts short the grace after a signal", async () => {
    const etcd = await startEtcd();
    const root = bareRepository(hgrc(etcd.urls, 2));
    const script =
      '(trap "echo graced; sleep 4; echo wrote" TERM; echo in; while :; do sleep 0.05; done) & wait';
    const job = startHgkit(["lock", "run", "-R", root, "sh", "-c", script]);
    await job.printed("in");
    job.child.kill("SIGTERM");
    await job.printed("graced");
    etcd.etcdctl("lease", "revoke", etcd.leases()[0]);
    expect((await job.closed).stdout).not.toContain("wrote");
  });

  test("a watchdog that is replaced while etcd is away waits for it", async () => {
    const etcd = await startEtcd();
    let refusals = 0;
    const relay = await serve((...request) =>
      refusals-- > 0 ? [503, "away"] : forward(etcd.urls, ...request),
    );
    const root = bareRepository(hgrc(relay, 600));
    const job = startHgkit(["lock", "run", "-R", root, "sh", "-c", "echo in; cat"]);
    await job.printed("in");
    const first = watchdogOf(root);
    refusals = 3;
    process.kill(first, "SIGKILL");
    await expect.poll(() => watchdogOf(root), LONG).not.toBe(first);
    job.child.stdin.end();
    expect(await job.closed).toMatchObject({ code: 0, stderr: "" });
  });

  describeWithHg("an adopted hg that has left its parent and its environment", () => {
    async function adopted() {
      const [etcd, root] = [await startEtcd(), hgInit()];
      writeFiles(root, hgrc(etcd.urls));
      const script = `(env -i HGRCPATH= "$(command -v hg)" debuglocks -S </dev/null >/dev/null 2>&1 &
        until [ "$(stat -c %h .hg/wlock 2>/dev/null)" = 2 ]; do sleep 0.05; done); echo orphaned; cat`;
      const wrapper = startHgkit(["lock", "witness", "sh", "-c", script], { cwd: root });
      await wrapper.printed("orphaned");
      const path = join(root, ".hg/wlock");
      // As on a disk whose clock is behind ours.
      fs.lutimesSync(path, 1, 1);
      const { pid } = inspectLock(path).holder;
      const isRunning = () =>
        isThere(`/proc/${pid}`) && !/\) Z/.test(fs.readFileSync(`/proc/${pid}/stat`, "utf8"));
      onTestFinished(() => void (isRunning() && process.kill(pid, "SIGKILL")));
      return { wrapper, path, isRunning };
    }

    test("is ended with a wrapper that is killed", async () => {
      const { wrapper, isRunning } = await adopted();
      await wrapper.kill("SIGKILL");
      await expect.poll(isRunning, LONG).toBe(false);
    });

    test("loses its proof when the command ends by itself", async () => {
      const { wrapper, path, isRunning } = await adopted();
      wrapper.child.stdin.end();
      await wrapper.closed;
      expect([isRunning(), fs.lstatSync(path).nlink]).toEqual([true, 1]);
    });
  });
});
