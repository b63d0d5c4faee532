import { spawnSync } from "node:child_process";

let answer: { version: string | undefined } | undefined;

/** The version of the hg on `PATH`. Undefined if there is none, or it doesn't say. */
export function askHgVersion(): string | undefined {
  if (answer) return answer.version;
  // The user's settings may be what is wrong.
  const env = { ...process.env, HGPLAIN: "1", HGRCPATH: "", HGRCSKIPREPO: "1" };
  const { stdout } = spawnSync("hg", ["version", "--quiet"], {
    env,
    stdio: ["ignore", "pipe", "ignore"],
  });
  answer = { version: /version (\d+\.\d+)/.exec(String(stdout))?.[1] };
  return answer.version;
}
