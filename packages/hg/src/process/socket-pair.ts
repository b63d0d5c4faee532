/** Connected sockets, for the streams of hg's that need more than `spawn` gives. */

import { once } from "node:events";
import fs from "node:fs";
import { connect, createServer, type Server, type Socket } from "node:net";
import { after, ignore, Mutex, nextTurn } from "@hgkit/system";
import { type FolderOptions, makePrivateFolder, removeFolder } from "../launch/private-folder.ts";

export const IS_BUN_OR_DENO = Boolean(process.versions.bun ?? process.versions.deno);
/** Out of descriptors, Bun and Deno never accept a connection, and don't say so. */
const GIVE_UP_AFTER_MS = 1000;

export type Place = Pick<FolderOptions, "fallback" | "failure">;

export interface SocketPair {
  /** It is paused. */
  readonly ours: Socket;
  readonly theirs: Socket;
}

const opening = new Mutex();

/**
 * Gives none where it can't give all. Calls take turns: a burst would otherwise use up the
 * descriptors before the first hg has started, and Node leaks some for each start that fails.
 */
export async function openSocketPairs(count: number, place: Place): Promise<SocketPair[]> {
  if (process.platform !== "linux") return [];
  const call = {};
  await opening.lock(call);
  return openInFolder(count, place).finally(() => opening.unlock(call));
}

async function openInFolder(count: number, place: Place): Promise<SocketPair[]> {
  const sockets: Socket[] = [];
  const server = createServer({ pauseOnConnect: true }, (ours) =>
    sockets.push(ours.on("error", ignore)),
  ).on("error", ignore);
  let folder: string | undefined;
  let descriptor: number | undefined;
  try {
    folder = makePrivateFolder({ ...place, purpose: "stream" });
    descriptor = fs.openSync(folder, "r");
    // A socket's path has 108 bytes at most.
    const path = `/proc/self/fd/${descriptor}/hgkit-stream.sock`;
    await once(server.listen({ path, exclusive: true }), "listening");
    const pairs: SocketPair[] = [];
    while (pairs.length < count) {
      const theirs = connect(path).on("error", ignore).resume();
      sockets.push(theirs);
      pairs.push({ ours: await otherEndOf(theirs, server), theirs });
    }
    return pairs;
  } catch (error) {
    ignore(error);
    for (const socket of sockets) socket.destroy();
    return [];
  } finally {
    server.close();
    if (descriptor !== undefined) fs.closeSync(descriptor);
    if (folder) removeFolder(folder);
  }
}

function otherEndOf(theirs: Socket, server: Server): Promise<Socket> {
  let cancel: (() => void) | undefined;
  return new Promise<Socket>((resolve, reject) => {
    Promise.all([once(server, "connection"), once(theirs, "connect")]).then(
      ([[ours]]) => resolve(ours),
      reject,
    );
    // Out of descriptors, Node drops a connection without a word.
    theirs.on("close", reject);
    // A program that was busy gets its turn to accept first.
    const giveUp = () => void nextTurn().then(nextTurn).then(reject);
    if (IS_BUN_OR_DENO) cancel = after(GIVE_UP_AFTER_MS, giveUp, true);
  }).finally(() => cancel?.());
}
