import { setImmediate as turn } from "node:timers/promises";
import { memfs } from "memfs";
import { expect, test } from "vitest";
import { Repository } from "../src/index.ts";

function shares() {
  const { fs } = memfs({
    "/r/.hg/requires": "store\n",
    "/r/.hg/hgrc": "[ui]\ntimeout = 0\n",
    "/r/.hg/store": null,
    "/s/.hg/requires": "shared\nstore\n",
    "/s/.hg/sharedpath": "/r/.hg",
  });
  const [repo, share] = ["/r", "/s"].map((root) => Repository.open(root, { fs, env: {} }));
  const counter = { count: 0 };
  const update = async () => {
    const seen = counter.count;
    await turn();
    counter.count = seen + 1;
  };
  return { fs, repo, share, counter, update };
}

const METHODS = ["withLocks", "withWlock", "withStoreLock"];
const states = (repo) => Object.values(repo.inspectLocks()).map(({ state }) => state);

test.each(["withLocks", "withWlock"])(
  "calls inside %s take turns, whenever they begin, and their own calls re-enter",
  async (outer) => {
    const { repo, counter, update } = shares();
    const call = async (index) => {
      for (let delay = 0; delay < index % 4; delay++) await turn();
      await repo[METHODS[index % 3]](async () => {
        await update();
        await Promise.all([repo.withLocks(update), repo.withWlock(update)]);
      });
    };
    await repo[outer](() => Promise.all(Array.from({ length: 12 }, (_, index) => call(index))));
    expect([counter.count, states(repo)]).toEqual([36, ["free", "free"]]);
  },
);

test("calls that nobody awaits keep the locks, and their turn", async () => {
  const { repo, counter, update } = shares();
  const calls = [];
  const section = () => {
    expect(states(repo)).toEqual(["held", "held"]);
    return update();
  };
  await repo.withLocks(() => {
    calls.push(repo.withLocks(() => void calls.push(repo.withLocks(section))));
    calls.push(repo.withLocks(section));
  });
  await Promise.all(calls);
  await Promise.all(calls);
  expect([counter.count, states(repo)]).toEqual([2, ["free", "free"]]);
});

test("a call that waits its turn obeys its own timeout and signal, and a failure passes it on", async () => {
  const { repo, update } = shares();
  const controller = new AbortController();
  const outcomes = await repo.withLocks(() =>
    Promise.allSettled([
      repo.withLocks(async () => {
        controller.abort("enough");
        for (let turns = 0; turns < 3; turns++) await turn();
        throw "failed";
      }),
      repo.withLocks(update, { timeoutMs: 0 }),
      repo.withLocks(update, { signal: controller.signal }),
      repo.withLocks(() => "served"),
    ]),
  );
  expect(outcomes).toMatchObject([
    { reason: "failed" },
    { reason: { code: "LOCK_HELD" } },
    { reason: "enough" },
    { value: "served" },
  ]);
  expect(states(repo)).toEqual(["free", "free"]);
});

test("shares locked in an order that deadlocks say so", async () => {
  const { fs, repo, share } = shares();
  await expect(repo.withLocks(() => share.withLocks(() => {}))).rejects.toThrow(
    /shares with \/r: that order can deadlock; take both shares' wlocks first/,
  );
  expect(await repo.withWlock(() => share.withLocks(() => "in order"))).toBe("in order");
  fs.symlinkSync("elsewhere:1", "/s/.hg/wlock");
  await expect(repo.withWlock(() => share.withWlock(() => {}, { timeoutMs: 0 }))).rejects.toThrow(
    /holds \/r\/.hg\/wlock.*deadlock/,
  );
});

test("a call that outlasts its section can still ask for that section's other lock", async () => {
  const { repo, counter, update } = shares();
  const calls = await repo.withLocks(() => [
    repo.withWlock(() => turn().then(() => repo.withStoreLock(update))),
    repo.withStoreLock(update),
  ]);
  await Promise.all(calls);
  expect([counter.count, states(repo)]).toEqual([2, ["free", "free"]]);
});
