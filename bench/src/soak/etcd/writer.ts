/**
 * Appends to the record under the repository's locks until it is killed, or as a borrower for one
 * section. Each line names the writer, its section, and how long the record was when it last
 * checked its handle.
 */
import { execFile } from "node:child_process";
import { appendFileSync, existsSync, statSync } from "node:fs";
import { setTimeout } from "node:timers/promises";
import { promisify } from "node:util";
import type { Lock } from "hgkit";

const LEND_SHARE = 0.02;
/** Too short for a borrower to notice, while it works, that the lease has run out. */
const BRIEF_SHARE_OF_TTL = 0.08;

const [node = "", script = "", name = "", ...settings] = process.argv;
const [slot, witness, ttlMs, entry = "hgkit"] = settings;
const { HgFailedError, LockError, LockLostError, Repository } = (await import(
  entry
)) as typeof import("hgkit");
const repo = Repository.open(".", { commandServer: Math.random() < 0.5 });
const never = new Int32Array(new SharedArrayBuffer(4));
const linger = `linger-${slot}`;
const isBorrower = name.startsWith("lent_");
// A lender that has lost its lease keeps its lock until its borrower has ended.
const options = { witness, witnessTtlMs: Number(ttlMs), timeoutMs: isBorrower ? 0 : Infinity };

const lendTo = (program: string, ...args: string[]) =>
  repo.lend((env) => promisify(execFile)(program, args, { env }));

/** An hg checks nothing, and must be stopped in time. */
const lendToLongCommand = (borrower: string) => repo.hg(["--quiet", "borrow", borrower, linger]);

/** Such a script goes on whatever happens to its lender, so no command may begin too late. */
function lendToShortCommands(borrower: string): Promise<unknown> {
  const seconds = (Number(ttlMs) / 1000) * BRIEF_SHARE_OF_TTL;
  // Two at a time, so that one is ready to begin as the other ends.
  const loop = `lender=$(readlink .hg/wlock)
    for lane in a b; do (n=0
      while [ $n -lt 1 ] || [ -e ${linger} ] && [ "$(readlink .hg/wlock)" = "$lender" ]; do
        n=$((n + 1)); hg --quiet brief ${borrower}_$lane$n ${seconds}
      done) &
    done; wait`;
  return lendTo("sh", "-c", loop);
}

const lendToHgkit = (borrower: string) => lendTo(node, script, `${borrower}_hgkit`, ...settings);

async function write(lock: Lock, section: number): Promise<void> {
  const { signal } = lock;
  // All ways of asking must agree.
  const checks = [() => lock.held, () => !signal.aborted, () => lock.assertHeld() ?? true];
  const check = checks[Math.floor(Math.random() * checks.length)];
  for (let writes = 0; writes < 3 || existsSync(linger); writes++) {
    const { size } = statSync("record");
    if (!check?.()) return;
    // Wide enough for a freeze to fall into now and then.
    Atomics.wait(never, 0, 0, 2);
    appendFileSync("record", `${name} ${section} ${size}\n`);
    await setTimeout(4);
  }
}

function work(lock: Lock, section: number): Promise<unknown> {
  const borrower = `lent_${name}_${section}`;
  if (existsSync(`short-commands-${slot}`)) return lendToShortCommands(borrower);
  if (Math.random() >= (existsSync(linger) ? 0.4 : LEND_SHARE)) return write(lock, section);
  const loans = [lendToLongCommand, lendToShortCommands, lendToHgkit];
  return loans[Math.floor(Math.random() * loans.length)]?.(borrower) as Promise<unknown>;
}

console.log("ready");
for (let section = 0; section < (isBorrower ? 1 : Infinity); section++) {
  try {
    await repo.withLocks((lock) => work(lock, section), options);
  } catch (error) {
    // A borrower stops when its lender is frozen, though the lease may live.
    const wasStopped =
      error instanceof HgFailedError && (error.exitCode === null || /killed!/.test(error.stderr));
    if (isBorrower && error instanceof LockError) break;
    if (!(error instanceof LockLostError || wasStopped)) throw error;
    appendFileSync("record", `lost ${name}\n`);
  }
  await setTimeout(Math.random() * 60);
}
