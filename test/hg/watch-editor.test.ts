import { cpSync, rmSync, symlinkSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { Repository } from "hgkit";
import { expect, test } from "vitest";
import { commit, describeWithHg, hg, hgInit } from "../support/hg.ts";
import { needs } from "../support/needs.ts";
import { writeFiles } from "../support/scratch.ts";

/** The parts that the next report names. A slow machine may report a long hold first. */
async function next(changes) {
  const { value } = await changes.next();
  const parts = Object.keys(value).filter((part) => value[part] && part !== "locks");
  return parts.length > 0 ? parts.join(" ") : next(changes);
}

const V2 = ["format.use-dirstate-v2=yes", "storage.dirstate-v2.slow-path=allow"];

describeWithHg("watching for an editor", () => {
  test.each([
    [1, []],
    [2, V2.flatMap((setting) => ["--config", setting])],
  ])(
    "with dirstate %i, what is tracked and the hgrc are reported, and hg status isn't",
    async (_, flags) => {
      const root = hgInit(...flags);
      const hgrc = "[storage]\ndirstate-v2.slow-path = allow\n";
      writeFiles(root, { ".hg/hgrc": hgrc });
      commit(root, "deep/down/file");
      writeFiles(root, { new: "" });
      const changes = Repository.open(root).watch();
      const commands = [
        "add new",
        "revert new",
        "forget deep",
        "revert deep",
        "copy deep/down/file copy",
      ];
      for (const command of commands) {
        hg(root, ...command.split(" "));
        expect([command, await next(changes)]).toEqual([command, "tracked"]);
      }
      // This has hg status write the dirstate.
      utimesSync(join(root, "deep/down/file"), 1000, 1000);
      hg(root, "status");
      writeFiles(root, { ".hg/hgrc": `${hgrc}[ui]\nverbose = no\n` });
      expect((await changes.next()).value).toMatchObject({ config: true, tracked: false });
      await changes.return();
    },
  );

  test.each([
    ["store/lock", "update 0", "workingState"],
    ["wlock", "phase --public 0", "history"],
  ])("a leftover %s doesn't silence hg %s", async (lock, command, part) => {
    needs("Unix");
    const root = hgInit();
    commit(root);
    commit(root);
    symlinkSync("gone/f0000001:77", join(root, ".hg", lock));
    const changes = Repository.open(root).watch();
    hg(root, ...command.split(" "));
    expect(await next(changes)).toBe(part);
    await changes.return();
  });

  test("it goes on with a new clone in the folder, and ends when the folder stays away", async () => {
    const [root, other] = [hgInit(), hgInit()];
    commit(other);
    const changes = Repository.open(root).watch();
    const first = next(changes);
    rmSync(root, { recursive: true });
    cpSync(other, root, { recursive: true });
    expect(await first).toBe("history names workingState");
    hg(root, "bookmark", "-r", "0", "mark");
    expect(await next(changes)).toBe("names");
    rmSync(root, { recursive: true });
    await expect(changes.next()).rejects.toMatchObject({ code: "REPOSITORY_NOT_FOUND" });
  });
});
