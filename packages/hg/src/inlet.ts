/**
 * A connection for hg's input, on which a part can't pass for the whole. SIGTERM can't promise
 * that: hg misses one that comes while it loads a module, and we may be killed before we send it.
 *
 * Linux fails a read from a socket whose other end was closed with something unread. So a byte
 * waits at our end, and we read it only when all the input has been sent.
 */

import { once } from "node:events";
import { ignore } from "@hgkit/system";
import { openSocketPair, type Place, type SocketPair } from "./socket-pair.ts";

/** If our end is closed before `markWhole`, hg gets an error in place of the end. */
export async function openInlet(place: Place): Promise<SocketPair | undefined> {
  const pair = await openSocketPair(place);
  if (pair) await new Promise((resolve) => pair.theirs.write(".", resolve));
  return pair;
}

export async function markWhole({ ours }: SocketPair): Promise<void> {
  await once(ours.resume(), "data").catch(ignore);
}
