// Nothing here is built, so a debugger and the coverage report reach all that it runs.
import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { describeWithHg, hg, hgInit } from "../../../test/support/hg.ts";
import { ENV } from "../../../test/support/processes.ts";
import { Repository } from "../src/index.ts";

describeWithHg("the source, as it is written", () => {
  test("lends witnessed locks to hg", async () => {
    const root = hgInit();
    const repo = Repository.open(root, { env: ENV });
    const job = async () => {
      await repo.hg(["bookmark", "lent", "--config", "ui.timeout=0"]);
      return readdirSync(`${root}/.hg`).join();
    };
    expect(await repo.withLocks(job, { witness: "local" })).toContain("hgkit-witness.local2");
    expect(hg(root, "bookmarks", "--quiet")).toBe("lent\n");
  });
});
