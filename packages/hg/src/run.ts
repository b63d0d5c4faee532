import { spawn } from "node:child_process";
import type { Socket } from "node:net";
import { ignore, nextTurn, quietly } from "@hgkit/system";
import type { Environment } from "./environment.ts";

const IS_WINDOWS = process.platform === "win32";
/**
 * Turns of the event loop. Each reads a pipe until it is empty, or for 2 MB, and a pipe holds far
 * less than this many turns can read.
 */
const TURNS_TO_DRAIN = 32;

interface Outcome {
  readonly exitCode: number | null;
  readonly signal: string | null;
  readonly stdout: string;
  readonly stderr: string;
}

/** Where the running programs' output comes in. */
const outputs = new Set<Socket>();

/**
 * Call as this process ends. A program whose output nobody reads would fail at its next message,
 * and so would its hooks. So each stream gets a reader that outlives us.
 */
export function keepOutputOpen(): void {
  // On Windows, our children end with us.
  for (const stream of IS_WINDOWS ? [] : outputs) {
    quietly(() =>
      spawn("cat", { stdio: [stream, "ignore", "ignore"], detached: true, cwd: "/" })
        .on("error", ignore)
        .unref(),
    );
  }
  outputs.clear();
}

/** Settles when the program has ended. A cancelled hg gets SIGTERM, on which it rolls back. */
export async function run(
  [program = "", ...args]: readonly string[],
  options: {
    cwd: string;
    env: Environment;
    signal: AbortSignal | undefined;
    /** Has the PID for as long as the program runs. */
    running: Set<number>;
  },
): Promise<Outcome> {
  const { cwd, env, signal, running } = options;
  const child = spawn(program, args, {
    cwd,
    env,
    stdio: ["ignore", "pipe", "pipe"],
    windowsHide: true,
  });
  const streams = [child.stdout, child.stderr].filter(Boolean) as Socket[];
  const { pid = 0 } = child;
  running.add(pid);
  const pieces = streams.map((stream) => {
    const list: Buffer[] = [];
    stream.on("data", (piece) => list.push(piece));
    outputs.add(stream);
    // These are sockets, and vim would wait for its keys on one. This makes it give up, which it
    // wouldn't do on a real pipe.
    if (!IS_WINDOWS) stream.on("error", ignore).end();
    return list;
  });
  const cancel = () => child.kill("SIGTERM");
  signal?.addEventListener("abort", cancel);
  const [exitCode, killedBy] = await new Promise<[number | null, string | null]>((done, fail) => {
    child.on("error", (error) => child.pid === undefined && fail(error));
    child.on(IS_WINDOWS ? "close" : "exit", (...ending: [number | null, string | null]) =>
      done(ending),
    );
  }).finally(() => {
    signal?.removeEventListener("abort", cancel);
    running.delete(pid);
    for (const stream of streams) outputs.delete(stream);
  });
  // A hook's background job may keep the streams open, so we read only what they hold by now.
  for (let turn = 0; turn < TURNS_TO_DRAIN && streams.some((each) => each.readable); turn++)
    await nextTurn();
  for (const stream of streams) stream.removeAllListeners("data").resume().unref();
  const [stdout = "", stderr = ""] = pieces.map((list) => Buffer.concat(list).toString());
  return { exitCode, signal: killedBy, stdout, stderr };
}
