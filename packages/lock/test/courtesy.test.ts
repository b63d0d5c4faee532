import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { Courtesy } from "../src/courtesy.ts";

beforeEach(() => vi.useFakeTimers({ now: 0 }));
afterEach(() => vi.useRealTimers());

/** The pause that follows ten seconds of such turns, which is when a cycle's pause begins. */
function pauseAfter({ holdMs, awayMs, findsItFree }) {
  const courtesy = new Courtesy();
  while (Date.now() < 10_000) {
    vi.advanceTimersByTime(awayMs);
    courtesy.attempted(findsItFree);
    vi.advanceTimersByTime(holdMs);
    courtesy.released();
  }
  return courtesy.pauseMs();
}

test.each([
  ["retaking at once", { holdMs: 5, awayMs: 0, findsItFree: true }, 1250],
  ["always finding it busy", { holdMs: 5, awayMs: 45, findsItFree: false }, 1250],
  ["leaving it free half the time", { holdMs: 5, awayMs: 5, findsItFree: true }, 0],
  ["one long hold", { holdMs: 10_000, awayMs: 0, findsItFree: true }, 0],
])("the pause for hg after %s", (_name, habit, pauseMs) => {
  expect(pauseAfter(habit)).toBe(pauseMs);
});
