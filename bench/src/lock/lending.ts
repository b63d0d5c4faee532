import { cpSync } from "node:fs";
import { join } from "node:path";
import { Repository } from "hgkit";
import { elapsedMs, inTurns, printTable, wholeProcessMs } from "../measure.ts";
import { ENV, HGKIT, hg } from "../peers.ts";

const REPOSITORIES = 1000;

export async function borrowing(root: string): Promise<void> {
  hg("init", root);
  const repo = Repository.open(root, { env: ENV });
  let count = 0;
  const bookmark = () => repo.hg(["bookmark", `b${count++}`]);
  const { plain, borrowed } = await inTurns(21, {
    plain: () => elapsedMs(bookmark),
    borrowed: () => elapsedMs(() => repo.withLocks(bookmark)),
  });
  const header = ["Plain ms", "Borrowed ms", "Times plain"];
  printTable("`hg bookmark`, with and without a loan", header, [
    [plain, borrowed, borrowed / plain],
  ]);
}

export async function sweeping(folder: string): Promise<void> {
  const roots = Array.from({ length: REPOSITORIES }, (_, index) => join(folder, String(index)));
  hg("init", folder);
  for (const root of roots) cpSync(join(folder, ".hg"), join(root, ".hg"), { recursive: true });
  const { ours } = await inTurns(5, {
    ours: () => wholeProcessMs(process.execPath, HGKIT, "lock", "status", ...roots),
  });
  const theirs = await elapsedMs(() => roots.map((root) => hg("debuglocks", "-R", root)));
  const header = ["`hgkit lock status` ms", "`hg debuglocks` in a loop ms", "Times quicker"];
  printTable("Checking 1,000 repositories", header, [[ours, theirs, theirs / ours]]);
}
