/** A call on an SMB share can stall for longer than its client keeps a file open. */
import { expect, test, vi } from "vitest";
import { needs } from "../../../test/support/needs.ts";
import { acquire, inspectLock } from "../src/index.ts";
import { ALIVE, disk, errno, PATH } from "./support.ts";

needs("Unix");

const clock = vi.hoisted(() => ({ time: 0 }));
vi.mock("../../system/src/clock.ts", async (original) => ({
  ...(await original()),
  now: () => clock.time,
  sleepSync(ms) {
    clock.time += ms;
  },
}));

/** A share on which a call that writes or reads the lock first fails, once for each duration. */
function share(call, code, durationsMs) {
  const memory = disk();
  const linkSync = (from, to) => {
    if (from.endsWith("/.")) throw errno("EPERM");
    memory.linkSync(from, to);
  };
  const fs = { ...memory, linkSync, statfsSync: () => ({ type: 0xfe534d42 }) };
  const failing = (...args) => {
    const isLock = call === "linkSync" ? args[0].endsWith(".tmp") : args[0] === PATH;
    if (!isLock || durationsMs.length === 0) return fs[call](...args);
    clock.time += durationsMs.shift();
    throw Object.assign(errno(code), { syscall: call.replace("Sync", "") });
  };
  return { ...fs, [call]: failing };
}

const held = (fs) => {
  fs.writeFileSync(PATH, ALIVE);
  return fs;
};
const onLinux = test.runIf(process.platform === "linux");
const STALLS = [[[9000]], [[0, 9000]]];

onLinux.each(STALLS)("a read is tried again after failures that took %j ms", (durationsMs) => {
  const fs = held(share("openSync", "EINVAL", [...durationsMs]));
  expect(inspectLock(PATH, { fs }).holder.text).toBe(ALIVE);
});

onLinux("a read that keeps failing is an error", () => {
  const fs = held(share("openSync", "EINVAL", Array(10_000).fill(0)));
  expect(() => inspectLock(PATH, { fs })).toThrow(/cannot read the lock.*EINVAL/);
});

onLinux("a last attempt outwaits a removed lock's name, though its calls stall", async () => {
  const fs = share("linkSync", "EBUSY", Array(8).fill(2000));
  const lock = await acquire(PATH, { fs, timeoutMs: 0 });
  expect(inspectLock(PATH, { fs }).holder.pid).toBe(process.pid);
  lock.release();
});
