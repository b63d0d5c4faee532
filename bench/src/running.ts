/** What an editor asks of hg, with a command server and without. */
import { appendFileSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { monitorEventLoopDelay } from "node:perf_hooks";
import { setTimeout } from "node:timers/promises";
import { Repository } from "hgkit";
import { elapsedMs, inTurns, printTable, wholeProcessMs } from "./measure.ts";
import { ENV, hg, hgScript, scratchFolder, startPeer } from "./peers.ts";

const [FOLDERS, FILES_IN_EACH] = [20, 50];
const REVISIONS = 40_000;
const CALLS = 10;
const BURST = 200;
const EXAMPLE = new URL("../../examples/dist/source-control.js", import.meta.url);

export async function benchmarkRunning(): Promise<void> {
  // The example opens its repository with the process's own variables.
  Object.assign(process.env, { HGRCPATH: ENV.HGRCPATH, HGUSER: ENV.HGUSER });
  const root = scratchFolder();
  hg("init", root);
  await addFiles(root);
  await withAndWithoutServer(root);
  await stalls();
}

/** Commits 1,000 files, and then a change to one. Changes three more. */
async function addFiles(root: string): Promise<void> {
  for (let folder = 0; folder < FOLDERS; folder++) {
    mkdirSync(join(root, `d${folder}`));
    for (let file = 0; file < FILES_IN_EACH; file++)
      writeFileSync(join(root, `d${folder}`, `f${file}`), `${folder} ${file}\n`);
  }
  writeFileSync(join(root, ".hgignore"), "syntax: glob\n*.o\n");
  hg("--cwd", root, "commit", "--addremove", "--message", "files");
  appendFileSync(join(root, "d0", "f1"), "more\n");
  hg("--cwd", root, "commit", "--message", "one file");
  for (const folder of [1, 2, 3]) appendFileSync(join(root, `d${folder}`, "f1"), "more\n");
  // hg trusts a file's time only once that second is over.
  await setTimeout(2000);
  hg("--cwd", root, "status");
}

async function perCall(call: (place: number) => unknown): Promise<number> {
  const totalMs = await elapsedMs(async () => {
    for (let done = 0; done < CALLS; done++) await call(done);
  });
  return totalMs / CALLS;
}

async function withAndWithoutServer(root: string): Promise<void> {
  const [plain, served] = [Repository.open(root), Repository.open(root, { commandServer: true })];
  const view = new (await import(EXAMPLE.href)).SourceControl(root);
  const hglib = startPeer("/usr/bin/python3", hgScript("hglib_peer"), root);
  const commands = [
    ["identify", "--num", "--rev", "."],
    ["bookmark", "--force", "--inactive", "job"],
    ["log", "--rev", "job", "--template", "{node}"],
    ["phase", "--rev", "."],
    ["bookmark", "--delete", "job"],
  ];
  const job = (repo: Repository) =>
    repo.withLocks(async () => {
      for (const args of commands) await repo.hg(args);
    });
  const cat = (place: number) =>
    served.cat(`d${Math.floor(place / FILES_IN_EACH)}/f${place % FILES_IN_EACH}`);
  const byHglib = async (call: string, count: number) =>
    Number(await hglib.ask(`${call} ${count}`));
  const ms = await inTurns(15, {
    servedJob: () => perCall(() => job(served)),
    plainJob: () => elapsedMs(() => job(plain)),
    refresh: () => perCall(() => view.refresh()),
    hgStatus: () => wholeProcessMs("hg", "--cwd", root, "status"),
    status: () => perCall(() => served.status()),
    hglib: async () => (await byHglib("status", CALLS)) / CALLS,
    change: () => perCall(() => served.status({ change: 1 })),
    hglibChange: async () => (await byHglib("change", CALLS)) / CALLS,
    cat: () => perCall(cat),
    hglibCat: async () => (await byHglib("cat", CALLS)) / CALLS,
    burst: () =>
      elapsedMs(() => Promise.all(Array.from({ length: BURST }, (_, place) => cat(place)))),
    hglibBurst: () => byHglib("cat", BURST),
  });
  await Promise.all([served.close(), view[Symbol.asyncDispose](), hglib.close()]);
  const row = (work: string, ours: number, peer: string, theirs: number) => [
    work,
    ours,
    peer,
    theirs,
    theirs / ours,
  ];
  printTable(
    "With a command server, on 1,000 files",
    ["Work", "hgkit ms", "Peer", "Peer ms", "Times as quick"],
    [
      row("A job of five commands under the locks", ms.servedJob, "An hg for each", ms.plainJob),
      row(
        "An editor's whole refresh, with status",
        ms.refresh,
        "Starting `hg status`",
        ms.hgStatus,
      ),
      row("`status` alone", ms.status, "python-hglib", ms.hglib),
      row("`status({ change })`", ms.change, "python-hglib", ms.hglibChange),
      row("One `cat`", ms.cat, "python-hglib", ms.hglibCat),
      row(`${BURST} calls of \`cat\` at once`, ms.burst, "python-hglib, in turn", ms.hglibBurst),
    ],
  );
}

async function stalls(): Promise<void> {
  const upstream = scratchFolder();
  hg("init", upstream);
  hg("-R", upstream, "debugbuilddag", `+${REVISIONS}`);
  hg("-R", upstream, "update", "tip");
  await addFiles(upstream);
  const { SourceControl } = await import(EXAMPLE.href);
  const longest: Record<string, number> = {};
  async function watching<T>(name: string, work: () => Promise<T>): Promise<T> {
    const delays = monitorEventLoopDelay({ resolution: 1 });
    delays.enable();
    await setTimeout(5);
    const outcome = await work();
    await setTimeout(5);
    delays.disable();
    longest[name] = Math.max(longest[name] ?? 0, delays.max / 1e6);
    return outcome;
  }
  for (let round = 0; round < 5; round++) {
    const root = join(scratchFolder(), "clone");
    hg("clone", upstream, root);
    hg("-R", root, "debugupdatecaches");
    hg("-R", upstream, "tag", `v${round}`);
    appendFileSync(join(root, "d1", "f1"), "edited\n");
    const stop = new AbortController();
    const model = await watching("Opening", async () => new SourceControl(root));
    const views = model.views(stop.signal);
    const { value } = await watching<IteratorResult<{ changes: unknown[] }>>("The first view", () =>
      views.next(),
    );
    await watching("A diff", () => model.diff(value.changes[0]));
    await watching("A commit, and its view", () => model.commit("edit").then(() => views.next()));
    await watching("A pull, and its view", () =>
      model.pull({ onProgress() {} }).then(() => views.next()),
    );
    await views.return();
    stop.abort();
    await model[Symbol.asyncDispose]();
  }
  printTable(
    "The editor example's longest stall of the event loop, on 40,000 revisions",
    ["Step", "Longest in 5 runs, ms"],
    Object.entries(longest),
  );
}
