/**
 * Appends to the record under the repository's locks until it is killed. Each line names the writer,
 * its section, and how long the record was when it last checked its handle.
 */
import { appendFileSync, existsSync, statSync } from "node:fs";
import { setTimeout } from "node:timers/promises";

const [, , name, slot, witness, ttlMs, entry = "hgkit"] = process.argv;
const { LockError, Repository } = (await import(entry)) as typeof import("hgkit");
const repo = Repository.open();
const options = { witness, witnessTtlMs: Number(ttlMs), timeoutMs: Infinity };
const never = new Int32Array(new SharedArrayBuffer(4));

console.log("ready");
for (let section = 0; ; section++) {
  try {
    await repo.withLocks(async (lock) => {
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
    if (!(error instanceof LockError && error.code === "LOCK_LOST")) throw error;
    appendFileSync("record", `lost ${name}\n`);
  }
  await setTimeout(Math.random() * 60);
}
