import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { join } from "node:path";
import { acquire, inspectLock, Repository } from "hgkit";
import { expect, onTestFinished, test } from "vitest";
import { describeWithHg, hg, startHg } from "../support/hg.ts";
import { HOST, isThere } from "../support/locks.ts";
import { describeWhere, succeeds } from "../support/needs.ts";
import { CONTAINER, nodeArgs, start, startHolder, startNode } from "../support/processes.ts";
import { scratch } from "../support/scratch.ts";

const run = (program, ...args) =>
  execFileSync(program, args, { encoding: "utf8", stdio: "pipe" }).trim();
const has = (program) => succeeds("sh", "-c", `command -v ${program}`);
const canMount = succeeds("unshare", "--mount", "true");
const hasFuse = canMount && fs.existsSync("/dev/fuse");

function mount(program, ...args) {
  const point = scratch();
  run(program, ...args, point);
  onTestFinished(() => void run("umount", "--lazy", point));
  return point;
}

describeWhere(
  "unshare",
  succeeds("unshare", ...CONTAINER, "true"),
  "separate PID namespaces",
  () => {
    const inNamespace = (code, path) =>
      start("unshare", [...CONTAINER, process.execPath, ...nodeArgs(code, path)]);
    const TRY = `await hgkit.acquire(args[0], { timeoutMs: 0 }).catch((error) => console.log(error.status.reason));`;

    test("a holder that can't be seen from inside is not taken for dead", async () => {
      const path = join(scratch(), "lock");
      const lock = await acquire(path);
      expect((await inNamespace(TRY, path).closed).stdout).toBe("other-namespace\n");
      lock.assertHeld();
    });

    test("a container's lock is explained, and PID 1 keeps it through a signal it survives", async () => {
      const path = join(scratch(), "lock");
      const code = `const lock = await hgkit.acquire(args[0]); process.kill(1, "SIGTERM");
      setImmediate(() => setImmediate(() => console.log("held", lock.held))); process.stdin.resume();`;
      const holder = inNamespace(code, path);
      await holder.printed("held true");
      await holder.kill("SIGKILL");
      expect(inspectLock(path)).toMatchObject({
        state: "unknown",
        reason: "other-namespace",
        holder: { pid: 1 },
        advice: expect.stringContaining("by force"),
      });
    });
  },
);

const hasExfat =
  hasFuse && has("mount.exfat-fuse") && has("mkfs.exfat") && succeeds("losetup", "--find");
describeWhere("root, FUSE, a loop device, exfat-fuse and exfatprogs", hasExfat, "exFAT", () => {
  function exfat() {
    const image = join(scratch({ image: "" }), "image");
    fs.truncateSync(image, 32 * 2 ** 20);
    run("mkfs.exfat", image);
    const device = run("losetup", "--find", "--show", image);
    onTestFinished(() => void run("losetup", "--detach", device));
    return mount("mount.exfat-fuse", device);
  }

  test("processes exclude each other with a regular file", async () => {
    await expectExclusion(...Array(3).fill(exfat()));
  });

  describeWithHg("with hg", () => {
    test("each waits for the other's file lock, and breaks it after kill -9", async () => {
      const root = join(exfat(), "repo");
      const path = join(root, ".hg", "wlock");
      hg(undefined, "init", root);
      const ours = await startHolder(path);
      expect([fs.lstatSync(path).isFile(), fs.readFileSync(path, "utf8")]).toEqual([
        true,
        `${HOST}:${ours.pid}`,
      ]);
      expect(inspectLock(path).state).toBe("held");
      const theirs = startHg(root, "debuglocks", "--set-wlock");
      expect((await theirs.closed).stderr).toContain("already held");
      await ours.kill("SIGKILL");

      const breaker = startHg(root, "debuglocks", "--set-wlock");
      await breaker.printed("locks held");
      let waitedFor;
      const onWait = ({ holder }) => {
        waitedFor = holder.pid;
        breaker.kill("SIGKILL");
      };
      await Repository.open(root).withWlock(() => {}, { onWait });
      expect([waitedFor, isThere(path)]).toEqual([breaker.pid, false]);
    });
  });
});

describeWhere(
  "root, FUSE and bindfs",
  hasFuse && has("bindfs"),
  "one folder through two mounts",
  () => {
    function twoViews() {
      const folder = scratch();
      const uncached = "attr_timeout=0,entry_timeout=0,negative_timeout=0";
      return [1, 2].map(() => mount("bindfs", "-o", uncached, folder));
    }

    test("a waiter that gets no event still finds the release", async () => {
      const [here, there] = twoViews();
      const holder = await startHolder(join(there, "lock"));
      const lock = await acquire(join(here, "lock"), { onWait: () => holder.child.stdin.end() });
      expect(fs.readlinkSync(join(there, "lock"))).toBe(`${HOST}:${process.pid}`);
      lock.release();
    });

    test("processes exclude each other", async () => {
      const views = twoViews();
      await expectExclusion(...views, ...views);
    });
  },
);

describeWhere("root", canMount, "disks that can't be written", () => {
  test.each([
    ["ro", "EROFS"],
    ["nr_inodes=1", "ENOSPC"],
  ])("a disk mounted %s fails at once", async (option, code) => {
    const folder = mount("mount", "-t", "tmpfs", "-o", option, "tmpfs");
    await expect(acquire(join(folder, "lock"))).rejects.toMatchObject({
      code: "LOCK_UNAVAILABLE",
      cause: { code },
    });
    expect(fs.readdirSync(folder)).toEqual([]);
  });
});

/** One process for each view of a folder counts up under its lock. */
async function expectExclusion(...views) {
  fs.writeFileSync(join(views[0], "counter"), "0");
  const code = `import fs from "node:fs";
    for (let turn = 0; turn < 50; turn++) {
      await hgkit.withLock(args[0] + "/lock", async () => {
        const count = Number(fs.readFileSync(args[0] + "/counter", "utf8"));
        await new Promise(setImmediate);
        fs.writeFileSync(args[0] + "/counter", String(count + 1));
      });
    }`;
  const ends = await Promise.all(views.map((view) => startNode(code, view).closed));
  expect(ends.map(({ stderr }) => stderr).join("")).toBe("");
  expect(fs.readFileSync(join(views[0], "counter"), "utf8")).toBe(String(50 * views.length));
}
