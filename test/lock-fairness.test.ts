import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { describeWithHg, hgInit, startHg } from "./support/hg.ts";
import { startNode } from "./support/processes.ts";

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
});
