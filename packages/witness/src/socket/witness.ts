/**
 * The local proof: a Unix socket beside the lock. The kernel accepts a connection while any process
 * has it open, even a stopped one, and refuses once none has. But it also refuses a live socket that
 * is seen from another machine, through another mount or in a copy of its folder, so the proof's name
 * records all three.
 */
import fs from "node:fs";
import { createServer } from "node:net";
import { basename } from "node:path";
import { isOnLocalDisk } from "@hgkit/lock";
import { DRAFT, type Notes, SOCKET } from "../notes.ts";
import { type Proof, randomName } from "../proof.ts";

/** The start of the name of every proof that can be judged here; undefined if none can. */
export function placeOf({ folder }: Notes): string | undefined {
  try {
    // Clones of a running machine share their boot id, and may share a network mount's device too.
    if (!isOnLocalDisk(fs, folder)) return undefined;
    const boot = fs.readFileSync("/proc/sys/kernel/random/boot_id", "latin1").replace(/\W/g, "");
    const { dev, ino } = fs.statSync(folder, { bigint: true });
    return `local-${boot}-${dev}-${ino}-`;
  } catch {
    return undefined;
  }
}

/** Undefined where a socket can't be made, or would prove nothing. */
export function listen(notes: Notes): Proof | undefined {
  const place = placeOf(notes);
  if (place === undefined) return undefined;
  const name = place + randomName();
  const [draft, path] = [notes.pathOf(DRAFT, randomName()), notes.pathOf(name, SOCKET)];
  const server = createServer((visitor) => visitor.destroy())
    .on("error", () => {})
    .unref();
  const close = () => {
    notes.remove(path);
    server.close();
  };
  try {
    const folder = fs.openSync(notes.folder, "r");
    try {
      // A socket's path has 108 bytes at most.
      server.listen({ path: `/proc/self/fd/${folder}/${basename(draft)}`, exclusive: true });
    } finally {
      fs.closeSync(folder);
    }
    if (!server.listening) throw new Error("no socket");
    fs.chmodSync(draft, 0o666);
    // Only now, since a socket that is bound and not yet listening refuses as a dead one does.
    fs.renameSync(draft, path);
  } catch {
    notes.remove(draft);
    close();
    return undefined;
  }
  const { fd } = (server as unknown as { _handle: { fd: number } })._handle;
  return { name, fd, isLost: () => false, isMissing: () => !fs.existsSync(path), close };
}
