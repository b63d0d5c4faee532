/**
 * Counts up under the repository's locks, recording each entry and exit. It goes on until it is
 * killed, or for the number of turns that it is given.
 */
import { spawn } from "node:child_process";
import { once } from "node:events";
import { appendFileSync, readFileSync, writeFileSync } from "node:fs";
import { setImmediate, setTimeout } from "node:timers/promises";
import { Repository } from "hgkit";

const LEND_SHARE = 0.005;
const BORROWERS_TURNS = 3;
const REST_SHARE = 0.02;
const LONGEST_REST_MS = 200;

const repo = Repository.open(".", { commandServer: Math.random() < 0.5 });
const [node = "", script = "", name, turns] = process.argv;
/** A borrower lends on far more often, since it has so few turns. */
const lendShare = turns ? 0.1 : LEND_SHARE;

/** If we are killed meanwhile, the borrower writes on without us. */
async function lend(turn: number): Promise<unknown> {
  if (Math.random() < 0.5) return await repo.hg(["--quiet", "borrow", `lent${name}_${turn}`]);
  const args = [script, `hgkitLent${name}_${turn}`, `${BORROWERS_TURNS}`];
  const [code] = await repo.lend((env) =>
    once(spawn(node, args, { env, stdio: ["ignore", "ignore", "inherit"] }), "exit"),
  );
  if (code !== 0) throw new Error(`a borrower ended with ${code}`);
  return code;
}

console.log("ready");
for (let turn = 0; turn < Number(turns ?? Infinity); turn++) {
  await repo.withLocks(async () => {
    if (Math.random() < lendShare) await lend(turn);
    appendFileSync("record", `enter ${name}\n`);
    const count = Number(readFileSync("counter", "utf8")) + 1;
    await setImmediate();
    // The count never gets shorter, and one write is whole or not made, even under SIGKILL.
    writeFileSync("counter", String(count), { flag: "r+" });
    appendFileSync("record", `leave ${name} ${count}\n`);
  });
  // Runs of turns, with a rest between them in which the waiters race each other.
  if (Math.random() < REST_SHARE) await setTimeout(Math.random() * LONGEST_REST_MS);
}
