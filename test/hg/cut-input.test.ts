/** hg never takes a part of its input for the whole, even if SIGTERM doesn't end it. */
import fs from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { lockFilesIn } from "../support/containers.ts";
import { describeWithHg, hg, hgInit, REAL_HG } from "../support/hg.ts";
import { appears, count, LONG, open } from "../support/lending.ts";
import { needs } from "../support/needs.ts";
import { startNode } from "../support/processes.ts";
import { scratch, writeFiles } from "../support/scratch.ts";

/** A real hg misses SIGTERM for moments, while it loads a module. This one always does. */
const DEAF = `import os, signal
def hook(repo, **_):
    signal.signal(signal.SIGTERM, lambda *_: None)
    os.symlink(str(os.getpid()), repo.wjoin(b"begun"))
`;

function deafCommit() {
  const [root, folder] = [hgInit(), scratch()];
  writeFiles(root, { file: "" });
  writeFiles(folder, { "deaf.py": DEAF });
  fs.writeFileSync(`${folder}/shim`, `#!/bin/sh\n'${REAL_HG}' "$@"; exit\n`, { mode: 0o755 });
  const hook = `hooks.pre-commit=python:${folder}/deaf.py:hook`;
  return {
    root,
    args: ["commit", "-A", "file", "--logfile", "-", "--config", hook],
    programs: { hg: REAL_HG, "a shim": `${folder}/shim` },
    begun: () => appears(join(root, "begun")),
    hasEnded: () => !fs.existsSync(`/proc/${fs.readlinkSync(join(root, "begun"))}/exe`),
  };
}

describeWithHg("an hg that misses SIGTERM", () => {
  describe.each([false, true])("with commandServer: %s", (commandServer) => {
    test.each([
      ["hg", "fails"],
      ["hg", "stalls, and the call is cancelled"],
      ["a shim", "fails"],
      ["a shim", "stalls, and the call is cancelled"],
    ])("commits nothing as %s, if its input %s", async (name, trouble) => {
      needs("Linux's /proc");
      const { root, args, programs, begun, hasEnded } = deafCommit();
      const [repo, stop] = [open(root, { commandServer }), new AbortController()];
      async function* input() {
        yield "the first half\n";
        await begun();
        if (trouble === "fails") throw new Error("cut off");
        stop.abort(new Error("cut off"));
        await new Promise(() => {});
      }
      const options = { program: programs[name], input: input(), signal: stop.signal };
      await expect(repo.withLocks(() => repo.hg(args, options))).rejects.toThrow("cut off");
      expect([hasEnded(), count(root), lockFilesIn(root)]).toEqual([true, 0, []]);
    });

    test.each(["SIGTERM", "SIGKILL"])("commits nothing if %s ends its feeder", async (signal) => {
      needs("Linux's /proc");
      const { root, args, begun, hasEnded } = deafCommit();
      const code = `await hgkit.Repository.open(args[0], { commandServer: ${commandServer} })
        .hg(args.slice(1), { input: process.stdin });`;
      const feeder = startNode(code, root, ...args);
      feeder.child.stdin.write("the first half\n");
      await begun();
      await feeder.kill(signal);
      await expect.poll(hasEnded, LONG).toBe(true);
      expect([count(root), lockFilesIn(root)]).toEqual([0, []]);
    });
  });

  test("commits the whole of an input that was complete when its feeder was killed", async () => {
    needs("Unix");
    const root = hgInit();
    writeFiles(root, { file: "" });
    const wait =
      "cat >message; touch begun; until [ -e go ] || [ ! -e begun ]; do sleep 0.05; done";
    const args = ["commit", "-qA", "file", "-l", "message", "--config", `hooks.pre-commit=${wait}`];
    const code = `await hgkit.Repository.open(args[0]).hg(args.slice(1), { input: "whole" });`;
    const feeder = startNode(code, root, ...args);
    await appears(join(root, "begun"));
    await feeder.kill("SIGKILL");
    writeFiles(root, { go: "" });
    await expect.poll(() => hg(root, "log", "-T", "{desc}"), LONG).toBe("whole");
    // Until then, hg still writes in the folder that is about to be removed.
    await expect.poll(() => lockFilesIn(root), LONG).toEqual([]);
  });
});
