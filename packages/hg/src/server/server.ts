import type { Socket } from "node:net";
import { after, ignore, nextTurn, trail } from "@hgkit/system";
import { ByteReader } from "../caller/byte-reader.ts";
import { type Caller, type Ending, NOT_BEGUN } from "../caller/caller.ts";
import type { Command } from "../process/command.ts";
import { HgProcess, type Launch } from "../process/hg-process.ts";
import { Exchange, type Kind, readGreeting, untilLoaded } from "./protocol.ts";

/** hg keeps a little memory from each repository that it has opened. */
const MAX_COMMANDS = 1000;

/**
 * One `hg serve --cmdserver pipe`.
 *
 * | State    | When                                     | `run`                          |
 * | -------- | ---------------------------------------- | ------------------------------ |
 * | starting | until `greeting` has resolved            | waits for it                   |
 * | idle     | `isUsable`                               | sends the command              |
 * | at work  | `#isAtWork`                              | mustn't be called              |
 * | spent    | its input is closed, or it has exited    | gives undefined                |
 */
export class Server {
  readonly ended: Promise<unknown>;
  /** What hg printed as it started. An hg of its own would print it for each command. */
  readonly greeting: Promise<{ stdout: Buffer; stderr: Buffer } | undefined>;
  readonly #hg: HgProcess;
  readonly #kind: Kind;
  readonly #output: ByteReader;
  #earlyStderr: Buffer[] | undefined = [];
  /** Set once hg has begun the caller's command. */
  #caller: Caller | undefined;
  #isAtWork = false;
  #commandsLeft = MAX_COMMANDS;

  constructor(launch: Launch, kind: Kind) {
    this.#kind = kind;
    this.#hg = new HgProcess(launch, "pipe");
    trail("hg", launch.cwd, "starting a command server");
    const [stdout, stderr] = this.#hg.outputs;
    stderr?.on("data", (piece: Buffer) => {
      if (this.#earlyStderr) this.#earlyStderr.push(piece);
      else this.#caller?.hear("stderr", piece);
    });
    this.#output = new ByteReader(piecesOf(stdout));
    this.ended = this.#hg.ended.catch(ignore).then(() => {
      stdout?.destroy();
      trail("hg", launch.cwd, "a command server has ended");
    });
    this.greeting = this.#greet();
  }

  get isUsable(): boolean {
    return !this.#hg.hasExited && this.#hg.stdin?.writable === true;
  }

  /** Undefined only if hg has surely done none of the command, and it is still wanted. */
  async run(command: Command, caller: Caller): Promise<Ending | undefined> {
    this.#setAtWork(true);
    caller.onInterrupt = () => {
      this.#hg.terminate();
      this.retire();
    };
    try {
      const ending = await this.#converse(command, caller);
      // Only its end shows that an interrupted hg has cleaned up.
      if (caller.interruption) await this.ended;
      return ending ?? (caller.interruption && NOT_BEGUN);
    } catch (error) {
      caller.interrupt({ error });
      return await this.#endedHalfway(caller);
    } finally {
      caller.onInterrupt = undefined;
      this.#caller = undefined;
      if (--this.#commandsLeft <= 0) this.retire();
      this.#setAtWork(false);
    }
  }

  /** hg ends when its input does. */
  retire(): void {
    this.#hg.stdin?.end();
  }

  retireWhenFree(): void {
    this.#commandsLeft = 0;
    if (!this.#isAtWork) this.retire();
  }

  /** The same, and keeps the program alive until hg has gone. */
  async close(): Promise<void> {
    this.retireWhenFree();
    const stopKeepingAlive = after(Infinity, () => {}, true);
    await this.ended.finally(stopKeepingAlive);
  }

  #setAtWork(isAtWork: boolean): void {
    this.#isAtWork = isAtWork;
    this.#hg.setAtWork(isAtWork);
  }

  async #converse(command: Command, caller: Caller): Promise<Ending | undefined> {
    const greeting = await this.greeting;
    if (!greeting || !this.isUsable) return await this.#giveUp();
    const exchange = new Exchange(this.#hg.stdin as Socket, this.#output, caller);
    const isExtended = this.#kind === "extended";
    exchange.send(command, this.#kind);
    if (isExtended && !(await exchange.nextResult())) return await this.#giveUp();
    this.#caller = caller;
    for (const stream of ["stdout", "stderr"] as const) caller.hear(stream, greeting[stream]);
    const exitCode = (await exchange.nextResult())?.readInt32BE();
    if (exitCode === undefined) return await this.#endedHalfway(caller);
    const verdict = isExtended ? String(await exchange.nextResult()) : "unknown";
    if (verdict !== "reusable") this.retire();
    // A lock that the command may have left held ends only with the process.
    if (verdict !== "reusable" && verdict !== "spent") await this.ended;
    await untilStderrIsRead();
    return { exitCode, signal: null };
  }

  async #greet() {
    const stdout = await readGreeting(this.#output, this.#kind);
    await untilStderrIsRead();
    const stderr = Buffer.concat(this.#earlyStderr ?? []);
    this.#earlyStderr = undefined;
    return stdout && { stdout: untilLoaded(stdout), stderr: untilLoaded(stderr) };
  }

  /** The server's own exit code is never the command's: a crash gives 1, as "nothing changed" does. */
  async #endedHalfway(caller: Caller): Promise<Ending> {
    const { exitCode, signal } = await this.#hg.ended;
    if (exitCode !== null)
      caller.interrupt({ because: `its command server exited with ${exitCode}` });
    return { exitCode: null, signal };
  }

  async #giveUp(): Promise<undefined> {
    this.retire();
    this.#hg.outputs[0]?.destroy();
    await this.ended;
  }
}

/** What hg wrote there before its last frame is waiting, and one whole poll of the event loop reads it. */
async function untilStderrIsRead(): Promise<void> {
  await nextTurn();
  await nextTurn();
}

async function* piecesOf(stream: Socket | undefined): AsyncGenerator<Buffer> {
  try {
    yield* stream ?? [];
  } catch (error) {
    // We have closed it, since hg has ended.
    ignore(error);
  }
}
