import { setImmediate as turn } from "node:timers/promises";
import fc from "fast-check";
import { memfs } from "memfs";
import { expect, test, vi } from "vitest";
import { needs } from "../../../test/support/needs.ts";
import { Repository } from "../src/index.ts";

function shares(timeout = 600) {
  const { fs } = memfs({
    "/r/.hg/requires": "store\n",
    "/r/.hg/hgrc": `[ui]\ntimeout = ${timeout}\n`,
    "/b/.hg/store": null,
    "/c/.hg/store": null,
    "/r/.hg/store": null,
    "/s/.hg/requires": "shared\nstore\n",
    "/s/.hg/sharedpath": "/r/.hg",
  });
  const open = (root) => Repository.open(root, { fs, env: {} });
  const [repo, share, b, c] = ["/r", "/s", "/b", "/c"].map(open);
  const counter = { count: 0 };
  const update = async () => {
    const seen = counter.count;
    await turn();
    counter.count = seen + 1;
  };
  return { fs, repo, share, b, c, counter, update };
}

const METHODS = ["withLocks", "withWlock", "withStoreLock"];
const states = (repo) => Object.values(repo.inspectLocks()).map(({ state }) => state);

test.each(["withLocks", "withWlock"])(
  "calls inside %s take turns, whenever they begin, and their own calls re-enter",
  async (outer) => {
    using _ = vi.spyOn(process, "emitWarning").mockImplementation(() => {});
    const { repo, counter, update } = shares(0);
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

test("a call that waits its turn obeys its signal but has no time limit, and a failure passes it on", async () => {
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
    { status: "fulfilled" },
    { reason: "enough" },
    { value: "served" },
  ]);
  expect(states(repo)).toEqual(["free", "free"]);
});

test("shares locked in an order that deadlocks say so", async () => {
  needs("Unix");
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

test("a call that outlasts its section keeps only the lock that it asked for", async () => {
  const { repo } = shares();
  const [late] = await repo.withLocks(() => [
    repo.withWlock(() => turn().then(() => states(repo))),
  ]);
  expect(await late).toEqual(["held", "free"]);
});

test("each caller gets its own error, also when the release fails", async () => {
  const { fs, repo } = shares();
  const failing = (name) => async () => {
    await turn();
    fs.unlinkSync("/r/.hg/wlock");
    throw new Error(name);
  };
  let inner;
  const outer = repo.withLocks(() => {
    inner = repo.withLocks(failing("inner"));
    throw new Error("outer");
  });
  await expect(outer).rejects.toThrow("outer");
  await expect(inner).rejects.toMatchObject({
    message: "inner",
    suppressed: { code: "LOCK_LOST" },
  });
});

test("a call's onRelease fails that call, and not the one that waits behind it", async () => {
  const { repo, update } = shares();
  const onRelease = () => expect.unreachable("first");
  const outcomes = await repo.withWlock(async () => {
    const first = repo.withStoreLock(() => turn().then(turn), { onRelease });
    await turn();
    return Promise.allSettled([first, repo.withStoreLock(update)]);
  });
  expect(outcomes.map(({ status }) => status)).toEqual(["rejected", "fulfilled"]);
});

test("a turn that is awaited past ui.timeout gives one warning", async () => {
  const { repo } = shares(0);
  const warned = new Promise((resolve) => {
    vi.spyOn(process, "emitWarning").mockImplementation(resolve);
  });
  using warn = vi.mocked(process.emitWarning);
  await repo.withLocks(() => Promise.all([1, 2, 3].map(() => repo.withLocks(() => warned))));
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/wlock.*turn/), { code: "HGKIT_TURN" }]]);
});

test("any tree of calls on repositories that are held already ends, and loses no update", async () => {
  const { tree } = fc.letrec((self) => ({
    tree: fc.array(fc.tuple(fc.nat(2), self("inside")), { maxLength: 3 }),
    inside: fc.oneof({ maxDepth: 3 }, fc.constant([]), self("tree")),
  }));
  const holds = fc.asyncProperty(tree, async (calls) => {
    const { repo, b, c } = shares();
    const repos = [repo, b, c];
    const inside = [0, 0, 0];
    const runAll = (list) =>
      Promise.all(
        list.map(([index, nested]) =>
          repos[index].withLocks(async () => {
            expect(inside[index]++).toBe(0);
            await turn();
            inside[index]--;
            await runAll(nested);
          }),
        ),
      );
    await repo.withLocks(() => b.withLocks(() => c.withLocks(() => runAll(calls))));
  });
  await fc.assert(holds, { seed: 1, numRuns: 200 });
});

test("calls that come back from other repositories take turns, and those run side by side", async () => {
  const { repo, b, c, counter, update } = shares();
  let arrived = 0;
  const visit = (other) =>
    other.withLocks(() =>
      other.withLocks(async () => {
        for (arrived++; arrived < 2; ) await turn();
        await repo.withLocks(update);
      }),
    );
  await repo.withLocks(() => Promise.all([visit(b), visit(c)]));
  expect(counter.count).toBe(2);
});

test("a chain of calls can be longer than the stack is deep", async () => {
  const { repo } = shares();
  let last;
  let steps = 0;
  const step = () => {
    last = repo.withWlock(() => void (++steps < 15_000 && step()));
  };
  for (step(); steps < 15_000; ) await last;
  await last;
  expect(states(repo)).toEqual(["free", "free"]);
});

test.each([0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12])(
  "a section never starts after abort(), which comes %i promise jobs after the call",
  async (jobs) => {
    const { repo } = shares();
    const attempt = async () => {
      const controller = new AbortController();
      const { signal } = controller;
      const call = repo.withLocks(() => signal.aborted, { signal }).catch((reason) => reason);
      for (let job = 0; job < jobs; job++) await null;
      controller.abort("cancelled");
      expect([false, "cancelled"]).toContain(await call);
    };
    await attempt();
    await repo.withWlock(attempt);
    expect(states(repo)).toEqual(["free", "free"]);
  },
);

test.each(["before the call", "while the call waits", "inside a section"])(
  "a store that is unshared %s is locked in its new place",
  async (when) => {
    const { fs, share } = shares();
    const unshare = () => {
      fs.mkdirSync("/s/.hg/store");
      fs.writeFileSync("/s/.hg/requires", "store\n");
      fs.rmSync("/r/.hg/store/lock", { force: true });
    };
    const nested = () => share.withStoreLock(({ path }) => path, { timeoutMs: 0 });
    const take = () => share.withStoreLock(nested, { onWait: unshare });
    if (when === "before the call") unshare();
    if (when === "while the call waits") fs.writeFileSync("/r/.hg/store/lock", "elsewhere:1");
    const path = await (when === "inside a section"
      ? share.withWlock(() => unshare() ?? take())
      : take());
    expect([path, share.storePath, fs.readdirSync("/r/.hg/store")]).toEqual([
      "/s/.hg/store/lock",
      "/s/.hg/store",
      [],
    ]);
  },
);
