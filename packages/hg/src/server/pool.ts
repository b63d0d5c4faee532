/** The command servers of one repository. A command never waits for another: it gets a new server. */

import { after, ignore } from "@hgkit/system";
import type { Caller, Ending } from "../caller/caller.ts";
import { MESSAGE_FLAGS } from "./messages.ts";
import type { Request } from "./protocol.ts";
import { Server, type ServerLaunch } from "./server.ts";

const IDLE_MS = 30_000;
const MAX_IDLE = 4;

export interface PoolLaunch extends ServerLaunch {
  /** Call before a server starts. What it gives says whether all that hg read then is unchanged. */
  watchSettings(): () => boolean;
}

/** A server can run a command if it was started for the same `key`, and `isCurrent` still holds. */
interface Fitness {
  readonly key: string;
  isCurrent(): boolean;
}

interface Member extends Fitness {
  readonly server: Server;
}

export class ServerPool {
  readonly #idleMs: number;
  /** Oldest first, each with what cancels its timer. */
  readonly #idle = new Map<Member, () => void>();
  readonly #atWork = new Set<Caller>();
  readonly #living = new Set<Server>();
  /** A start that failed isn't tried again for each command. */
  #hopeless: Fitness | undefined;

  constructor(idleMs = IDLE_MS) {
    this.#idleMs = idleMs;
  }

  /** Undefined if no server could begin the command. An hg of its own will then show why. */
  async run(given: PoolLaunch, request: Request, caller: Caller): Promise<Ending | undefined> {
    const launch = { ...given, command: [...given.command, ...flagsFor(caller)] };
    const key = JSON.stringify([
      launch.command,
      // Deno lists the variables in a new order each time.
      Object.entries(launch.env).sort(),
      launch.recodeFor?.HGENCODING,
      !!launch.recodeFor,
    ]);
    // An idle server may have been killed a moment ago.
    for (let idle = this.#takeIdle(key); idle; idle = this.#takeIdle(key)) {
      const ending = await this.#runOn(idle, request, caller);
      if (ending) return ending;
    }
    if (!needsServer(caller) && this.#hopeless?.key === key && this.#hopeless.isCurrent())
      return undefined;
    const fitness = { key, isCurrent: launch.watchSettings() };
    const server = this.#start(launch);
    const ending = server && (await this.#runOn({ ...fitness, server }, request, caller));
    if (ending) return ending;
    this.#hopeless = fitness;
    after(this.#idleMs, () => {
      this.#hopeless = undefined;
    });
    return undefined;
  }

  async close(): Promise<void> {
    for (const member of this.#idle.keys()) this.#dismiss(member);
    for (const caller of this.#atWork)
      caller.interrupt({ because: "close() was called", sparesSuccess: true });
    await Promise.all(Array.from(this.#living, (server) => server.close()));
  }

  #start(launch: ServerLaunch): Server | undefined {
    try {
      const server = new Server(launch);
      this.#living.add(server);
      void server.ended.then(() => this.#living.delete(server));
      return server;
    } catch (error) {
      return ignore(error);
    }
  }

  async #runOn(member: Member, request: Request, caller: Caller): Promise<Ending | undefined> {
    this.#atWork.add(caller);
    const ending = await member.server.run(request, caller);
    this.#atWork.delete(caller);
    if (member.server.isUsable) this.#rest(member);
    if (ending !== "not begun") return ending;
    return caller.interruption && { exitCode: null, signal: "SIGTERM" };
  }

  #takeIdle(key: string): Member | undefined {
    for (const [member, cancelTimer] of [...this.#idle].reverse()) {
      if (member.key !== key) continue;
      if (member.server.isUsable && member.isCurrent()) {
        cancelTimer();
        this.#idle.delete(member);
        return member;
      }
      this.#dismiss(member);
    }
    return undefined;
  }

  #rest(member: Member): void {
    this.#idle.set(
      member,
      after(this.#idleMs, () => this.#dismiss(member)),
    );
    const [oldest] = this.#idle.keys();
    if (oldest && this.#idle.size > MAX_IDLE) this.#dismiss(oldest);
  }

  #dismiss(member: Member): void {
    this.#idle.get(member)?.();
    this.#idle.delete(member);
    member.server.retire();
  }
}

/** hg tells of progress and prompts only through a server. */
export function needsServer({ options }: Caller): boolean {
  return !!(options.onProgress || options.onPrompt);
}

function flagsFor(caller: Caller): string[] {
  if (!needsServer(caller)) return [];
  const asking = caller.options.onPrompt ? ["--config", "ui.interactive=true"] : [];
  return [...MESSAGE_FLAGS, ...asking];
}

/** Options that hg reads only as it starts, or whose effect would stay for later commands. */
const OPTIONS_OF_A_PROCESS =
  /^(-R|--(rep|cwd|encoding|config-|debugger|profile|time|stdio|cmdserver|daemon))/;
/** hg reads these sections anew for each command. An alias or an extension's setting, it doesn't. */
const SETTINGS_OF_A_COMMAND =
  /^\s*(ui|hooks|paths|auth|phases|diff|merge(-tools|-patterns)?|commands|web|hostsecurity|http_proxy)\./;

/** Whether a server that has run, or will run, other commands can run this one as a new hg would. */
export function canShareServer(args: readonly string[]): boolean {
  const isForAProcess = (arg: string, place: number) => {
    const setting = args[place - 1] === "--config" ? arg : /^--config=(.*)/s.exec(arg)?.[1];
    if (setting !== undefined) return !SETTINGS_OF_A_COMMAND.test(setting);
    return OPTIONS_OF_A_PROCESS.test(arg) || arg.endsWith("/dev/stdin");
  };
  return args[0] !== "serve" && !args.some(isForAProcess);
}
