/**
 * The process that talks to the FTP server for one holder. Because it sends the MKD itself, there
 * is no moment at which the holder can die with a lock that this process doesn't know to remove.
 */

import { LockLostError, waitUntilFree } from "@hgkit/lock";
import { ignore } from "@hgkit/system";
import { LockDirectory } from "./directory.ts";
import { type Reply, type Request, toFailure } from "./messages.ts";

const ORPHAN_PATIENCE_MS = 60_000;

// By this name `hgkit lock run` knows to spare it.
process.title = "hgkit-helper";

let directory: LockDirectory | undefined;
let outlast: string | undefined;
let state: "free" | "held" | "lost" = "free";
let queue: Promise<unknown> = Promise.resolve();

/** One thing at a time, since they share a connection. */
function enqueue(task: () => Promise<unknown>): void {
  queue = queue.then(task).catch(ignore);
}

async function tell(reply: Reply | undefined): Promise<void> {
  if (!reply || !process.connected) return;
  await new Promise((sent) => process.send?.({ ...reply, fromHelper: true }, sent));
}

async function serve(request: Request): Promise<Reply | undefined> {
  directory ??= new LockDirectory(request.target);
  outlast = request.outlast;
  if (request.action === "giveBack") {
    const wasLost = state === "lost";
    state = "free";
    if (wasLost) throw new LockLostError(request.target.url, null);
    await directory.giveBack(request.target.replyTimeoutMs);
    return {};
  }
  if (request.action === "take" && !(await directory.take())) return { taken: false };
  state = "held";
  if (request.disconnect) directory.close();
  else if (request.keepAliveMs > 0) await keepAlive(directory, request.keepAliveMs);
  return request.action === "take" ? { taken: true } : undefined;
}

async function keepAlive(held: LockDirectory, everyMs: number): Promise<void> {
  // Some accounts may make a directory but not enter it, and can't tell when it has gone.
  const canLook = (await held.exists().catch(ignore)) ?? false;
  let isPending = false;
  const beat = async () => {
    isPending = false;
    if (state !== "held") return;
    await held.open();
    if (!canLook || (await held.exists())) return;
    state = "lost";
    await tell({ lost: true });
  };
  setInterval(() => {
    if (!isPending) enqueue(beat);
    isPending = true;
  }, everyMs);
}

// The holder may have gone while we were starting, and then no event would say so.
if (!process.connected) process.exit();

process.on("message", (request: Request) => {
  enqueue(() => serve(request).then(tell, (error: unknown) => tell({ failure: toFailure(error) })));
  // Exit after the release, since a holder that is ending waits for our exit.
  if (request.action === "giveBack") enqueue(async () => process.exit());
});

process.on("disconnect", () => {
  enqueue(async () => {
    if (state !== "held") return;
    if (outlast) await waitUntilFree([outlast], { timeoutMs: Infinity }).catch(ignore);
    await directory?.giveBack(ORPHAN_PATIENCE_MS);
  });
  enqueue(async () => process.exit());
});

// A service manager signals every process, and we have to outlast the holder.
for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, () => {});
