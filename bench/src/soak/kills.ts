/** hgkit processes and real hg write to one repository, and are killed and paused at random. */
import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { appendFileSync, readdirSync, readFileSync, readlinkSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { breakLock, Repository } from "hgkit";
import { ENV, hg, scratchFolder } from "../peers.ts";
import { audit } from "./audit.ts";
import { CONTAINER, fail, failStuck, newRepository, options, waitForOrphansIn } from "./common.ts";

const other = options.containers ? "container" : "hgkit";
const KINDS = [other, other, other, "hgkit", "hg"];
const PAUSE_SHARE = 0.1;
const LONGEST_PAUSE_MS = 400;
const STALL_KILLS = 200;

const root = newRepository();
const read = (name: string) => readFileSync(join(root, name), "utf8");
if (options.containers) appendFileSync(join(root, ".hg/hgrc"), "[hgkit]\nwitness = local\n");
const repo = Repository.open(root);

// What killed lenders leave goes with the soak.
const env = { ...ENV, TMPDIR: scratchFolder() };
let started = 0;

function commandFor(slot: number): string[] {
  if (KINDS[slot] === "hg") return ["hg", "--quiet", "soak"];
  const script = fileURLToPath(new URL("writer.js", import.meta.url));
  const writer = [process.execPath, script, `hgkit${started++}`];
  if (KINDS[slot] === "hgkit") return writer;
  // A slot keeps its host name, so a new container often has its predecessor's very text.
  return [...CONTAINER, `slot${slot}`, ...writer];
}

async function startWriter(slot: number): Promise<void> {
  const [program = "", ...args] = commandFor(slot);
  const writer = spawn(program, args, { cwd: root, env });
  writers[slot] = writer;
  let complaints = "";
  writer.stderr.on("data", (text) => {
    complaints += text;
  });
  writer.on("close", () => writer.killed || fail(`${KINDS[slot]} ended by itself: ${complaints}`));
  await once(writer.stdout, "data");
}

/** Its streams close only when a container's process has gone too. */
async function kill(writer: ChildProcess | undefined): Promise<void> {
  if (writer?.kill("SIGKILL")) await once(writer, "close");
}

async function pause(slot: number): Promise<void> {
  const { pid = 0 } = writers[slot] ?? {};
  const inner = () =>
    Number.parseInt(readFileSync(`/proc/${pid}/task/${pid}/children`, "utf8"), 10);
  const target = KINDS[slot] === "container" ? inner() : pid;
  process.kill(target, "SIGSTOP");
  await setTimeout(Math.random() * LONGEST_PAUSE_MS);
  process.kill(target, "SIGCONT");
}

/** Half the time the holder, so that many kills leave a stale lock. */
function chooseVictim(): number {
  let text = "";
  try {
    text = readlinkSync(join(root, ".hg/wlock"));
  } catch {
    // It is free.
  }
  const holder = writers.findIndex(
    ({ pid }, slot) => text.startsWith(`slot${slot}/`) || text.endsWith(`:${pid}`),
  );
  return holder >= 0 && Math.random() < 0.5 ? holder : Math.floor(Math.random() * KINDS.length);
}

const writers: ChildProcess[] = [];
process.prependListener("exit", () => writers.map((writer) => writer.kill("SIGKILL")));
let isInterrupted = false;
for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => (isInterrupted = true));
await Promise.all(KINDS.map((_, slot) => startWriter(slot)));

let [kills, pauses] = [0, 0];
let [count, killsAtCount] = [0, 0];
const totalsSoFar = () => ({ ...audit(read("record")), kills, pauses });
while (!isInterrupted && (count < Number(options.acquisitions) || kills < Number(options.kills))) {
  await setTimeout(Math.random() * 10);
  if (Math.random() < PAUSE_SHARE) {
    await pause(chooseVictim());
    pauses++;
  }
  const victim = chooseVictim();
  await kill(writers[victim]);
  kills++;
  await startWriter(victim);
  const now = Number(read("counter"));
  if (now > count) [count, killsAtCount] = [now, kills];
  if (kills - killsAtCount > STALL_KILLS) failStuck(repo, totalsSoFar);
}
await Promise.all(writers.map(kill));

// Whatever the last kills left must go without force.
await repo.withLocks(() => {}, { timeoutMs: 60_000 }).catch(() => failStuck(repo, totalsSoFar));
await waitForOrphansIn(root);
for (const { path } of Object.values(repo.inspectLocks())) breakLock(path);
const witnessFiles = [".hg", ".hg/store"].flatMap((folder) =>
  readdirSync(join(root, folder)).filter((name) => name.startsWith("hgkit-witness.")),
).length;
if (repo.inspectLocks().lock.needsRecovery) hg("-R", root, "recover");
hg("-R", root, "verify");
const totals = totalsSoFar();
const commits = Number(hg("-R", root, "log", "--rev", "tip", "--template", "{rev}"));
console.log(JSON.stringify({ ...totals, commits, witnessFiles }));
if (totals.overlaps + totals.lostUpdates > 0) fail("the lock didn't exclude");
