/** Counts up under the repository's locks until it is killed, recording each entry and exit. */
import { appendFileSync, readFileSync, writeFileSync } from "node:fs";
import { setImmediate, setTimeout } from "node:timers/promises";
import { Repository } from "hgkit";
import { SOAK_EXTENSION } from "../peers.ts";

const LEND_SHARE = 0.005;
const REST_SHARE = 0.02;
const LONGEST_REST_MS = 200;

const repo = Repository.open();
const [, , name] = process.argv;

console.log("ready");
for (let turn = 0; ; turn++) {
  await repo.withLocks(async () => {
    // If we are killed meanwhile, this hg writes on without us.
    if (Math.random() < LEND_SHARE)
      await repo.hg([...SOAK_EXTENSION, "borrow", `lent${name}_${turn}`]);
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
