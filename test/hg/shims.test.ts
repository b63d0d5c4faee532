/** A command that is ended does none of its work, whatever program stands in front of hg. */
import fs from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { lockFilesIn } from "../support/containers.ts";
import { describeWithHg, hgInit, REAL_HG } from "../support/hg.ts";
import { appears, count, open, slowCommit } from "../support/lending.ts";
import { needs } from "../support/needs.ts";
import { scratch, writeFiles } from "../support/scratch.ts";

needs("Unix");

function shim(lines) {
  const path = join(scratch(), "shim");
  fs.writeFileSync(path, `#!/bin/bash\nreal='${REAL_HG}'\n${lines}\n`, { mode: 0o755 });
  return path;
}

const PASSES_ON = `trap 'kill $!; wait $!; exit 143' TERM; run() { "$real" "$@" <&0 & wait $!; }`;

const leftIn = (root) => [
  count(root),
  lockFilesIn(root),
  fs.existsSync(`${root}/.hg/store/journal`),
];

describeWithHg("hg behind a shim", () => {
  describe.each([false, true])("with commandServer: %s", (commandServer) => {
    test.each([
      ["waits for it", '"$real" "$@"'],
      ["runs it in a subshell, and tries again", '(cd .; "$real" "$@"; exit) || "$real" "$@"'],
      ["passes signals on, and tries again", `${PASSES_ON}; run "$@" || run "$@"`],
    ])("has rolled back when a cancelled call rejects, if the shim %s", async (_name, lines) => {
      const root = hgInit();
      const [repo, slow, stop] = [
        open(root, { commandServer }),
        slowCommit(root),
        new AbortController(),
      ];
      const running = repo.hg(slow.args, { program: shim(lines), signal: stop.signal });
      await slow.writing();
      stop.abort(new Error("enough"));
      await expect(running).rejects.toThrow("enough");
      expect(leftIn(root)).toEqual([0, [], false]);
    });
  });

  test("doesn't take the first half of a failed input for the whole", async () => {
    const root = hgInit();
    const repo = open(root);
    writeFiles(root, { file: "" });
    async function* input() {
      yield "the first half\n";
      await appears(join(root, "begun"));
      throw new Error("cut off");
    }
    const args = ["commit", "-A", "file", "-l", "-", "--config", "hooks.pre-commit=touch begun"];
    const options = { program: shim('"$real" "$@"; exit'), input: input() };
    await expect(repo.withLocks(() => repo.hg(args, options))).rejects.toThrow("cut off");
    expect(leftIn(root)).toEqual([0, [], false]);
  });

  test("isn't started, if the call is cancelled while the shim runs another hg", async () => {
    const root = hgInit();
    const [slow, stop] = [slowCommit(root), new AbortController()];
    const program = shim(
      `"$real" root --config 'hooks.pre-root=${slow.args.at(-1).replace(/^.*?=/, "")}'\n"$real" "$@"`,
    );
    const running = open(root).hg(["commit", "-Am", "m"], { program, signal: stop.signal });
    await slow.writing();
    stop.abort(new Error("enough"));
    await expect(running).rejects.toThrow("enough");
    expect(count(root)).toBe(0);
  });
});
