/** The repository that the manual's examples run in. Its nodes are the same every time. */

import { execFileSync } from "node:child_process";
import {
  chmodSync,
  cpSync,
  existsSync,
  lutimesSync,
  mkdtempSync,
  rmSync,
  symlinkSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { transformSync } from "esbuild";
import { afterAll } from "vitest";
import { blocks } from "./manual.ts";
import { ENV, HGKIT, PROJECT, start } from "./processes.ts";
import { scratch, writeFiles } from "./scratch.ts";

const [STORY] = blocks("shell");

/** What a comment `<!-- given: NAME -->` above an example sets up. */
const GIVEN = {
  stuck(root) {
    const twoHoursAgo = Date.now() / 1000 - 7200;
    symlinkSync("build7/f0000001:4242", join(root, ".hg/wlock"));
    lutimesSync(join(root, ".hg/wlock"), twoHoursAgo, twoHoursAgo);
  },
  mistakes: (root) =>
    writeFiles(root, {
      "mine.rc": '[ui]\nusername = "Ann Lee"\ngit = true\n[extensions]\nrebase = true\n',
    }),
};

const original = mkdtempSync(join(tmpdir(), "hgkit-sample-"));
afterAll(() => rmSync(original, { recursive: true }));

export function sample(given) {
  const root = join(scratch(), "project");
  const tools = scratch({
    hgkit: `#!/bin/sh\nexec '${process.execPath}' '${HGKIT}' "$@"\n`,
    "node_modules/.keep": "",
  });
  chmodSync(join(tools, "hgkit"), 0o755);
  symlinkSync(PROJECT, join(tools, "node_modules/hgkit"));
  const env = { ...ENV, HGUSER: undefined, PATH: `${tools}:${process.env.PATH}` };
  if (!existsSync(join(original, ".hg")))
    execFileSync("sh", ["-ec", STORY], { cwd: original, env });
  cpSync(original, root, { recursive: true });
  if (given) GIVEN[given](root);
  const home = dirname(root);
  const shown = async (started) => (await started.closed).stdout.replaceAll(home, "/home/ann");
  const save = (name, source) => {
    writeFiles(tools, { [name]: transformSync(source, { loader: "ts", target: "node20" }).code });
    return join(tools, name);
  };
  const startProgram = (source) =>
    start(process.execPath, [save("program.mjs", source)], { cwd: root, env });
  const startShell = (line) =>
    start("sh", ["-c", `exec 2>&1; ${line.replaceAll("/home/ann", home)}`], { cwd: root, env });
  return { root, save, shown, startProgram, startShell };
}
