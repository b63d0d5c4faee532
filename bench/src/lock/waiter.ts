/**
 * For each line read, waits for the lock, and prints when it was had and the processor time used.
 */
import { createInterface } from "node:readline";
import { type Library, TAKE } from "./libraries.ts";

const [library, path] = process.argv.slice(2) as [Library, string];

for await (const _ of createInterface(process.stdin)) {
  const before = process.cpuUsage();
  const release = await TAKE[library](path);
  const heldAt = process.hrtime.bigint();
  const { user, system } = process.cpuUsage(before);
  await release();
  console.log(`${heldAt} ${user + system}`);
}
