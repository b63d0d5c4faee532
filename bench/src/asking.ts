/** The typed calls, through a command server, beside python-hglib. */
import { appendFileSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Repository } from "hgkit";
import { elapsedMs, inTurns, printTable } from "./measure.ts";
import { ENV, hg, hgScript, scratchFolder, startPeer } from "./peers.ts";

const [FILES, CHANGESETS, CALLS] = [1000, 300, 10];

/** After 1,000 files, ten times the range of changesets. Each changes three, and the first 300 grow one more. */
async function makeHistory(repo: Repository): Promise<void> {
  const pathOf = (place: number) => join(repo.root, `d${place % 20}`, `f${place % FILES}`);
  for (let folder = 0; folder < 20; folder++) mkdirSync(join(repo.root, `d${folder}`));
  for (let place = 0; place < FILES; place++) writeFileSync(pathOf(place), `${place}\n`);
  writeFileSync(join(repo.root, "grown"), "");
  await repo.hg(["commit", "--addremove", "--message", "files"]);
  for (let rev = 1; rev <= 10 * CHANGESETS; rev++) {
    const paths = [0, 1, 2].map((each) => pathOf(3 * rev + each));
    paths.push(rev <= CHANGESETS ? join(repo.root, "grown") : pathOf(3 * rev + 500));
    for (const path of paths) appendFileSync(path, `a line of ${rev}\n`);
    await repo.hg(["commit", "--message", `change ${rev}`, ...paths]);
  }
}

export async function benchmarkAsking(): Promise<void> {
  const root = scratchFolder();
  hg("init", root);
  await using repo = Repository.open(root, { commandServer: true, env: ENV });
  await makeHistory(repo);
  const plain = Repository.open(root, { env: ENV });
  const hglib = startPeer("/usr/bin/python3", hgScript("hglib_peer"), root);
  const theirs = async (call: string, count: number) => Number(await hglib.ask(`${call} ${count}`));
  const perCall = async (call: () => Promise<unknown>) =>
    (await elapsedMs(async () => {
      for (let done = 0; done < CALLS; done++) await call();
    })) / CALLS;
  const everyFile = (from: Repository, count: number) =>
    elapsedMs(async () => {
      for await (const _ of from.changes(`1:${count}`, { maxBytes: Infinity }));
    });
  const ms = await inTurns(7, {
    changes: () => everyFile(repo, CHANGESETS),
    hglibChanges: () => theirs("changes", CHANGESETS),
    log: () => perCall(() => repo.log({ limit: 50 })),
    hglibLog: async () => (await theirs("log", CALLS)) / CALLS,
    annotate: () => perCall(() => repo.annotate("grown", { rev: "." })),
    hglibAnnotate: async () => (await theirs("annotate", CALLS)) / CALLS,
    short: () => everyFile(plain, CHANGESETS),
    long: () => everyFile(plain, 10 * CHANGESETS),
  });
  await hglib.close();
  const row = (work: string, ours: number, peer: number) => [work, ours, peer, peer / ours];
  printTable(
    "Typed answers, with a command server",
    ["Work", "hgkit ms", "python-hglib ms", "Times as quick"],
    [
      row(`Every file of ${CHANGESETS} changesets, with its bytes`, ms.changes, ms.hglibChanges),
      row("A page of 50 from `log`", ms.log, ms.hglibLog),
      row("`annotate`, of 300 lines from as many revisions", ms.annotate, ms.hglibAnnotate),
    ],
  );
  printTable(
    "`changes` without a command server",
    [`${CHANGESETS} changesets, ms`, "Ten times as many, ms", "Times as long"],
    [[ms.short, ms.long, ms.long / ms.short]],
  );
}
