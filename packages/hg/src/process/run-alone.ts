/** One command, in an hg of its own. */

import type { Socket } from "node:net";
import { after } from "@hgkit/system";
import type { Dialogue, Ending } from "../caller/caller.ts";
import type { Input } from "../caller/input.ts";
import { HgProcess, type Launch } from "./hg-process.ts";
import { IS_BUN_OR_DENO, openSocketPairs, type Place, type SocketPair } from "./socket-pair.ts";
import { markPartial, markWhole } from "./whole-input.ts";

/**
 * An hg that has missed SIGTERM would wait for its input for ever, so we cut that too. Not at once,
 * or a signal that a script passes on would interrupt the rollback that the cut has begun.
 */
const CUT_INPUT_AFTER_MS = 1000;

/** Bun and Deno give a child outputs that can't be half closed or passed on, as `HgProcess` needs. */
const OWN_OUTPUTS = IS_BUN_OR_DENO ? 2 : 0;

export async function runAlone(launch: Launch & Place, dialogue: Dialogue): Promise<Ending> {
  const count = OWN_OUTPUTS + (dialogue.input ? 1 : 0);
  const pairs = count > 0 ? await openSocketPairs(count, launch) : [];
  const [outputs, inlet] = [pairs.slice(0, OWN_OUTPUTS), pairs[OWN_OUTPUTS]];
  const closeTheirEnds = () => {
    for (const { theirs } of pairs) theirs.destroy();
  };
  // Each closes by itself, once hg and any background job have finished with it.
  for (const { ours } of outputs) ours.resume();
  try {
    if (inlet) await markPartial(inlet);
    if (dialogue.interruption) return { exitCode: null, signal: "SIGTERM" };
    const stdin = inlet?.theirs ?? (dialogue.input ? "pipe" : "ignore");
    const hg = new HgProcess(launch, stdin, outputs);
    closeTheirEnds();
    return await converse(hg, dialogue, inlet);
  } finally {
    closeTheirEnds();
    inlet?.ours.destroy();
  }
}

async function converse(hg: HgProcess, dialogue: Dialogue, inlet?: SocketPair): Promise<Ending> {
  for (const [place, stream] of hg.outputs.entries()) {
    stream.on("data", (piece: Buffer) => {
      dialogue.hear(place === 0 ? "stdout" : "stderr", piece);
      if (!dialogue.backlog || hg.hasExited) return;
      stream.pause();
      void dialogue.backlog.then(() => stream.resume());
    });
  }
  let cancelCut: (() => void) | undefined;
  dialogue.onInterrupt = () => {
    hg.terminate();
    cancelCut = inlet && after(CUT_INPUT_AFTER_MS, () => inlet.ours.destroy(), true);
  };
  if (dialogue.input) void dialogue.waitFor(feed(dialogue.input, hg, inlet));
  try {
    return await hg.ended;
  } finally {
    dialogue.onInterrupt = undefined;
    cancelCut?.();
    for (const stream of hg.outputs) stream.removeAllListeners("data").resume();
  }
}

/** If the source fails, hg's input isn't ended. It would take that for the whole of it. */
async function feed(input: Input, hg: HgProcess, inlet: SocketPair | undefined): Promise<void> {
  const stdin: Socket | undefined = inlet?.ours ?? hg.stdin;
  if (!stdin) return;
  hg.isBeingFed = true;
  for (let piece = await input.some(); piece.length > 0; piece = await input.some()) {
    const failure = await new Promise((resolve) => stdin.write(piece, resolve));
    if (failure) return;
  }
  if (inlet) await markWhole(inlet);
  hg.isBeingFed = false;
  stdin.end();
}
