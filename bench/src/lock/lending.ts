import { cpSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Repository } from "hgkit";
import { elapsedMs, inTurns, printTable, wholeProcessMs } from "../measure.ts";
import { ENV, HGKIT, hg, hgScript, scratchFolder } from "../peers.ts";

const REPOSITORIES = 1000;

export async function benchmarkLending(): Promise<void> {
  await borrowing(join(scratchFolder(), "one"));
  const rows = [];
  for (const count of [250, 1000]) rows.push(await withSubrepositories(scratchFolder(), count));
  const header = ["Subrepositories", "Plain ms", "Borrowed ms", "Times plain", "Extra ms for each"];
  printTable("An hg that locks every subrepository", header, rows);
}

async function borrowing(root: string): Promise<void> {
  hg("init", root);
  const repo = Repository.open(root, { env: ENV });
  let count = 0;
  const bookmark = () => repo.hg(["bookmark", `b${count++}`]);
  const { plain, borrowed } = await inTurns(41, {
    plain: () => elapsedMs(bookmark),
    borrowed: () => elapsedMs(() => repo.withLocks(bookmark)),
  });
  const header = ["Plain ms", "Borrowed ms", "Times plain"];
  printTable("`hg bookmark`, with and without a loan", header, [
    [plain, borrowed, borrowed / plain],
  ]);
}

async function withSubrepositories(root: string, count: number): Promise<number[]> {
  hg("init", root);
  const names = Array.from({ length: count }, (_, index) => `sub${index}`);
  for (const name of names) cpSync(join(root, ".hg"), join(root, name, ".hg"), { recursive: true });
  writeFileSync(join(root, ".hgsub"), names.map((name) => `${name} = ${name}\n`).join(""));
  hg("--cwd", root, "commit", "--addremove", "--message", "subrepositories");
  const repo = Repository.open(root, { env: ENV });
  const args = ["--config", `extensions.bench=${hgScript("lock_subrepos")}`, "locksubrepos"];
  const command = () => elapsedMs(() => repo.hg(args));
  const { plain, borrowed } = await inTurns(5, {
    plain: command,
    borrowed: () => repo.withLocks(command, { subrepos: true }),
  });
  return [count, plain, borrowed, borrowed / plain, (borrowed - plain) / count];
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
