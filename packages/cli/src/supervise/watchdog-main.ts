/**
 * The watchdog of `hgkit lock run`. Its input ends only when hgkit has died with the command still
 * running, and the locks are about to turn stale. It takes their `.break` guards at once, so that
 * nobody can break them, and gives those back when the command and all it started are gone.
 */
import { readSync, writeSync } from "node:fs";
import {
  attempt,
  createLock,
  errorCode,
  giveBack,
  guardOf,
  siteOf,
} from "../../../lock/src/index.ts";
import { killFamily } from "./family.ts";

const [marker = "", ...breakable] = process.argv.slice(2);
const guards = breakable.map((path) => guardOf(siteOf(path, {})));

// A service manager signals every process; hgkit may be killed outright a moment later.
for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, () => {});

writeSync(1, "ready\n");
const command = Number(readUntilEnd());
const taken = guards.filter((guard) => {
  try {
    // The bare create first: it is the quickest, and nearly always enough.
    return createLock(guard) || attempt(guard).taken;
  } catch {
    return false; // Ending the command matters more.
  }
});
killFamily(command > 0 ? [command] : [], marker);
for (const guard of taken) giveBack(guard);

/** Blocks, since waking from a read is quicker than a turn of the event loop. */
function readUntilEnd(): string {
  const bytes = Buffer.alloc(64);
  let length = 0;
  for (;;) {
    try {
      const count = readSync(0, bytes, length, bytes.length - length, null);
      if (count === 0) return bytes.toString("latin1", 0, length);
      length += count;
    } catch (error) {
      if (errorCode(error) !== "EINTR") return bytes.toString("latin1", 0, length);
    }
  }
}
