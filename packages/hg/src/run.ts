/** One command, in an hg of its own. */

import type { Socket } from "node:net";
import type { Dialogue, Ending } from "./dialogue.ts";
import type { Input } from "./input.ts";
import { HgProcess, type Launch } from "./process.ts";

export async function runAlone(launch: Launch, dialogue: Dialogue): Promise<Ending> {
  const hg = new HgProcess(launch, dialogue.input !== undefined);
  for (const [place, stream] of hg.outputs.entries()) {
    stream.on("data", (piece: Buffer) => {
      dialogue.hear(place === 0 ? "stdout" : "stderr", piece);
      if (!dialogue.backlog || hg.hasExited) return;
      stream.pause();
      void dialogue.backlog.then(() => stream.resume());
    });
  }
  dialogue.onInterrupt = () => hg.terminate();
  if (dialogue.input && hg.stdin) void dialogue.waitFor(feed(dialogue.input, hg));
  try {
    return await hg.ended;
  } finally {
    dialogue.onInterrupt = undefined;
    for (const stream of hg.outputs) stream.removeAllListeners("data").resume();
  }
}

/** If the source fails, hg's input stays open. It would take an end for the whole of it. */
async function feed(input: Input, hg: HgProcess): Promise<void> {
  const stdin = hg.stdin as Socket;
  hg.isBeingFed = true;
  for (let piece = await input.some(); piece.length > 0; piece = await input.some()) {
    const failure = await new Promise((resolve) => stdin.write(piece, resolve));
    if (failure) return;
  }
  hg.isBeingFed = false;
  stdin.end();
}
