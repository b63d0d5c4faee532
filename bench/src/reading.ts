/** What an open repository costs an editor, on a generated history. */
import { join } from "node:path";
import { Repository } from "hgkit";
import { elapsedMs, inTurns, printTable } from "./measure.ts";
import { ENV, hg, scratchFolder } from "./peers.ts";

const REVISIONS = 20_000;
const CALLS = 500;

export async function benchmarkReading(): Promise<void> {
  const source = join(scratchFolder(), "source");
  hg("init", source);
  hg("-R", source, "debugbuilddag", `+${REVISIONS}`);
  hg("-R", source, "update", "tip");
  await afterLargePull(source);
  await startingWatch(source);
  await settledReads(source);
}

const open = (root: string) => Repository.open(root, { env: ENV });

async function afterLargePull(source: string): Promise<void> {
  let kept = open(source);
  const { alreadyOpen, afresh } = await inTurns(7, {
    alreadyOpen() {
      const root = join(scratchFolder(), "clone");
      hg("clone", "--noupdate", "--rev", "10", source, root);
      kept = open(root);
      kept.branches();
      hg("-R", root, "pull");
      return elapsedMs(() => kept.branches());
    },
    afresh: () => elapsedMs(() => open(kept.root).branches()),
  });
  printTable(
    "`branches()` after a pull of 20,000 revisions",
    ["Already open ms", "Opened afresh ms", "Times as long"],
    [[alreadyOpen, afresh, alreadyOpen / afresh]],
  );
}

async function startingWatch(root: string): Promise<void> {
  const { watch, index } = await inTurns(21, {
    watch: () => elapsedMs(() => open(root).watch()),
    index: () => elapsedMs(() => open(root).changelog.length),
  });
  printTable(
    "Starting a watch",
    ["Watch ms", "Reading the index alone ms", "Times as long"],
    [[watch, index, watch / index]],
  );
}

async function settledReads(root: string): Promise<void> {
  const repo = open(root);
  const callbacks = {
    nothing: () => 0,
    "one lookup": () => repo.changelog.node("tip"),
    "a status bar": () => [repo.workingState(), repo.branches(), repo.bookmarks()],
  };
  async function perCall(call: () => unknown): Promise<number> {
    const totalMs = await elapsedMs(async () => {
      for (let done = 0; done < CALLS; done++) await call();
    });
    return totalMs / CALLS;
  }
  const rows = [];
  for (const [name, callback] of Object.entries<() => unknown>(callbacks)) {
    const { bare, inRead } = await inTurns(11, {
      bare: () => perCall(callback),
      inRead: () => perCall(() => repo.read(callback)),
    });
    rows.push([name, bare, inRead, inRead - bare]);
  }
  printTable(
    "`read` with no writer at work",
    ["Callback", "Alone ms", "In `read` ms", "Added ms"],
    rows,
  );
}
