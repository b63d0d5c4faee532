/**
 * A connection for hg's input, on which a part can't pass for the whole. SIGTERM can't promise
 * that: hg misses one that comes while it loads a module, and we may be killed before we send it.
 *
 * Linux fails a read from a socket whose other end was closed with something unread. So a byte
 * waits at our end, and we read it only when all the input has been sent.
 */

import { once } from "node:events";
import fs from "node:fs";
import { connect, createServer, type Socket } from "node:net";
import { ignore } from "@hgkit/system";
import { type FolderOptions, makePrivateFolder, removeFolder } from "./private-folder.ts";

export interface Inlet {
  /** If this is closed before `markWhole`, hg gets an error in place of the end. */
  readonly ours: Socket;
  readonly theirs: Socket;
}

/** Undefined where there can be none. */
export async function openInlet(place: Omit<FolderOptions, "purpose">): Promise<Inlet | undefined> {
  if (process.platform !== "linux") return undefined;
  let folder: string | undefined;
  try {
    folder = makePrivateFolder({ ...place, purpose: "input" });
    return await connectIn(folder);
  } catch (error) {
    ignore(error);
    return undefined;
  } finally {
    if (folder) removeFolder(folder);
  }
}

export async function markWhole({ ours }: Inlet): Promise<void> {
  await once(ours.resume(), "data").catch(ignore);
}

async function connectIn(folder: string): Promise<Inlet> {
  const descriptor = fs.openSync(folder, "r");
  // A socket's path has 108 bytes at most.
  const path = `/proc/self/fd/${descriptor}/hgkit-input.sock`;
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
    await new Promise((resolve) => theirs.write(".", resolve));
    return { ours, theirs };
  } finally {
    server.close();
    fs.closeSync(descriptor);
  }
}
