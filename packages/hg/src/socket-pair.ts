/** Two connected sockets, for a stream of hg's that needs more than `spawn` gives. */

import { once } from "node:events";
import fs from "node:fs";
import { connect, createServer, type Socket } from "node:net";
import { ignore } from "@hgkit/system";
import { type FolderOptions, makePrivateFolder, removeFolder } from "./private-folder.ts";

export type Place = Pick<FolderOptions, "fallback" | "failure">;

export interface SocketPair {
  /** It is paused. */
  readonly ours: Socket;
  readonly theirs: Socket;
}

/** Undefined where there can be none. */
export async function openSocketPair(place: Place): Promise<SocketPair | undefined> {
  if (process.platform !== "linux") return undefined;
  let folder: string | undefined;
  try {
    folder = makePrivateFolder({ ...place, purpose: "stream" });
    return await connectIn(folder);
  } catch (error) {
    ignore(error);
    return undefined;
  } finally {
    if (folder) removeFolder(folder);
  }
}

async function connectIn(folder: string): Promise<SocketPair> {
  const descriptor = fs.openSync(folder, "r");
  // A socket's path has 108 bytes at most.
  const path = `/proc/self/fd/${descriptor}/hgkit-stream.sock`;
  const server = createServer({ pauseOnConnect: true });
  try {
    await once(server.listen({ path, exclusive: true }), "listening");
    const theirs = connect(path).resume();
    const ours = await new Promise<Socket>((resolve, reject) => {
      server.on("connection", resolve).on("error", reject);
      // Out of descriptors, Node drops a connection without a word.
      theirs.on("error", reject).on("close", reject);
    });
    ours.on("error", ignore);
    return { ours, theirs };
  } finally {
    server.close();
    fs.closeSync(descriptor);
  }
}
