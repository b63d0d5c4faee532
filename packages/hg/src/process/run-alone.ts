/** One command, in an hg of its own. */

import type { Socket } from "node:net";
import { after } from "@hgkit/system";
import { type Caller, type Ending, NOT_BEGUN } from "../caller/caller.ts";
import type { Input } from "../caller/input.ts";
import { HgProcess, type Launch } from "./hg-process.ts";
import { IS_BUN_OR_DENO, openSocketPairs, type SocketPair } from "./socket-pair.ts";
import { markPartial, markWhole } from "./whole-input.ts";

/**
 * An hg that has missed SIGTERM would wait for its input for ever, so we cut that too. Not at once,
 * or a signal that a script passes on would interrupt the rollback that the cut has begun.
 */
const CUT_INPUT_AFTER_MS = 1000;

/** Bun and Deno give a child outputs that can't be half closed or passed on, as `HgProcess` needs. */
const OWN_OUTPUTS = IS_BUN_OR_DENO ? 2 : 0;

export async function runAlone(launch: Launch, caller: Caller): Promise<Ending> {
  const count = OWN_OUTPUTS + (caller.input ? 1 : 0);
  const pairs = count > 0 ? await openSocketPairs(count, launch) : [];
  const [outputs, inputPair] = [pairs.slice(0, OWN_OUTPUTS), pairs[OWN_OUTPUTS]];
  const closeTheirEnds = () => {
    for (const { theirs } of pairs) theirs.destroy();
  };
  // Each closes by itself, once hg and any background job have finished with it.
  for (const { ours } of outputs) ours.resume();
  try {
    if (inputPair) await markPartial(inputPair);
    if (caller.interruption) return NOT_BEGUN;
    const stdin = inputPair?.theirs ?? (caller.input ? "pipe" : "ignore");
    const hg = new HgProcess(launch, stdin, outputs);
    closeTheirEnds();
    return await converse(hg, caller, inputPair);
  } finally {
    closeTheirEnds();
    inputPair?.ours.destroy();
  }
}

async function converse(hg: HgProcess, caller: Caller, inputPair?: SocketPair): Promise<Ending> {
  for (const [place, stream] of hg.outputs.entries()) {
    stream.on("data", (piece: Buffer) => {
      caller.hear(place === 0 ? "stdout" : "stderr", piece);
      if (!caller.backlog || hg.hasExited) return;
      stream.pause();
      void caller.backlog.then(() => stream.resume());
    });
  }
  let cancelCut: (() => void) | undefined;
  caller.onInterrupt = () => {
    hg.terminate();
    cancelCut = inputPair && after(CUT_INPUT_AFTER_MS, () => inputPair.ours.destroy(), true);
  };
  if (caller.input) void caller.waitFor(feed(caller.input, hg, inputPair));
  try {
    return await hg.ended;
  } finally {
    caller.onInterrupt = undefined;
    cancelCut?.();
    for (const stream of hg.outputs) stream.removeAllListeners("data").resume();
  }
}

/** If the source fails, hg's input isn't ended. It would take that for the whole of it. */
async function feed(input: Input, hg: HgProcess, inputPair: SocketPair | undefined): Promise<void> {
  const stdin: Socket | undefined = inputPair?.ours ?? hg.stdin;
  if (!stdin) return;
  hg.isBeingFed = true;
  for (let piece = await input.some(); piece.length > 0; piece = await input.some()) {
    const failure = await new Promise((resolve) => stdin.write(piece, resolve));
    if (failure) return;
  }
  if (inputPair) await markWhole(inputPair);
  hg.isBeingFed = false;
  stdin.end();
}
