import type { WaitOptions } from "@hgkit/lock";
import { notify } from "../output.ts";
import { advised } from "./advice.ts";

/** Options that tell the user of a wait and of its end. A negative timeout is none. */
export function reportWaits(timeoutSeconds?: number, outcome = "got the lock"): WaitOptions {
  return {
    timeoutMs: timeoutSeconds && (timeoutSeconds < 0 ? Infinity : timeoutSeconds * 1000),
    onWait(status) {
      const { path, summary, advice } = advised(status);
      notify(`waiting for ${path}: ${summary}`);
      // Whoever reads this is waiting already.
      if (advice !== null && status.steps[0]?.kind !== "wait") notify(advice);
    },
    onWaitEnd: (waitedMs) => notify(`${outcome} after ${(waitedMs / 1000).toFixed(1)} s`),
  };
}
