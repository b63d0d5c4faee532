/** What Linux's `/proc` shows of a lock's holder. */

import { readFileSync, readlinkSync } from "node:fs";
import { lineageOf, processFacts, quietly, startedThisProcess } from "@hgkit/system";

const read = (pid: number, file: string) =>
  quietly(() => readFileSync(`/proc/${pid}/${file}`, "latin1")) ?? "";

/**
 * An hg that waits for a lock is in a plain `sleep`. One that runs, or waits for a child or a disk,
 * is at `work`. Any `other` wait, as for a socket, is how hgkit waits for a lock too.
 */
export function activityOf(pid: number | undefined): "work" | "sleep" | "other" | "unknown" {
  const facts = pid === undefined ? undefined : processFacts(pid);
  if (pid === undefined || !facts) return "unknown";
  const place = read(pid, "wchan");
  if (facts.isRunning || place === "do_wait") return "work";
  return /nanosleep|select/.test(place) ? "sleep" : place.length > 1 ? "other" : "unknown";
}

/** Under chg a server holds the locks, while its client runs the hooks and the editor. */
export function hasStartedUs(pid: number): boolean {
  if (startedThisProcess(pid)) return true;
  const isChg = (each: number) =>
    quietly(() => readlinkSync(`/proc/${each}/exe`))?.endsWith("/chg");
  return read(pid, "cmdline").includes("chgunix") && lineageOf(process.ppid).some(isChg);
}
