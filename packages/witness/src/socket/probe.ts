import { closeSync, constants, fstatSync, openSync } from "node:fs";
import { connect } from "node:net";
import { ignore } from "@hgkit/system";

/** Linux's flag for a descriptor that only stands for a path, which even a socket can have. */
const O_PATH = 0o10000000;

export interface ProbeResult {
  /** Whether anyone has the socket open. */
  readonly isOpen: boolean;
  /** The device and inode of the very file that we tried to connect to. */
  readonly identity: string;
  readonly changedAtMs: number;
}

/** While a socket is open, no other file can have this. */
export const identityOf = ({ dev, ino }: { dev: bigint; ino: bigint }) => `${dev}-${ino}`;

/** Tries to connect to a socket, to learn whether it is open. Undefined if that can't be told. */
export async function probe(path: string): Promise<ProbeResult | undefined> {
  let fd: number | undefined;
  try {
    fd = openSync(path, O_PATH | constants.O_NOFOLLOW);
    const stats = fstatSync(fd, { bigint: true });
    // A file that is no socket refuses connections too, and would pass for a closed one.
    if (!stats.isSocket()) return undefined;
    const socket = connect(`/proc/self/fd/${fd}`);
    const outcome = await new Promise<string | undefined>((resolve) => {
      socket.on("connect", () => resolve("accepted"));
      socket.on("error", (error: NodeJS.ErrnoException) => resolve(error.code));
    });
    socket.destroy();
    // EAGAIN is a holder that is too busy, or paused, to empty its queue.
    const isOpen = { accepted: true, EAGAIN: true, ECONNREFUSED: false }[outcome ?? ""];
    if (isOpen === undefined) return undefined;
    // Node removes a socket's name as it closes it, as for a terminated worker, whose process may
    // still be writing. Only a process that has died leaves the name behind.
    if (!isOpen && fstatSync(fd).nlink === 0) return undefined;
    return { isOpen, identity: identityOf(stats), changedAtMs: Number(stats.ctimeMs) };
  } catch (error) {
    return ignore(error);
  } finally {
    if (fd !== undefined) closeSync(fd);
  }
}
