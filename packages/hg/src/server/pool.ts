/** The command servers of one repository. */

import { after, ignore, now } from "@hgkit/system";
import { type Caller, type Ending, NOT_BEGUN } from "../caller/caller.ts";
import { credentials } from "../launch/credentials.ts";
import { endOldestIfCrowded, idleServers, makeRoom } from "../limits/room.ts";
import { noteStart } from "../limits/turns.ts";
import type { Command } from "../process/command.ts";
import type { Server } from "./server.ts";
import { needsServer } from "./sharing.ts";
import { serverFlags, startServer } from "./start.ts";

const IDLE_MS = 30_000;
const MAX_IDLE = 4;
const RETRY_START_AFTER_MS = 30_000;

/** A server can run a command if it was started for the same `key`, and `isCurrent` still holds. */
interface Fitness {
  readonly key: string;
  isCurrent(): boolean;
}

interface Member extends Fitness {
  readonly server: Server;
  /** Settles once it has gone. */
  dismiss(): Promise<unknown>;
}

export class ServerPool {
  readonly #idleMs: number;
  /** Oldest first, each with the time at which it is to end. */
  readonly #idle = new Map<Member, number>();
  #stopTimer: (() => void) | undefined;
  readonly #living = new Set<Server>();
  /** A start that failed isn't tried again for each command. */
  #hopeless: Fitness | undefined;

  constructor(idleMs = IDLE_MS) {
    this.#idleMs = idleMs;
  }

  get hasIdle(): boolean {
    return this.#idle.size > 0;
  }

  /** Undefined if no server could begin the command. An hg of its own will then show why. */
  async run(command: Command, caller: Caller): Promise<Ending | undefined> {
    const key = keyFor(command, caller);
    // An idle server may have been killed a moment ago.
    for (let idle = this.#takeIdle(key); idle; idle = this.#takeIdle(key)) {
      const ending = await this.#runOn(idle, command, caller);
      if (ending) return ending;
    }
    if (!needsServer(caller) && this.#hopeless?.key === key && this.#hopeless.isCurrent())
      return undefined;
    const leaveRoom = await makeRoom();
    // The program may have changed its user or umask meanwhile.
    const fitness = { key: keyFor(command, caller), isCurrent: command.watchSettings() };
    const server = caller.interruption ? undefined : this.#start(command, caller);
    void Promise.resolve(server?.ended).then(leaveRoom);
    const ending = server && (await this.#runOn(this.#memberOf(server, fitness), command, caller));
    if (ending || caller.interruption) return ending ?? NOT_BEGUN;
    this.#hopeless = fitness;
    after(RETRY_START_AFTER_MS, () => {
      this.#hopeless = undefined;
    });
    return undefined;
  }

  /** Ends each server, once it has finished any command. */
  async close(): Promise<void> {
    await Promise.all([this.closeSoon(), ...Array.from(this.#living, (server) => server.close())]);
  }

  /** The same, but waits only for those that are idle. */
  async closeSoon(): Promise<void> {
    const idle = [...this.#idle.keys()];
    for (const member of idle) void member.dismiss();
    for (const server of this.#living) server.retireWhenFree();
    this.#stopTimer?.();
    this.#stopTimer = undefined;
    await Promise.all(idle.map(({ server }) => server.close()));
  }

  #start(command: Command, caller: Caller): Server | undefined {
    try {
      const server = startServer(command, caller);
      noteStart(server.greeting);
      this.#living.add(server);
      void server.ended.then(() => this.#living.delete(server));
      return server;
    } catch (error) {
      return ignore(error);
    }
  }

  async #runOn(member: Member, command: Command, caller: Caller): Promise<Ending | undefined> {
    const ending = await member.server.run(command, caller);
    if (member.server.isUsable) this.#rest(member);
    return ending;
  }

  #takeIdle(key: string): Member | undefined {
    for (const member of [...this.#idle.keys()].reverse()) {
      if (member.key !== key) continue;
      if (member.server.isUsable && member.isCurrent()) {
        this.#wake(member);
        return member;
      }
      void member.dismiss();
    }
    return undefined;
  }

  #memberOf(server: Server, fitness: Fitness): Member {
    const dismiss = () => {
      this.#wake(member);
      server.retire();
      return server.ended;
    };
    const member = { ...fitness, server, dismiss };
    return member;
  }

  #rest(member: Member): void {
    this.#idle.set(member, now() + this.#idleMs);
    idleServers.add(member.dismiss);
    const [oldest] = this.#idle.keys();
    void (this.#idle.size > MAX_IDLE ? oldest?.dismiss() : endOldestIfCrowded());
    if (!this.#stopTimer) this.#endThoseDue();
  }

  #wake(member: Member): void {
    this.#idle.delete(member);
    idleServers.delete(member.dismiss);
  }

  /** One timer serves them all, since to set one for each command would slow the quickest. */
  #endThoseDue(): void {
    const [dueAt] = this.#idle.values();
    this.#stopTimer = undefined;
    if (dueAt === undefined) return;
    this.#stopTimer = after(dueAt - now(), () => {
      for (const [member, time] of this.#idle) if (time <= now()) void member.dismiss();
      this.#endThoseDue();
    });
  }
}

function keyFor(command: Command, caller: Caller): string {
  const { start, pointer, env, recodeFor } = command;
  return JSON.stringify([
    start.command[0],
    pointer,
    serverFlags(caller),
    // Deno lists the variables in a new order each time.
    Object.keys(env)
      .sort()
      .map((name) => [name, env[name]]),
    recodeFor && [recodeFor.HGENCODING],
    credentials(),
  ]);
}
