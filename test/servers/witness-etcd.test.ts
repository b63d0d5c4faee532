import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { inspect } from "node:util";
import { acquire, acquireSync, inspectLock, Repository } from "hgkit";
import { expect, test, vi } from "vitest";
import {
  containHgkit,
  describeInContainers,
  holdingContainer,
  lockFilesIn,
} from "../support/containers.ts";
import { describeWithEtcd, startEtcd } from "../support/etcd.ts";
import { describeWithHg, hgInit } from "../support/hg.ts";
import { hgkit, startHgkit, startNode } from "../support/processes.ts";
import { bareRepository, scratch, writeFiles } from "../support/scratch.ts";

const hgrc = (urls, ttl = 4) => ({
  ".hg/hgrc": `[hgkit]\nwitness = ${urls}\nwitness.ttl = ${ttl}\n`,
});
const stateOf = (root) => Repository.open(root).inspectLocks().wlock;

describeWithEtcd("the etcd witness", () => {
  describeInContainers("between machines", () => {
    test.each([
      ["a writer", (root) => hgkit("lock", "run", "-R", root, "true")],
      ["lock break", (root) => hgkit("lock", "break", "-R", root)],
    ])("one lease serves a lock run, and %s clears up after its death", async (_name, clear) => {
      const etcd = await startEtcd();
      const root = bareRepository(hgrc(`http://127.0.0.1:1, ${etcd.urls}`));
      const run = containHgkit(
        "far",
        "lock",
        "run",
        "-R",
        root,
        "sh",
        "-c",
        "echo in; exec sleep 600",
      );
      await run.printed("in");
      const [lease, ...more] = etcd.leases();
      expect([stateOf(root).state, stateOf(root).proof, more]).toEqual([
        "held",
        `its etcd lease ${lease} is alive`,
        [],
      ]);
      await run.destroy();
      await expect.poll(() => stateOf(root).state, { timeout: 30_000 }).toBe("stale");
      // Its holder may still be stopping.
      expect((await hgkit("lock", "run", "-R", root, "--timeout", "0", "true")).code).toBe(75);
      expect([(await clear(root)).code, lockFilesIn(root)]).toEqual([0, []]);
    });

    test("silence, or another cluster, breaks nothing", async () => {
      const [etcd, other] = await Promise.all([startEtcd(), startEtcd()]);
      const root = bareRepository(hgrc(etcd.urls, 2));
      await (await holdingContainer(root)).destroy();
      await etcd.members[0].kill("SIGKILL");
      const attempt = (witness) =>
        acquire(join(root, ".hg/wlock"), { witness, witnessTtlMs: 2000, timeoutMs: 5000 }).catch(
          ({ status }) => status,
        );
      expect(await attempt(etcd.urls)).toMatchObject({
        state: "unknown",
        proof: expect.stringContaining("ECONNREFUSED"),
      });
      expect(await attempt(other.urls)).toMatchObject({
        state: "unknown",
        proof: expect.stringContaining("another etcd cluster"),
      });
      expect((await hgkit("lock", "break", "-R", root)).code).toBe(1);
      expect((await hgkit("lock", "break", "-R", root, "--force")).code).toBe(0);
    });

    test("an etcd with the same cluster id proves nothing of another's leases", async () => {
      const twins = await Promise.all(
        [1, 2].map(() => startEtcd(1, undefined, "http://127.0.0.1:1")),
      );
      const ids = twins.map(
        (etcd) => /cluster_id":(\d+)/.exec(etcd.etcdctl("get", "-w", "json", "x"))[1],
      );
      expect(ids[0]).toBe(ids[1]);
      const root = bareRepository(hgrc(twins[0].urls));
      await holdingContainer(root);
      const options = { witness: twins[1].urls };
      (await acquire(join(scratch(), "lock"), options)).release();
      expect(inspectLock(join(root, ".hg/wlock"), options)).toMatchObject({
        state: "unknown",
        proof: expect.stringContaining("another etcd cluster"),
      });
    });

    test("a holder outlives the loss of its cluster's leader, and stops when the rest goes", async () => {
      const etcd = await startEtcd(3);
      const leads = ({ url }) =>
        new RegExp(`${url},.*true`).test(etcd.etcdctl("endpoint", "status"));
      const leader = etcd.members.find(leads);
      const rest = etcd.members.filter((member) => member !== leader);
      const root = bareRepository(hgrc([leader, ...rest].map(({ url }) => url).join(), 10));
      const holder = await holdingContainer(root);
      await leader.kill("SIGKILL");
      expect((await hgkit("lock", "run", "-R", root, "--timeout", "11", "true")).code).toBe(75);
      expect([holder.output.stdout, stateOf(root).state]).toEqual(["held\n", "held"]);
      for (const { child } of rest) child.kill("SIGSTOP");
      await holder.printed("aborted false\nLOCK_LOST");
      expect(lockFilesIn(root)).toEqual([]);
    });

    describeWithHg("with real hg", () => {
      test("lock witness binds hg's locks to the lease", async () => {
        const [etcd, root] = [await startEtcd(), hgInit()];
        writeFiles(root, hgrc(etcd.urls));
        const holder = containHgkit(
          "far",
          "lock",
          "witness",
          "-R",
          root,
          "hg",
          "-R",
          root,
          "debuglocks",
          "-s",
          "-S",
        );
        await expect
          .poll(() => Repository.open(root).inspectLocks().lock.state, { timeout: 30_000 })
          .toBe("held");
        await holder.destroy();
        expect([(await hgkit("lock", "run", "-R", root, "true")).code, lockFilesIn(root)]).toEqual([
          0,
          [],
        ]);
      });
    });
  });

  test.each(["run", "witness"])(
    "lock %s kills its command when the lease is lost",
    async (action) => {
      const etcd = await startEtcd();
      const root = bareRepository(hgrc(etcd.urls));
      const run = startHgkit([
        "lock",
        action,
        "-R",
        root,
        "sh",
        "-c",
        'trap "" TERM; sleep 600 & echo in; wait',
      ]);
      await run.printed("in");
      etcd.etcdctl("lease", "revoke", etcd.leases()[0]);
      // Its streams close only when the command's child has gone too.
      expect(await run.closed).toMatchObject({
        code: 2,
        stderr: expect.stringContaining("lease couldn't be renewed"),
      });
      expect(lockFilesIn(root)).toEqual([]);
    },
  );

  test("a thread that is blocked for longer than the TTL keeps its lease, and gives it up when idle", async () => {
    const etcd = await startEtcd();
    const code = `hgkit.withLockSync(args[0], (lock) => {
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5000); lock.assertHeld();
      }, { witness: args[1], witnessTtlMs: 4000 });
      console.log("kept"); process.stdin.resume();`;
    await startNode(code, join(scratch(), "lock"), etcd.urls).printed("kept");
    await expect.poll(etcd.leases, { timeout: 30_000 }).toEqual([]);
  });

  test("a section doesn't start if wlock's lease was lost in the wait for the store lock", async () => {
    const etcd = await startEtcd();
    const repo = Repository.open(bareRepository(hgrc(etcd.urls, 2)));
    const store = await acquire(join(repo.storePath, "lock"));
    const probe = await acquire(join(scratch(), "lock"), {
      witness: etcd.urls,
      witnessTtlMs: 2000,
    });
    probe.signal.addEventListener("abort", () => store.release());
    const section = vi.fn();
    const onWait = () => void etcd.etcdctl("lease", "revoke", etcd.leases()[0]);
    await expect(repo.withLocks(section, { onWait })).rejects.toMatchObject({ code: "LOCK_LOST" });
    expect(section).not.toHaveBeenCalled();
    expect(() => probe.release()).toThrow("lease");
  });

  test("a login that may use no key still gets a lease", async () => {
    const etcd = await startEtcd();
    for (const user of ["root:a", "plain:b"]) etcd.etcdctl("user", "add", user);
    etcd.etcdctl("auth", "enable");
    const [path, witness] = [join(scratch(), "lock"), etcd.urls.replace("//", "//plain:b@")];
    using _lock = await acquire(path, { witness });
    expect(inspectLock(path, { witness }).proof).toContain("is alive");
  });

  test("without etcd, a free lock is refused by name", () => {
    const take = () => acquireSync(join(scratch(), "lock"), { witness: "http://127.0.0.1:1" });
    expect(take).toThrow(/cannot get a lease .*127.0.0.1:1: .*ECONNREFUSED/);
  });

  test("a login is used, and its password is never shown", async () => {
    const etcd = await startEtcd();
    etcd.etcdctl("user", "add", "root:s3cret");
    etcd.etcdctl("auth", "enable");
    const as = (password) => etcd.urls.replace("//", `//root:${password}@`);
    const refusal = await acquire(join(scratch(), "lock"), { witness: as("s3cret-not") }).catch(
      (error) => error,
    );
    expect(refusal.message).toContain("authentication failed");
    const root = bareRepository(hgrc(as("s3cret")));
    const said = await Repository.open(root).withLocks(() =>
      hgkit("lock", "status", "-R", root, "--json").then((end) => [end, lockFilesIn(root)]),
    );
    expect(inspect([refusal, said], { depth: 9 })).toMatch(/is alive/);
    expect(inspect([refusal, said], { depth: 9 })).not.toContain("s3cret");
  });

  test("TLS checks the server, and shows a client certificate", async () => {
    const [cert, key] = ["cert", "key"].map((name) => join(scratch(), name));
    const flags =
      "req -x509 -newkey rsa:2048 -nodes -subj /O=test -addext subjectAltName=IP:127.0.0.1";
    execFileSync("openssl", [...flags.split(" "), "-out", cert, "-keyout", key], { stdio: "pipe" });
    const { urls } = await startEtcd(1, [cert, key]);
    const take = (options) => acquire(join(scratch(), "lock"), { witness: urls, ...options });
    await expect(take({})).rejects.toThrow(/self.signed/);
    await expect(take({ witnessCa: cert })).rejects.toThrow("cannot get a lease");
    (await take({ witnessCa: cert, witnessCert: cert, witnessKey: key })).release();
  });
});
