import { beforeEach, expect, test, vi } from "vitest";
import { acquire } from "../src/index.ts";
import { PauseForHg } from "../src/waiting/pause.ts";
import { disk, PATH } from "./support.ts";

const clock = vi.hoisted(() => ({ time: 0 }));
vi.mock("../src/system/clock.ts", async (original) => ({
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

test.each([
  ["a timeout", () => ({ timeoutMs: 0 })],
  ["a signal", (controller) => ({ signal: controller.signal })],
])("a wait limited by %s doesn't fail during the pause", async (_name, limit) => {
  const fs = disk();
  for (; clock.time < 3000; ) {
    const lock = await acquire(PATH, { fs, timeoutMs: 0 });
    clock.time += 1000;
    lock.release();
  }
  const controller = new AbortController();
  const pausing = acquire(PATH, { fs });
  expect(fs.readdirSync("/repo")).toEqual([]);
  const limited = acquire(PATH, { fs, ...limit(controller) });
  controller.abort();
  (await limited).release();
  clock.time += 2000;
  (await pausing).release();
});
