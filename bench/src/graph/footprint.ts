/** Prints the load time and memory of a repository's changelog. Run with `--expose-gc`. */
import { setImmediate } from "node:timers/promises";
import { Repository } from "hgkit";
import { elapsedMs } from "../measure.ts";

async function bytesInUse(): Promise<number> {
  for (let pass = 0; pass < 2; pass++) await setImmediate(gc?.());
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

const repo = Repository.open(process.argv[2]);
const before = await bytesInUse();
const loadMs = await elapsedMs(() => repo.changelog);
const { changelog } = repo;
// Enough queries to build every lazy index.
for (let query = 0; query < 100; query++) changelog.ancestor(changelog.node("tip"), 0);
for (let rev = 0; rev < changelog.length; rev++) {
  const [p1 = -1, p2 = -1] = changelog.graph.parents(rev);
  changelog.ancestor(p1, p2);
}
changelog.graph.depth(0);
changelog.refresh();
const refreshMs = await elapsedMs(() => changelog.refresh());
const bytes = (await bytesInUse()) - before;
console.log(JSON.stringify([changelog.length, loadMs, refreshMs, bytes / changelog.length]));
