import { setTimeout } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { acquire, withLock } from "hgkit/lock";
import { elapsedMs, inTurns, printTable, summarise } from "../measure.ts";
import { hgPython, hgScript, type Peer, startPeer } from "../peers.ts";
import { type Library, TAKE } from "./libraries.ts";

const LONG_WAIT_MS = 20_000;

function startWaiter(library: Library, path: string): Peer {
  const script = fileURLToPath(new URL("waiter.js", import.meta.url));
  return startPeer(process.execPath, script, library, path);
}

/** Holds for `holdMs` while the waiters wait. Gives how long the last took to get in after that. */
async function serve(
  library: Library,
  path: string,
  waiters: Peer[],
  holdMs: number,
): Promise<{ delayMs: number; processorMs: number }> {
  const release = await TAKE[library](path);
  const answers = Promise.all(waiters.map((waiter) => waiter.ask("")));
  await setTimeout(holdMs);
  const releasedAt = process.hrtime.bigint();
  await release();
  const fields = (await answers).map((answer) => answer.split(" "));
  const delays = fields.map(([heldAt = ""]) => Number(BigInt(heldAt) - releasedAt) / 1e6);
  return { delayMs: Math.max(...delays), processorMs: Number(fields[0]?.[1]) / 1000 };
}

export async function handOver(path: string): Promise<void> {
  async function measure(holder: Library, waiter: Peer, pollMs: number): Promise<number> {
    await waiter.ask("");
    const delays: number[] = [];
    const samples = pollMs < 1000 ? 101 : 21;
    // Releases are spread evenly over the waiter's polling period.
    for (let sample = 0; sample < samples; sample++) {
      const holdMs = 30 + (pollMs * sample) / samples;
      delays.push((await serve(holder, path, [waiter], holdMs)).delayMs);
    }
    await waiter.close();
    return summarise(delays);
  }
  const hgWaiter = startPeer(hgPython(), hgScript("lock_peer"), "wait", path);
  const hgMs = await measure("hgkit async", hgWaiter, 1000);
  const rows: (string | number)[][] = [["Mercurial", hgMs, 1]];
  for (const library of Object.keys(TAKE) as Library[]) {
    const ms = await measure(library, startWaiter(library, path), 100);
    rows.push([library, ms, hgMs / ms]);
  }
  printTable(
    "From release to the waiting process holding",
    ["Waiter", "Median ms", "Times quicker than hg"],
    rows,
  );
}

export async function idleWaiting(path: string): Promise<void> {
  const rows = (Object.keys(TAKE) as Library[]).map(async (library, index) => {
    // A new process for each wait, so that each pays for the work that is done only once.
    const percent = async () => {
      const waiter = startWaiter(library, path + index);
      await waiter.ask("");
      const { processorMs } = await serve(library, path + index, [waiter], LONG_WAIT_MS);
      await waiter.close();
      return (processorMs / LONG_WAIT_MS) * 100;
    };
    return [library, (await inTurns(3, { percent })).percent];
  });
  printTable("Processor use while waiting", ["Waiter", "% of one core"], await Promise.all(rows));
}

export async function crowds(path: string): Promise<void> {
  const rows: (string | number)[][] = [];
  for (const size of [10, 100]) {
    const own = `${path}-${size}`;
    const waiters = Array.from({ length: size }, () => startWaiter("hgkit async", own));
    await Promise.all(waiters.map((waiter) => waiter.ask("")));
    const all = async () => (await serve("hgkit async", own, waiters, 300)).delayMs;
    rows.push([`${size} processes`, ((await inTurns(5, { all })).all * 1000) / size]);
    await Promise.all(waiters.map((waiter) => waiter.close()));
  }
  for (const size of [1000, 10_000]) {
    let round = 0;
    const all = async () => {
      const own = `${path}-${size}-${round++}`;
      const first = await acquire(own);
      const tasks = Promise.all(Array.from({ length: size }, () => withLock(own, () => {})));
      first.release();
      return elapsedMs(() => tasks);
    };
    rows.push([
      `${size.toLocaleString("en")} tasks`,
      ((await inTurns(5, { all })).all * 1000) / size,
    ]);
  }
  printTable("Many waiters, all served", ["Waiting", "µs a hand-over"], rows);
}
