/** hgkit processes and real hg write to one repository, and are killed at random. */
import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { Repository } from "hgkit";
import { ENV, hg, hgScript, scratchFolder } from "../peers.ts";
import { audit } from "./audit.ts";

const { values } = parseArgs({
  options: {
    acquisitions: { type: "string", default: "2000" },
    kills: { type: "string", default: "20" },
  },
});
const KINDS = ["hgkit", "hgkit", "hgkit", "hgkit", "hg"];
const STALL_MS = 60_000;

const root = scratchFolder();
const read = (name: string) => readFileSync(join(root, name), "utf8");
hg("init", root);
writeFileSync(join(root, "counter"), "0");
hg("--cwd", root, "commit", "--addremove", "--message", "0");
const repo = Repository.open(root);

function fail(reason: string): never {
  console.error(`soak failed: ${reason}`);
  process.exit(1);
}

async function startWriter(slot: number): Promise<void> {
  const [program, ...args] =
    KINDS[slot] === "hg"
      ? ["hg", "--quiet", "--config", `extensions.soak=${hgScript("soak_writer")}`, "soak"]
      : [process.execPath, fileURLToPath(new URL("writer.js", import.meta.url))];
  const writer = spawn(program, args, { cwd: root, env: ENV });
  writers[slot] = writer;
  let complaints = "";
  writer.stderr.on("data", (text) => {
    complaints += text;
  });
  writer.on("close", () => writer.killed || fail(`${KINDS[slot]} ended by itself: ${complaints}`));
  await once(writer.stdout, "data");
}

async function kill(writer: ChildProcess | undefined): Promise<void> {
  if (writer?.kill("SIGKILL")) await once(writer, "exit");
}

/** Half the time the holder, so that many kills leave a stale lock. */
function chooseVictim(): number {
  const holder = writers.findIndex(({ pid }) => pid === repo.inspectLocks().wlock.holder?.pid);
  return holder >= 0 && Math.random() < 0.5 ? holder : Math.floor(Math.random() * KINDS.length);
}

const writers: ChildProcess[] = [];
process.prependListener("exit", () => writers.map((writer) => writer.kill("SIGKILL")));
await Promise.all(KINDS.map((_, slot) => startWriter(slot)));

let kills = 0;
let [count, countedAt] = [0, Date.now()];
while (count < Number(values.acquisitions) || kills < Number(values.kills)) {
  await setTimeout(Math.random() * 40);
  const victim = chooseVictim();
  await kill(writers[victim]);
  kills++;
  await startWriter(victim);
  const now = Number(read("counter"));
  if (now > count) [count, countedAt] = [now, Date.now()];
  if (Date.now() - countedAt > STALL_MS) fail(`stuck: ${repo.inspectLocks().wlock.summary}`);
}
await Promise.all(writers.map(kill));

if (repo.inspectLocks().lock.needsRecovery) hg("-R", root, "recover");
hg("-R", root, "verify");
const totals = audit(read("record"));
const commits = Number(hg("-R", root, "log", "--rev", "tip", "--template", "{rev}"));
console.log(JSON.stringify({ ...totals, kills, commits }));
if (totals.overlaps + totals.lostUpdates > 0) fail("the lock didn't exclude");
