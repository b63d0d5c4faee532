import { cpSync, rmSync } from "node:fs";
import { join } from "node:path";
import { Repository } from "hgkit";
import { inTurns, printTable, wholeProcessMs } from "../measure.ts";
import { HGKIT, hg, scratchFolder } from "../peers.ts";

/** Works on a copy, to which it adds names, and whose caches it removes. */
export async function benchmarkNames(original: string): Promise<void> {
  const root = join(scratchFolder(), "repo");
  cpSync(original, root, { recursive: true });
  const inRepo = (...args: string[]) => hg("-R", root, ...args);
  inRepo("update", "tip");
  inRepo("branch", "bench-branch");
  inRepo("commit", "-m", "branch");
  inRepo("tag", "bench-tag");
  inRepo("bookmark", "bench-mark");
  const repo = Repository.open(root);
  const middle = repo.changelog.length >> 1;

  const rows: (string | number)[][] = [];
  for (const [label, name] of [
    ["a branch", "default"],
    ["a prefix, which could be any branch's name", repo.changelog.node(middle - 1).slice(0, 12)],
  ] as const) {
    for (const hasCaches of [false, true]) {
      if (hasCaches) inRepo("debugupdatecaches");
      const run = (...words: [string, ...string[]]) => {
        if (!hasCaches) rmSync(join(root, ".hg/cache"), { recursive: true, force: true });
        return wholeProcessMs(...words, "-R", root, name, String(middle));
      };
      const { ours, theirs } = await inTurns(hasCaches ? 11 : 3, {
        ours: () => run(process.execPath, HGKIT, "ancestor"),
        theirs: () => run("hg", "debugancestor"),
      });
      rows.push([label, hasCaches ? "yes" : "no", ours, theirs, theirs / ours]);
    }
  }
  printTable(
    "Names, whole process",
    ["Name", "hg's caches", "hgkit ms", "hg ms", "Times quicker"],
    rows,
  );
}
