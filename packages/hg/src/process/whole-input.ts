/**
 * A connection for hg's input, on which a part can't pass for the whole. SIGTERM can't promise
 * that: hg misses one that comes while it loads a module, and we may be killed before we send it.
 *
 * Linux fails a read from a socket whose other end was closed with something unread. So a byte
 * waits at our end, and we read it only when all the input has been sent.
 */

import { once } from "node:events";
import { ignore } from "@hgkit/system";
import type { SocketPair } from "./socket-pair.ts";

/** From now until `markWhole`, to close our end gives hg an error in place of the end. */
export async function markPartial({ theirs }: SocketPair): Promise<void> {
  await new Promise((resolve) => theirs.write(".", resolve));
}

export async function markWhole({ ours }: SocketPair): Promise<void> {
  await once(ours.resume(), "data").catch(ignore);
}
