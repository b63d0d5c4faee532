import { closeSync, constants, fstatSync, openSync } from "node:fs";
import { connect } from "node:net";

/** Linux's flag for a descriptor that only stands for a path, which even a socket can have. */
const O_PATH = 0o10000000;

/** Whether anyone has the socket open; undefined if that can't be told. */
export async function knock(path: string): Promise<boolean | undefined> {
  let fd: number | undefined;
  try {
    fd = openSync(path, O_PATH | constants.O_NOFOLLOW);
    // Any other file refuses too.
    if (!fstatSync(fd).isSocket()) return undefined;
    const socket = connect(`/proc/self/fd/${fd}`);
    const outcome = await new Promise<string | undefined>((resolve) => {
      socket.on("connect", () => resolve("accepted"));
      socket.on("error", (error: NodeJS.ErrnoException) => resolve(error.code));
    });
    socket.destroy();
    // EAGAIN is a holder that is too busy, or paused, to empty its queue.
    return { accepted: true, EAGAIN: true, ECONNREFUSED: false }[outcome ?? ""];
  } catch {
    return undefined;
  } finally {
    if (fd !== undefined) closeSync(fd);
  }
}
