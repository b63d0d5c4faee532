/** With `NODE_DEBUG=hgkit`, one line on stderr for each decision that hgkit makes. */
import { writeSync } from "node:fs";
import { debuglog } from "node:util";
import { sleepSync } from "./clock.ts";
import { printable, withoutPasswords } from "./text.ts";

export const isTrailOn = debuglog("hgkit").enabled;

/** How often to wait a millisecond for a reader that lags. */
const MAX_PAUSES = 1000;

type Event =
  | "attempt"
  | "wait"
  | "verdict"
  | "witness"
  | "break"
  | "release"
  | "loan"
  | "hg"
  | "watchdog"
  | "ignored";

/**
 * Give a detail that takes any work as a function, which is called only if the trail is on.
 * Never pass a file's text, a setting's value or a command's arguments: they may hold a password.
 */
export function trail(event: Event, path: string, detail: string | (() => string)): void {
  if (!isTrailOn) return;
  const line = `${event} ${path}: ${typeof detail === "string" ? detail : detail()}`;
  const safe = printable(line.replace(/\w:\/\/\S*/g, withoutPasswords));
  write(Buffer.from(`HGKIT ${process.pid}: ${new Date().toISOString().slice(11)} ${safe}\n`));
}

/** A line that can't be written is dropped. Through `process.stderr`, it would end the process. */
function write(line: Buffer): void {
  for (let rest = line, pauses = 0; rest.length > 0 && pauses < MAX_PAUSES; ) {
    try {
      rest = rest.subarray(writeSync(2, rest));
    } catch (error) {
      if ((error as { code?: string }).code !== "EAGAIN") return;
      pauses++;
      sleepSync(1);
    }
  }
}
