import { setImmediate as nextTurn } from "node:timers/promises";
import { expect, onTestFinished, test } from "vitest";
import { Limit, noteStart, Turn } from "../src/limits/turns.ts";

test.each([
  [false, [1, 2, 4]],
  [true, [1, 2, 3]],
])(
  "behind commands that hang, with a server starting: %s, calls begin in batches of %j",
  async (isStarting, expected) => {
    if (isStarting) noteStart(new Promise((resolve) => onTestFinished(resolve)));
    const limit = new Limit(1);
    const [first, ...turns] = Array.from({ length: 9 }, () => new Turn([limit]));
    onTestFinished(() => {
      for (const turn of [first, ...turns].reverse()) turn.end();
    });
    let begun = 0;
    for (const turn of turns) void turn.begun.then(() => begun++);
    const batches = [];
    while (batches.length < expected.length) {
      const before = begun;
      await turns[before].begun;
      await nextTurn();
      batches.push(begun - before);
    }
    expect(batches).toEqual(expected);
  },
);
