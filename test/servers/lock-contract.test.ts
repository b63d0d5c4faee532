import { readFileSync } from "node:fs";
import { join } from "node:path";
import * as core from "hgkit/lock";
import * as netlock from "hgkit/netlock";
import { describe, expect, test, vi } from "vitest";
import { describeWithFtp, startFtpServer } from "../support/ftp.ts";
import { isThere } from "../support/locks.ts";
import { hgkit, startHgkit, startNode } from "../support/processes.ts";
import { scratch } from "../support/scratch.ts";

const api = { ...core, ...netlock };

/**
 * `prepare` gives the lock's name and options, its flags for the command, and its trace on disk.
 */
function contract(acquireName, withName, prepare) {
  const [acquire, withLock] = [api[acquireName], api[withName]];
  const inProcess = (code, { name, options }, ...args) =>
    startNode(
      `import * as netlock from "hgkit/netlock"; import fs from "node:fs";
       const api = { ...hgkit, ...netlock };
       const [acquire, withLock] = [api.${acquireName}, api.${withName}];
       const [name, options] = [args[0], JSON.parse(args[1])];
       ${code}`,
      name,
      JSON.stringify(options),
      ...args,
    );
  async function holderOf(lock) {
    const holder = inProcess(
      'await acquire(name, options); setImmediate(console.log, "held"); process.stdin.resume();',
      lock,
    );
    await holder.printed("held");
    return holder;
  }
  const gone = (lock) => expect.poll(() => isThere(lock.trace), { timeout: 30_000 }).toBe(false);

  test("excludes processes, and the tasks within them", async () => {
    const [lock, counter] = [await prepare(), join(scratch({ counter: "0" }), "counter")];
    const code = `await Promise.all([1, 2].map(async () => {
      for (let turn = 0; turn < 5; turn++) await withLock(name, async () => {
        const count = Number(fs.readFileSync(args[2], "utf8"));
        await new Promise((resolve) => setTimeout(resolve, 2));
        fs.writeFileSync(args[2], String(count + 1));
      }, options);
    }));`;
    const ends = await Promise.all([1, 2, 3].map(() => inProcess(code, lock, counter).closed));
    expect([ends.map(({ stderr }) => stderr).join(""), readFileSync(counter, "utf8")]).toEqual([
      "",
      "30",
    ]);
  });

  test("times out, having reported the wait", async () => {
    const lock = await prepare();
    await holderOf(lock);
    await expect(acquire(lock.name, { ...lock.options, timeoutMs: 0 })).rejects.toThrow(
      core.LockHeldError,
    );
    const onWait = vi.fn();
    await expect(acquire(lock.name, { ...lock.options, timeoutMs: 200, onWait })).rejects.toThrow(
      "timed out",
    );
    expect(onWait.mock.calls).toEqual([[expect.objectContaining({ blocking: true })]]);
  });

  test("can be aborted, and leaves the holder alone", async () => {
    const lock = await prepare();
    const held = await acquire(lock.name, lock.options);
    const controller = new AbortController();
    const options = {
      ...lock.options,
      signal: controller.signal,
      onWait: () => controller.abort("enough"),
    };
    await expect(acquire(lock.name, options)).rejects.toBe("enough");
    await held.release();
    expect(isThere(lock.trace)).toBe(false);
  });

  test("is released after an error, with its callbacks in order", async () => {
    const lock = await prepare();
    const log = [];
    const section = async (handle) => {
      handle.afterRelease(() => log.push(isThere(lock.trace)));
      await handle.reenter().release();
      handle.assertHeld();
      throw new Error("section");
    };
    const onRelease = () => log.push(isThere(lock.trace));
    await expect(withLock(lock.name, section, { ...lock.options, onRelease })).rejects.toThrow(
      "section",
    );
    expect(log).toEqual([true, false]);
  });

  test("is recovered after SIGKILL", async () => {
    const lock = await prepare();
    const holder = await holderOf(lock);
    const onWait = () => holder.kill("SIGKILL");
    expect(
      await withLock(lock.name, () => holder.child.signalCode, { ...lock.options, onWait }),
    ).toBe("SIGKILL");
  });

  test("goes at exit and on SIGTERM", async () => {
    const lock = await prepare();
    const leaver = await holderOf(lock);
    leaver.child.stdin.end();
    expect((await leaver.exited).code).toBe(0);
    await gone(lock);
    expect((await (await holderOf(lock)).kill("SIGTERM")).signal).toBe("SIGTERM");
    await gone(lock);
  });

  test("is reached by lock run and lock status", async () => {
    const { flags, trace } = await prepare();
    const run = startHgkit(["lock", "run", ...flags, "--", "sh", "-c", "echo in; cat; exit 3"]);
    await run.printed("in\n");
    const status = await hgkit("lock", "status", ...flags, "--json");
    expect([status.code, [JSON.parse(status.stdout)].flat()]).toMatchObject([
      1,
      [{ blocking: true }],
    ]);
    expect((await hgkit("lock", "run", ...flags, "--timeout", "0", "--", "true")).code).toBe(75);
    run.child.stdin.end();
    expect([(await run.closed).code, isThere(trace)]).toEqual([3, false]);
    expect(await hgkit("lock", "status", ...flags)).toMatchObject({
      code: 0,
      stdout: expect.stringContaining("free"),
    });
  });
}

describe("Mercurial's lock", () => {
  contract("acquire", "withLock", () => {
    const name = join(scratch(), "lock");
    return { name, options: {}, flags: ["--file", name], trace: name };
  });
});

describe("a hard-link lock", () => {
  contract("acquireHardLink", "withHardLink", () => {
    const name = join(scratch(), "lock");
    return { name, options: {}, flags: ["--hard-link", name], trace: `${name}.nfs_lock` };
  });
});

describe("a resource lock", () => {
  contract("acquireResource", "withResource", () => {
    const root = scratch({ "dc01/.keep": "" });
    const folder = join(root, "{0}");
    const flags = ["--resource", "DC01", "--folder", folder];
    return { name: "dc01", options: { folder }, flags, trace: join(root, "dc01", "Host.lock") };
  });
});

describeWithFtp("an FTP lock", () => {
  contract("acquireFtp", "withFtp", async () => {
    const { url, directory } = await startFtpServer();
    return { name: url, options: { retryMs: 20 }, flags: ["--ftp", url], trace: directory };
  });
});
