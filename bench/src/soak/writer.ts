/**
 * Counts up under the repository's locks, recording each entry and exit. It goes on until it is
 * killed, or for the number of turns that it is given.
 */
import { spawn } from "node:child_process";
import { once } from "node:events";
import { appendFileSync, readFileSync, writeFileSync } from "node:fs";
import { setImmediate, setTimeout } from "node:timers/promises";
import { Repository } from "hgkit";

/** Of a writer's turns, by its depth. A borrower lends on far more often, since it has so few. */
const LEND_SHARES = [0.005, 0.3, 0.05];
/** Of the inner lenders, those that die while they lend. */
const DIE_SHARE = 0.3;
const LONGEST_LIFE_MS = 600;
const BORROWERS_TURNS = 3;
const REST_SHARE = 0.02;
const LONGEST_REST_MS = 200;

const repo = Repository.open(".", { commandServer: Math.random() < 0.5 });
const [node = "", script = "", name = "", turns] = process.argv;
/** How many loans we were started under. */
const depth = name.split("Lent").length - 1;
const lendShare = LEND_SHARES[depth] ?? 0;

/** If we are killed meanwhile, the borrowers write on without us. */
async function lend(turn: number): Promise<unknown> {
  const asHg = ["--quiet", "borrow", `lent${name}_${turn}`];
  const asHgkit = [script, `hgkitLent${name}_${turn}`, `${BORROWERS_TURNS}`];
  if (depth === 0 && Math.random() < 0.5) return await repo.hg(asHg);
  if (depth === 0) return await repo.lend((env) => run(node, asHgkit, env));
  // The soak kills only the outermost writers.
  if (depth === 1 && Math.random() < DIE_SHARE)
    void setTimeout(Math.random() * LONGEST_LIFE_MS).then(() =>
      process.kill(process.pid, "SIGKILL"),
    );
  return await repo.lend((env) => Promise.all([run("hg", asHg, env), run(node, asHgkit, env)]));
}

async function run(program: string, args: string[], env: NodeJS.ProcessEnv): Promise<void> {
  const borrower = spawn(program, args, { env, stdio: ["ignore", "ignore", "inherit"] });
  const [code] = await once(borrower, "exit");
  if (code) throw new Error(`a borrower ended with ${code}`);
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
