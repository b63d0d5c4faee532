import { spawn } from "node:child_process";
import type { Socket } from "node:net";
import { nextTurn } from "@hgkit/lock";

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

/** Settles when the program has ended. A cancelled hg gets SIGTERM, on which it rolls back. */
export async function run(
  [program = "", ...args]: readonly string[],
  options: {
    cwd: string;
    env: Record<string, string | undefined>;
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
  const { pid = 0 } = child;
  running.add(pid);
  const streams = [child.stdout, child.stderr];
  const pieces = streams.map((stream) => {
    const list: Buffer[] = [];
    stream?.on("data", (piece) => list.push(piece));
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
  });
  // A hook's background job may keep the streams open, so we read only what they hold by now.
  for (let turn = 0; turn < TURNS_TO_DRAIN && streams.some((each) => each.readable); turn++)
    await nextTurn();
  for (const stream of streams) (stream.removeAllListeners("data").resume() as Socket).unref();
  const [stdout = "", stderr = ""] = pieces.map((list) => Buffer.concat(list).toString());
  return { exitCode, signal: killedBy, stdout, stderr };
}
