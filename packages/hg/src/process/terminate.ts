/**
 * Gets SIGTERM to hg, where the program that we started may be a script that runs it. A script that
 * doesn't catch the signal dies of it, and its hg would go on to commit. One that catches it must be
 * left to pass it on, since a second signal would interrupt hg's rollback.
 */

import { catchesSigterm, childrenOf, processFacts, sendSignal, sleep } from "@hgkit/system";

const LOOK_AGAIN_MS = 10;

/** For a child that we haven't reaped, on Linux. Gives the descendants that may take time to end. */
export function terminateThroughScripts(child: number): number[] {
  const [family, stopped, catching] = [[child], [] as number[], [] as number[]];
  for (const pid of family) {
    // While it is stopped, it sets no handler and starts no child, and no child's PID is reused.
    if (!catchesSigterm(pid) && sendSignal(pid, "SIGSTOP")) stopped.push(pid);
    if (catchesSigterm(pid)) catching.push(pid);
    else family.push(...childrenOf(pid));
  }
  // hg first, or it might see its input end before the signal comes.
  const signalled = family.toReversed().filter((pid) => sendSignal(pid, "SIGTERM"));
  for (const pid of stopped) sendSignal(pid, "SIGCONT");
  return signalled.filter((pid) => pid !== child && catching.includes(pid));
}

/** No event tells of the end of a process that isn't our child. */
export async function untilEnded(pids: readonly number[]): Promise<void> {
  for (const pid of pids) while (processFacts(pid)?.zombie === false) await sleep(LOOK_AGAIN_MS);
}
