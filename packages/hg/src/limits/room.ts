/** Keeps down the number of shared hg processes in the whole program, by ending idle servers. */

import { after } from "@hgkit/system";
import { MOMENT_MS } from "./turns.ts";

const MAX_ALIVE = 16;

let alive = 0;
/** Oldest first: for each idle server of any repository, what ends it. That settles once it has gone. */
export const idleServers = new Set<() => Promise<unknown>>();

/** Call before a process starts, and call what it gives once that has ended. */
export async function makeRoom(): Promise<() => void> {
  alive++;
  const ending = endOldestIfCrowded();
  if (ending) {
    await new Promise<void>((resolve) => {
      // Its end may hang.
      const stopTimer = after(MOMENT_MS, resolve, true);
      void ending.then(stopTimer).then(resolve);
    });
  }
  return () => void alive--;
}

export function endOldestIfCrowded(): Promise<unknown> | undefined {
  const [endOldest] = idleServers;
  return alive > MAX_ALIVE ? endOldest?.() : undefined;
}
