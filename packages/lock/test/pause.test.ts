import { beforeEach, expect, test, vi } from "vitest";
import { needs } from "../../../test/support/needs.ts";
import { acquire } from "../src/index.ts";
import { PauseForHg } from "../src/waiting/pause.ts";
import { disk, PATH } from "./support.ts";

needs("Unix");

const clock = vi.hoisted(() => ({ time: 0 }));
vi.mock("../../system/src/clock.ts", async (original) => ({
  ...(await original()),
  now: () => clock.time,
}));
beforeEach(() => {
  clock.time = 0;
});

/** When a thread with this habit stands back, in whole seconds of its first 35. */
function pauses({ holdMs, awayMs = 0, others = [] }) {
  const pause = new PauseForHg();
  const times = [];
  while (clock.time < 35_000) {
    for (const othersHoldMs of others) {
      pause.standsBack(clock.time, { stat: () => ({}) });
      pause.sawHeld(clock.time);
      clock.time += othersHoldMs;
    }
    if (pause.standsBack(clock.time, { stat: () => undefined })) {
      times.push(Math.floor(clock.time / 1000));
      clock.time += pause.remainingMs;
      pause.standsBack(clock.time, { stat: () => undefined });
    }
    pause.sawFree();
    clock.time += holdMs;
    pause.released();
    clock.time += awayMs;
  }
  return times;
}

test.each([
  ["retakes at once", { holdMs: 5 }, [2, 10, 20, 30]],
  ["holds for 5 s", { holdMs: 5000 }, [10, 21, 32]],
  ["always finds it busy", { holdMs: 5, awayMs: 45, others: [5] }, [2, 10, 20, 30]],
  [
    "rests long, but always has to wait",
    { holdMs: 3000, awayMs: 11_000, others: [1000] },
    [16, 32],
  ],
  ["is passed over", { holdMs: 60_000, others: [5000, 5000] }, [10]],
  ["leaves it free half the time", { holdMs: 5, awayMs: 5 }, []],
  ["waits once, for long", { holdMs: 60_000, others: [30_000] }, []],
])("the pauses of a thread that %s", (_name, habit, expected) => {
  expect(pauses(habit)).toEqual(expected);
});

const WLOCK = "/repo/.hg/wlock";

/** Keeps a lock in demand until a pause is due. */
async function busyDisk(path) {
  const fs = disk();
  fs.mkdirSync("/repo/.hg");
  for (; clock.time < 3000; ) {
    const lock = await acquire(path, { fs, timeoutMs: 0 });
    clock.time += 1000;
    lock.release();
  }
  return fs;
}

test.each([
  ["a timeout", () => ({ timeoutMs: 0 })],
  ["a timeout signal", (controller) => ({ signal: controller.signal })],
])("a wait limited by %s doesn't fail during the pause", async (_name, limit) => {
  const fs = await busyDisk(WLOCK);
  const controller = new AbortController();
  const pausing = acquire(WLOCK, { fs });
  expect(fs.readdirSync("/repo/.hg")).toEqual([]);
  const limited = acquire(WLOCK, { fs, ...limit(controller) });
  controller.abort(new DOMException("", "TimeoutError"));
  (await limited).release();
  clock.time += 2000;
  (await pausing).release();
});

test("a wait that is cancelled during the pause stays cancelled", async () => {
  const [fs, controller] = [await busyDisk(WLOCK), new AbortController()];
  const pausing = acquire(WLOCK, { fs, signal: controller.signal });
  controller.abort("enough");
  await expect(pausing).rejects.toBe("enough");
});

test.each([PATH, "/repo/.hg/config.lock"])(
  "%s is no lock of hg's, and has no pause",
  async (path) => {
    const fs = await busyDisk(path);
    const taking = acquire(path, { fs });
    expect(fs.lstatSync(path).isSymbolicLink()).toBe(true);
    (await taking).release();
  },
);
