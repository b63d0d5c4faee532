/** With `NODE_DEBUG=hgkit`, one line on stderr for each decision that hgkit makes. */
import { debuglog } from "node:util";
import { printable, withoutPasswords } from "./text.ts";

const log = debuglog("hgkit");

export const isTrailOn = log.enabled;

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
  log("%s", printable(withoutPasswords(line)));
}
