import { mkdirSync, writeFileSync } from "node:fs";
import type { Socket } from "node:net";
import { dirname, join } from "node:path";
import { after, ignore, nextTurn, trail } from "@hgkit/system";
import { ByteReader } from "../caller/byte-reader.ts";
import type { Caller, Ending } from "../caller/caller.ts";
import { chgSocketIn } from "../launch/chg.ts";
import type { Environment } from "../launch/environment.ts";
import { type FolderOptions, makePrivateFolder, removeFolder } from "../launch/private-folder.ts";
import { Recoding } from "../launch/recoding.ts";
import { HgProcess, type Launch } from "../process/hg-process.ts";
import { SERVER_PACKAGE } from "./extension/sources.ts";
import { Exchange, type Request, readGreeting } from "./protocol.ts";

/** hg keeps a little memory from each repository that it has opened. */
const MAX_COMMANDS = 1000;
const NO_COMPANION = {
  "__init__.py": "def begin(_): pass\ndef end(): return True\ndef reposetup(ui, repo): pass\n",
};

export interface ServerLaunch extends Launch, Pick<FolderOptions, "fallback" | "failure"> {
  /** The user's own environment, if their settings need `Recoding`. */
  readonly recodeFor: Environment | undefined;
  /** A Python package, by file name, with the calls `begin`, `end` and `reposetup`. */
  readonly companion: Readonly<Record<string, string>> | undefined;
}

/**
 * One `hg serve --cmdserver pipe`.
 *
 * | State    | When                                     | `run`                          |
 * | -------- | ---------------------------------------- | ------------------------------ |
 * | starting | until `#greeting` has resolved           | waits for it                   |
 * | idle     | `isUsable`                               | sends the command              |
 * | at work  | `#caller` is set                       | mustn't be called              |
 * | spent    | its input is closed, or it has exited    | gives "not begun"              |
 */
export class Server {
  readonly ended: Promise<unknown>;
  readonly #hg: HgProcess;
  readonly #output: ByteReader;
  /** What hg printed as it started. An hg of its own would print it for each command. */
  readonly #greeting: Promise<{ stdout: Buffer; stderr: Buffer } | undefined>;
  #earlyStderr: Buffer[] | undefined = [];
  #caller: Caller | undefined;
  #commands = 0;
  readonly #usersChgSocket: string | null;

  constructor(launch: ServerLaunch) {
    this.#usersChgSocket = launch.env.CHGSOCKNAME ?? null;
    const folder = makePrivateFolder({ ...launch, purpose: "server" });
    try {
      this.#hg = new HgProcess(withExtensions(launch, folder), "pipe");
    } catch (error) {
      removeFolder(folder);
      throw error;
    }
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
    // hg has loaded the extensions by then, so a server that is killed leaves nothing behind.
    this.#greeting = this.#greet().finally(() => removeFolder(folder));
  }

  get isUsable(): boolean {
    return !this.#hg.hasExited && this.#hg.stdin?.writable === true;
  }

  /** Gives "not begun" only if hg has surely done none of the command. */
  async run(request: Request, caller: Caller): Promise<Ending | "not begun"> {
    const hg = this.#hg;
    hg.setAtWork(true);
    caller.onInterrupt = () => {
      hg.terminate();
      this.retire();
    };
    try {
      const greeting = await this.#greeting;
      if (!greeting || !this.isUsable) return await this.#giveUp();
      const exchange = new Exchange(hg.stdin as Socket, this.#output, caller);
      exchange.send({
        ...request,
        variables: { CHGSOCKNAME: this.#usersChgSocket, ...request.variables },
      });
      if (!(await exchange.nextResult())) return await this.#giveUp();
      this.#caller = caller;
      for (const stream of ["stdout", "stderr"] as const) caller.hear(stream, greeting[stream]);
      const exitCode = (await exchange.nextResult())?.readInt32BE();
      if (exitCode === undefined) return await this.#endedHalfway();
      const isReusable = String(await exchange.nextResult()) === "reusable";
      if (!isReusable || ++this.#commands >= MAX_COMMANDS) this.retire();
      await untilStderrIsRead();
      return { exitCode, signal: null };
    } catch (error) {
      caller.interrupt({ error });
      return await this.#endedHalfway();
    } finally {
      caller.onInterrupt = undefined;
      this.#caller = undefined;
      hg.setAtWork(false);
    }
  }

  /** hg ends when its input does, once it has finished any command. */
  retire(): void {
    this.#hg.stdin?.end();
  }

  /** Unlike `retire`, this keeps the program alive until hg has gone. */
  async close(): Promise<void> {
    this.retire();
    const stopKeepingAlive = after(Infinity, () => {}, true);
    await this.ended.finally(stopKeepingAlive);
  }

  async #greet() {
    const stdout = await readGreeting(this.#output);
    await untilStderrIsRead();
    const stderr = Buffer.concat(this.#earlyStderr ?? []);
    this.#earlyStderr = undefined;
    return stdout && { stdout, stderr };
  }

  /** The server's own exit code says nothing good about a command that gave none. */
  async #endedHalfway(): Promise<Ending> {
    const ending = await this.#hg.ended;
    return ending.exitCode === 0 ? { ...ending, exitCode: 255 } : ending;
  }

  async #giveUp(): Promise<"not begun"> {
    this.retire();
    this.#hg.outputs[0]?.destroy();
    await this.ended;
    return "not begun";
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

function withExtensions(launch: ServerLaunch, folder: string): Launch {
  const extension = join(folder, "extension");
  const companion = Object.entries(launch.companion ?? NO_COMPANION);
  const files = [
    ...Object.entries(SERVER_PACKAGE),
    ...companion.map(([name, text]) => [`companion/${name}`, text] as const),
  ];
  for (const [name, text] of files) {
    mkdirSync(dirname(join(extension, name)), { recursive: true });
    writeFileSync(join(extension, name), text);
  }
  const recoding =
    launch.recodeFor && new Recoding(launch.recodeFor, { ...launch, inside: folder });
  const flags = ["--config", `extensions.hgkit_server=${extension}`, ...(recoding?.flags ?? [])];
  return {
    ...launch,
    command: [...launch.command, ...flags, "serve", "--cmdserver", "pipe"],
    env: { ...launch.env, ...recoding?.variables, CHGSOCKNAME: chgSocketIn(folder) },
  };
}
