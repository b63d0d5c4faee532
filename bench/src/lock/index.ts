import { join } from "node:path";
import { inTurns, printTable, wholeProcessMs } from "../measure.ts";
import { HGKIT, hg, scratchFolder } from "../peers.ts";
import { crowds, handOver, idleWaiting } from "./contended.ts";
import { sweeping } from "./lending.ts";
import { uncontended } from "./uncontended.ts";
import { witnessed } from "./witnessed.ts";

export async function benchmarkLocks(): Promise<void> {
  const folder = scratchFolder();
  await uncontended(join(folder, "uncontended"));
  await witnessed(join(folder, "witnessed"));
  await handOver(join(folder, "hand-over"));
  await idleWaiting(join(folder, "idle"));
  await crowds(join(folder, "crowd"));
  await sweeping(join(folder, "server"));

  const root = join(folder, "repo");
  hg("init", root);
  const { ours, theirs } = await inTurns(21, {
    ours: () => wholeProcessMs(process.execPath, HGKIT, "lock", "status", "-R", root),
    theirs: () => wholeProcessMs("hg", "debuglocks", "-R", root),
  });
  const header = ["`hgkit lock status` ms", "`hg debuglocks` ms", "Times quicker"];
  printTable("Lock status, whole process", header, [[ours, theirs, theirs / ours]]);
}
