/**
 * Appends to the record under the repository's locks until it is killed. Each line names the
 * writer, its section, and how long the record was when it last checked its handle.
 */
import { appendFileSync, existsSync, statSync } from "node:fs";
import { setTimeout } from "node:timers/promises";
import { SOAK_EXTENSION } from "../../peers.ts";

const LEND_SHARE = 0.02;

const [, , name, slot, witness, ttlMs, entry = "hgkit"] = process.argv;
const { HgFailedError, LockLostError, Repository } = (await import(
  entry
)) as typeof import("hgkit");
const repo = Repository.open();
const options = { witness, witnessTtlMs: Number(ttlMs), timeoutMs: Infinity };
const never = new Int32Array(new SharedArrayBuffer(4));

console.log("ready");
for (let section = 0; ; section++) {
  try {
    await repo.withLocks(async (lock) => {
      // A borrower checks nothing, and must be stopped in time.
      if (Math.random() < (existsSync(`linger-${slot}`) ? 0.25 : LEND_SHARE))
        return void (await repo.hg([
          ...SOAK_EXTENSION,
          "borrow",
          `lent_${name}_${section}`,
          `linger-${slot}`,
        ]));
      const { signal } = lock;
      // All ways of asking must agree.
      const checks = [() => lock.held, () => !signal.aborted, () => lock.assertHeld() ?? true];
      for (let writes = 0; writes < 3 || existsSync(`linger-${slot}`); writes++) {
        const { size } = statSync("record");
        if (!checks[section % checks.length]?.()) return;
        // Wide enough for a freeze to fall into now and then.
        Atomics.wait(never, 0, 0, 2);
        appendFileSync("record", `${name} ${section} ${size}\n`);
        await setTimeout(4);
      }
    }, options);
  } catch (error) {
    // A borrower stops when its lender is frozen, though the lease may live.
    const wasStopped =
      error instanceof HgFailedError && (error.exitCode === null || /killed!/.test(error.stderr));
    if (!(error instanceof LockLostError || wasStopped)) throw error;
    appendFileSync("record", `lost ${name}\n`);
  }
  await setTimeout(Math.random() * 60);
}
