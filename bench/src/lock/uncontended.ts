import { readlinkSync, symlinkSync, unlinkSync } from "node:fs";
import { hostname } from "node:os";
import { promisify } from "node:util";
import { acquire, acquireSync } from "hgkit/lock";
import lockfile from "lockfile";
import properLockfile from "proper-lockfile";
import { elapsedMs, inTurns, printTable } from "../measure.ts";
import { hgPython, hgScript, startPeer } from "../peers.ts";

const CYCLES = 2000;

export function microseconds(cycle: () => unknown): () => Promise<number> {
  const repeat = async () => {
    for (let count = 0; count < CYCLES; count++) {
      const result = cycle();
      if (result instanceof Promise) await result;
    }
  };
  return async () => ((await elapsedMs(repeat)) * 1000) / CYCLES;
}

export async function uncontended(path: string): Promise<void> {
  const mercurial = startPeer(hgPython(), hgScript("lock_peer"), "cycle", path);
  const text = `${hostname()}/effffffc:${process.pid}`;
  const [lock, unlock] = [promisify(lockfile.lock), promisify(lockfile.unlock)];
  const costs = await inTurns(21, {
    floor: microseconds(() => {
      symlinkSync(text, path);
      unlinkSync(path);
    }),
    "floor, checking the owner": microseconds(() => {
      symlinkSync(text, path);
      readlinkSync(path);
      unlinkSync(path);
    }),
    "hgkit sync": microseconds(() => acquireSync(path).release()),
    "hgkit async": microseconds(async () => (await acquire(path)).release()),
    Mercurial: async () => Number(await mercurial.ask(CYCLES)),
    "proper-lockfile sync": microseconds(() =>
      properLockfile.lockSync(path, { realpath: false })(),
    ),
    "proper-lockfile async": microseconds(async () =>
      (await properLockfile.lock(path, { realpath: false }))(),
    ),
    "lockfile sync": microseconds(() => {
      lockfile.lockSync(path);
      lockfile.unlockSync(path);
    }),
    "lockfile async": microseconds(() => lock(path).then(() => unlock(path))),
  });
  await mercurial.close();
  const rows = Object.entries(costs).map(([name, cost]) => [name, cost, cost / costs.floor]);
  printTable("Uncontended acquire and release", ["Library", "µs", "Times the floor"], rows);
}
