import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { resolve } from "node:path";

let answer: { version: string | undefined } | undefined;

/** The version of the hg in `installRoot`, or else on `PATH`. Undefined if it doesn't say. */
export function askHgVersion(installRoot?: string): string | undefined {
  if (answer) return answer.version;
  // The user's settings may be what is wrong.
  const env = { ...process.env, HGPLAIN: "1", HGRCPATH: "", HGRCSKIPREPO: "1" };
  const inRoot =
    installRoot === undefined ? [] : ["bin/hg", "hg.exe"].map((name) => resolve(installRoot, name));
  const { stdout } = spawnSync(inRoot.find(existsSync) ?? "hg", ["version", "--quiet"], {
    env,
    stdio: ["ignore", "pipe", "ignore"],
  });
  answer = { version: /version (\d+\.\d+)/.exec(String(stdout))?.[1] };
  return answer.version;
}
