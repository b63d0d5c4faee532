/** A witness never breaks a live lock, whatever is copied, terminated or shares a name. */
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { join } from "node:path";
import { acquire, inspectLock, Repository } from "hgkit";
import { expect, test } from "vitest";
import {
  contain,
  containHgkit,
  describeInContainers,
  holdingContainer,
  lockFilesIn,
} from "../support/containers.ts";
import { describeWithHg, hgInit } from "../support/hg.ts";
import { isThere } from "../support/locks.ts";
import { HGKIT, hgkit, nodeArgs, PROJECT, start, startNode } from "../support/processes.ts";
import { bareRepository, scratch, writeFiles } from "../support/scratch.ts";

const LOCAL = { ".hg/hgrc": "[hgkit]\nwitness = local\n" };

describeInContainers("a live holder keeps its lock", () => {
  test("beside a namesake, when the text has no namespace", async () => {
    const path = join(scratch(), "lock");
    const code = `await hgkit.acquire(args[0], { timeoutMs: 0 }).then(() => "taken", (error) => error.code).then(console.log);
      process.stdin.resume();`;
    const namesake = () =>
      contain(
        "web",
        "sh",
        "-c",
        'mount -t tmpfs none /proc && sleep 0.1 && exec "$@"',
        "-",
        process.execPath,
        ...nodeArgs(code, path),
      );
    await namesake().printed("taken");
    expect((await namesake().printed(/taken|LOCK_\w+/))[0]).toBe("LOCK_HELD");
  });

  test("when a copy is put in its socket's place", async () => {
    const [root, saved] = [bareRepository(LOCAL), scratch()];
    await holdingContainer(root);
    execFileSync("cp", ["-a", `${root}/.hg/.`, saved]);
    execFileSync("cp", ["-af", `${saved}/.`, `${root}/.hg`]);
    await expect(Repository.open(root).withLocks(() => {}, { timeoutMs: 0 })).rejects.toMatchObject(
      {
        status: { state: "unknown", proof: expect.stringContaining("copy") },
      },
    );
  });

  test("when its worker is terminated in the middle of a write", async () => {
    const [path, fifo] = [join(scratch(), "lock"), join(scratch(), "fifo")];
    execFileSync("mkfifo", [fifo]);
    const work = `const { parentPort, workerData: [entry, path, fifo] } = require("node:worker_threads");
      require(entry).acquireSync(path, { witness: "local" });
      require("node:fs").open(fifo, "w", () => {});
      parentPort.postMessage("writing");`;
    const code = `import { Worker } from "node:worker_threads";
      const worker = new Worker(args[0], { eval: true, execArgv: [], workerData: args.slice(1) });
      worker.on("message", () => console.log("writing"));
      process.stdin.on("data", () => worker.terminate());`;
    const holder = contain(
      "far",
      process.execPath,
      ...nodeArgs(code, work, `${PROJECT}dist/lock.cjs`, path, fifo),
    );
    await holder.printed("writing");
    expect(inspectLock(path).state).toBe("held");
    holder.child.stdin.write("\n");
    await expect.poll(() => inspectLock(path).state, { timeout: 30_000 }).not.toBe("held");
    expect(inspectLock(path)).toMatchObject({ state: "unknown", blocking: true });
  });
});

describeInContainers("lock witness", () => {
  describeWithHg("with an hg that is killed under a wrapper that lives on", () => {
    test.each([
      ["and collects it", '"$@"; exec sleep 600'],
      ["and doesn't", '"$@" & exec sleep 600'],
    ])("%s, lets others in", async (_name, wrapper) => {
      const root = hgInit();
      writeFiles(root, { file: "" });
      const hook =
        "hooks.precommit=until [ $(stat -c %h .hg/store/lock) = 2 ]; do sleep 0.05; done; kill -9 $(readlink .hg/wlock | cut -d: -f2); echo killed";
      const command = ["hg", "-R", root, "commit", "-Am", "m", "--config", hook];
      await containHgkit(
        "far",
        "lock",
        "witness",
        "-R",
        root,
        "sh",
        "-c",
        wrapper,
        "-",
        ...command,
      ).printed("killed");
      expect((await hgkit("lock", "run", "-R", root, "--timeout", "60", "true")).code).toBe(0);
    });

    test("runs without file events", async () => {
      const root = hgInit();
      const deaf = join(
        scratch({ "deaf.cjs": 'require("node:fs").watch = () => { throw new Error("ENOSPC"); };' }),
        "deaf.cjs",
      );
      const args = [
        "--require",
        deaf,
        HGKIT,
        "lock",
        "witness",
        "-R",
        root,
        "hg",
        "-R",
        root,
        "debuglocks",
        "-S",
      ];
      const wrapper = start(process.execPath, args);
      await expect
        .poll(() => inspectLock(join(root, ".hg/wlock")).proof, { timeout: 30_000 })
        .toContain("is open");
      await wrapper.kill("SIGTERM");
      expect(lockFilesIn(root)).toEqual([]);
    });
  });
});

test("a witness that can't work on the disk says so once, and the lock works without it", async () => {
  const code = `import fs from "node:fs";
    const linkSync = () => { throw Object.assign(new Error(), { code: "EPERM" }); };
    for (const name of "abc") await hgkit.withLock(args[0] + name, () => {}, { witness: "local", fs: { ...fs, linkSync } });`;
  const end = await startNode(code, join(scratch(), "lock")).closed;
  expect([end.code, end.stderr.match(/HGKIT_NO_WITNESS.*hard link/g)?.length]).toEqual([0, 1]);
});

test("once one way of asking finds a lock lost, all agree, also if the lock comes back", async () => {
  const path = join(scratch(), "lock");
  const lock = await acquire(path);
  fs.renameSync(path, `${path}.away`);
  expect(() => lock.assertHeld()).toThrow("removed");
  fs.renameSync(`${path}.away`, path);
  expect([lock.held, lock.signal.aborted]).toEqual([false, true]);
  expect(() => lock.assertHeld()).toThrow("removed");
  lock.release();
  expect(isThere(path)).toBe(false);
});
