/** Today's witnesses beside those of the release that brought them, built from Git history. */
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import releases from "../releases.json";
import { contain, describeInContainers, lockFilesIn } from "../support/containers.ts";
import { describeWithEtcd, startEtcd } from "../support/etcd.ts";
import { describeWhere, succeeds } from "../support/needs.ts";
import { HGKIT, PROJECT, start } from "../support/processes.ts";
import { bareRepository, scratch } from "../support/scratch.ts";

const { commit } = releases[1];
const hasHistory = succeeds("git", "-C", PROJECT, "cat-file", "-e", commit);

describeWhere("the Git history", hasHistory, "beside the second release", () => {
  const folder = mkdtempSync(join(tmpdir(), "hgkit-release-"));
  const OLD = join(folder, "bin/hgkit.cjs");
  beforeAll(() => {
    const input = execFileSync("git", ["archive", commit], { cwd: PROJECT, maxBuffer: 2 ** 26 });
    execFileSync("tar", ["-xm", "-C", folder], { input });
    symlinkSync(`${PROJECT}node_modules`, join(folder, "node_modules"));
    execFileSync(process.execPath, ["scripts/bundle.js"], { cwd: folder });
  });
  afterAll(() => rmSync(folder, { recursive: true }));

  async function holding(command, witness) {
    const root = bareRepository({ ".hg/hgrc": `[hgkit]\nwitness = ${witness}\nwitness.ttl = 4\n` });
    const holder = contain(
      "far",
      process.execPath,
      command,
      "lock",
      "run",
      "-R",
      root,
      "sh",
      "-c",
      "echo in; exec sleep 600",
    );
    await holder.printed("in");
    const ask = (other, action) =>
      start(process.execPath, [other, "lock", action, "-R", root]).closed;
    return { root, holder, ask };
  }

  function copyInPlace(root) {
    const saved = scratch();
    execFileSync("cp", ["-a", `${root}/.hg/.`, saved]);
    execFileSync("cp", ["-af", `${saved}/.`, `${root}/.hg`]);
  }

  function bothWays(witness) {
    test("its holder is known to be alive, and then dead", async () => {
      const { root, holder, ask } = await holding(OLD, await witness());
      expect((await ask(HGKIT, "status")).stdout).toMatch(/^wlock: held.*(is open|is alive)/);
      await holder.destroy();
      await expect.poll(async () => (await ask(HGKIT, "break")).code, { timeout: 60_000 }).toBe(0);
      expect(lockFilesIn(root)).toEqual([]);
    });

    test("it waits for today's holder, and leaves its proof alone", async () => {
      const { ask } = await holding(HGKIT, await witness());
      expect((await ask(OLD, "status")).stdout).toMatch(/^wlock: unknown/);
      expect((await ask(OLD, "break")).code).toBe(1);
      expect((await ask(HGKIT, "status")).stdout).toMatch(/^wlock: held/);
    });
  }

  describeInContainers("with a socket", () => {
    bothWays(() => "local");

    test.each([
      ["its", () => [OLD, HGKIT]],
      ["today's", () => [HGKIT, OLD]],
    ])("a copy of %s socket proves nothing to the other", async (_name, commands) => {
      const [first, second] = commands();
      const { root, ask } = await holding(first, "local");
      copyInPlace(root);
      expect((await ask(second, "break")).code).toBe(1);
    });
  });

  describeInContainers("between machines", () => {
    describeWithEtcd("with a lease", () => bothWays(async () => (await startEtcd()).urls));
  });
});
