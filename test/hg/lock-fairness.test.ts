import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { describeWithHg, hgInit, startHg } from "../support/hg.ts";
import { needs } from "../support/needs.ts";
import { HGKIT, start, startNode } from "../support/processes.ts";

describeWithHg("eager hgkit processes", () => {
  test.each([
    [1, 5],
    [4, 5],
    [3, 3000],
  ])("don't starve hg commit: %i holding for %i ms", async (count, holdMs) => {
    const root = hgInit();
    const loop = `import { setTimeout } from "node:timers/promises";
      const repo = hgkit.Repository.open(args[0]);
      for (let turn = 0; ; turn++) {
        if (turn === 0) setImmediate(console.log, "looping");
        await repo.withLocks(() => setTimeout(${holdMs}));
      }`;
    await Promise.all(
      Array.from({ length: count }, () => startNode(loop, root).printed("looping")),
    );
    writeFileSync(join(root, "file"), "text");
    const committer = startHg(root, "commit", "-Am", "m", "--config", "ui.timeout=35");
    expect(await committer.closed).toMatchObject({ code: 0 });
  });

  test("nor does a stream of lock run", async () => {
    needs("Unix");
    const root = hgInit();
    const loop = 'until [ -e stop ]; do "$0" "$1" lock run -- sleep 0.2; echo looping; done';
    const loops = [1, 2, 3, 4].map(() =>
      start("sh", ["-c", loop, process.execPath, HGKIT], { cwd: root }),
    );
    await loops[0].printed("looping");
    const end = await startHg(root, "bookmark", "b", "--config", "ui.timeout=60").closed;
    writeFileSync(join(root, "stop"), "");
    await Promise.all(loops.map(({ closed }) => closed));
    expect(end).toMatchObject({ code: 0 });
  });
});
