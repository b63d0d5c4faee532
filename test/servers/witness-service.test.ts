/** The etcd witness under a program that runs for months, and over subrepositories. */
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { join } from "node:path";
import { acquire, inspectLock, Repository, withLock } from "hgkit";
import { expect, test } from "vitest";
import { containHgkit, describeInContainers, lockFilesIn } from "../support/containers.ts";
import { describeWithEtcd, startEtcd } from "../support/etcd.ts";
import { hgkit, startHgkit } from "../support/processes.ts";
import { bareRepository, scratch, writeFiles } from "../support/scratch.ts";

const lockPath = () => join(scratch(), "lock");
const isReady = (member) => member.printed("ready to serve client requests");
const hgrcFor = (urls) => `[hgkit]\nwitness = ${urls}\nwitness.ttl = 2\n`;

function withLogin(etcdctl) {
  etcdctl("user", "add", "root:s3cret");
  etcdctl("user", "grant-role", "root", "root");
  etcdctl("auth", "enable");
  return { witnessUser: "root", witnessPassword: "s3cret" };
}

describeWithEtcd("a service with an etcd witness", () => {
  test("uses certificates that were renewed in place", async () => {
    const [cert, key] = ["cert", "key"].map((name) => join(scratch(), name));
    const words = "req -x509 -newkey rsa:2048 -nodes -addext subjectAltName=IP:127.0.0.1 -subj";
    const ourKey = join(scratch(), "key");
    function renew(name) {
      const files = ["-out", cert, "-keyout", key];
      execFileSync("openssl", [...words.split(" "), `/O=${name}`, ...files], { stdio: "pipe" });
      fs.copyFileSync(key, ourKey);
    }
    renew("first");
    const { urls: witness, members } = await startEtcd(1, [cert, key]);
    const options = {
      witness,
      witnessCa: cert,
      witnessCert: cert,
      witnessKey: ourKey,
      witnessTtlMs: 60_000,
    };
    using held = await acquire(lockPath(), options);
    await members[0].kill("SIGKILL");
    renew("second");
    await isReady(members[0].launch());
    const proof = () => inspectLock(held.path, options).proof;
    expect(proof()).toMatch(/is alive$/);
    fs.writeFileSync(ourKey, "halfway through the next renewal");
    expect(proof()).toMatch(/is alive$/);
  });

  test("gets a new token after etcd was restored from a snapshot", async () => {
    const { urls: witness, members, etcdctl } = await startEtcd();
    const [{ flags, launch, kill }] = members;
    const options = { witness, ...withLogin(etcdctl), witnessTtlMs: 5000, timeoutMs: 30_000 };
    const asRoot = (...args) => etcdctl("--user", "root:s3cret", ...args);
    await withLock(lockPath(), () => {}, { ...options, witnessTtlMs: 4000 });
    const snapshot = join(scratch(), "snapshot");
    asRoot("snapshot", "save", snapshot);
    for (const value of "abcdefghijklmnop") asRoot("put", "later", value);
    const earlier = await acquire(lockPath(), options);
    await kill("SIGKILL");
    fs.rmSync(flags["data-dir"], { recursive: true });
    const kept = ["name", "data-dir", "initial-cluster", "initial-advertise-peer-urls"];
    etcdctl("snapshot", "restore", snapshot, ...kept.map((flag) => `--${flag}=${flags[flag]}`));
    await isReady(launch());
    await expect.poll(() => earlier.held, { timeout: 60_000 }).toBe(false);
    expect(await withLock(lockPath(), () => "taken", options)).toBe("taken");
    expect(() => earlier.release()).toThrow("couldn't be renewed");
  });

  test("hears etcd's own reason when its lease can't be renewed, as lock run does", async () => {
    const { urls: witness, etcdctl } = await startEtcd();
    const lock = await acquire(lockPath(), { witness, witnessTtlMs: 3000, ...withLogin(etcdctl) });
    const login = "witness.user = root\nwitness.password = s3cret\n";
    const root = bareRepository({ ".hg/hgrc": hgrcFor(witness) + login });
    const running = startHgkit(["lock", "run", "-R", root, "sh", "-c", "echo in; exec sleep 600"]);
    await running.printed("in");
    execFileSync(
      "etcdctl",
      [
        "--endpoints",
        witness,
        "--user",
        "root:s3cret",
        "user",
        "passwd",
        "root",
        "--interactive=false",
      ],
      { input: "other\n" },
    );
    await expect.poll(() => lock.held, { timeout: 60_000 }).toBe(false);
    expect(() => lock.release()).toThrow(/couldn't be renewed: .*authentication failed/);
    expect((await running.closed).stderr).toMatch(/couldn't be renewed: .*authentication failed/);
  });

  describeInContainers("over a subrepository", () => {
    test("takes no other cluster's word for a lease that has no mark", async () => {
      const twins = await Promise.all(
        [1, 2].map(() => startEtcd(1, undefined, "http://127.0.0.1:2380")),
      );
      const [outer, own] = twins.map(({ urls, etcdctl }) => {
        etcdctl("user", "add", "leases:s3cret");
        withLogin(etcdctl);
        return `${hgrcFor(urls)}witness.user = leases\nwitness.password = s3cret\n`;
      });
      const root = bareRepository({ ".hgsub": "lib = lib\n", ".hg/hgrc": outer });
      const lib = join(root, "lib");
      fs.cpSync(bareRepository({ ".hg/hgrc": own }), lib, { recursive: true });
      await containHgkit(
        "far",
        "lock",
        "run",
        "-R",
        lib,
        "sh",
        "-c",
        "echo in; exec sleep 600",
      ).printed("in");
      expect(lockFilesIn(lib).join()).toMatch(/etcd2-\d+-0-/);
      writeFiles(lib, { ".hg/hgrc": "" });
      expect(await hgkit("lock", "break", "-S", root)).toMatchObject({ code: 1, stdout: "" });
    });

    test("judges a lock by the witness of the repository around it, whatever its own is", async () => {
      const [top, other] = await Promise.all([startEtcd(), startEtcd()]);
      const root = bareRepository({
        ".hgsub": "a = a\nb = b\nc = c\n",
        ".hg/hgrc": hgrcFor(top.urls),
      });
      for (const name of "abc") fs.cpSync(bareRepository(), join(root, name), { recursive: true });
      writeFiles(root, { "b/.hg/hgrc": hgrcFor(other.urls) });
      const holder = containHgkit(
        "far",
        "lock",
        "run",
        "-R",
        root,
        "-S",
        "sh",
        "-c",
        "echo in; exec sleep 600",
      );
      await holder.printed("in");
      for (const name of "ab")
        expect(Repository.open(join(root, name)).inspectLocks().wlock.state).toBe("held");
      await holder.destroy();
      await Repository.open(join(root, "c")).withLocks(() => {}, { timeoutMs: 60_000 });
      expect(await hgkit("lock", "break", "-S", root)).toMatchObject({ code: 0, stderr: "" });
      const left = ["", "a", "b"].flatMap((name) => lockFilesIn(join(root, name)));
      expect(left.filter((name) => /lock$/.test(name))).toEqual([]);
    });
  });
});
