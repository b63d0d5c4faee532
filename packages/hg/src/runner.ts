/** Decides which hg runs each command of one repository, and when. */

import { type Caller, type Ending, NOT_BEGUN } from "./caller/caller.ts";
import { makeRoom } from "./limits/room.ts";
import { Limit, Turn } from "./limits/turns.ts";
import { type Command, withOwnLaunch } from "./process/command.ts";
import { runAlone } from "./process/run-alone.ts";
import { ServerPool } from "./server/pool.ts";
import { canBeSent, canShareServer, needsServer } from "./server/sharing.ts";
import { runOnPlainServer } from "./server/start.ts";

const AT_WORK_IN_ONE_REPOSITORY = 4;
/** Half of the processes that may be alive, which leaves room for idle servers and slow starts. */
const questionsOfTheProgram = new Limit(8);
/** With these, hg reads an answer from its input, and gives up when there is none. */
const ASK_IN_VAIN = ["--config", "ui.interactive=true", "--config", "ui.nontty=true"];
/** For a command with input, which must not pass for an answer. hg refuses this value once it wants to ask. */
const REFUSE_TO_ASK = ["--config", "ui.interactive=nobody can be asked"];

export interface RunnerOptions {
  /** Otherwise, only a burst of questions gets servers, and they end with it. */
  readonly keepsServers?: boolean | undefined;
  readonly idleMs?: number | undefined;
}

export class Runner {
  readonly #keepsServers: boolean;
  readonly #pool: ServerPool;
  readonly #limit = new Limit(AT_WORK_IN_ONE_REPOSITORY);
  readonly #callers = new Set<Caller>();
  /** Those that wait for a turn, or have one. */
  readonly #sharing = new Set<Caller>();
  /** Those that a kept server runs, or will. */
  readonly #served = new Set<Caller>();
  #reasonsNotToAsk = 0;

  constructor({ keepsServers = false, idleMs }: RunnerOptions = {}) {
    this.#keepsServers = keepsServers;
    this.#pool = new ServerPool(keepsServers ? idleMs : undefined);
  }

  /** @throws The error of a start that failed. */
  async run(command: Command, caller: Caller): Promise<Ending> {
    const canShare = (args: readonly string[]) => canBeSent(args) && canShareServer(args);
    const shares = command.isQuestion || (this.#keepsServers && canShare(command.args()));
    this.#callers.add(caller);
    if (this.#reasonsNotToAsk > 0) caller.stopAnswering();
    try {
      return await (shares ? this.#runInTurn(command, caller) : runUnshared(command, caller));
    } finally {
      this.#callers.delete(caller);
    }
  }

  /** Ends the commands that the kept servers run, or are waited for by. */
  interruptServed(): void {
    for (const caller of this.#served)
      caller.interrupt({ because: "close() was called", sparesSuccess: true });
  }

  /** Ends each server, once it has finished any command. */
  close(): Promise<void> {
    return this.#pool.close();
  }

  /** The same, but waits only for those that are idle. */
  closeSoon(): Promise<void> {
    return this.#pool.closeSoon();
  }

  /** Meanwhile, each prompt is answered as by `undefined`. */
  async withoutAsking(work: () => Promise<unknown>): Promise<void> {
    this.#reasonsNotToAsk++;
    for (const caller of this.#callers) caller.stopAnswering();
    await work().finally(() => this.#reasonsNotToAsk--);
  }

  async #runInTurn(command: Command, caller: Caller): Promise<Ending> {
    const turn = new Turn(
      command.isQuestion ? [this.#limit, questionsOfTheProgram] : [this.#limit],
    );
    // A callback may make a call of its own, which mustn't wait for this command.
    if (!command.isQuestion) caller.onCallback = () => turn.stopCounting();
    this.#sharing.add(caller);
    if (this.#keepsServers) this.#served.add(caller);
    try {
      await caller.waitFor(turn.begun);
      if (caller.interruption) return NOT_BEGUN;
      const isBurst = this.#sharing.size > AT_WORK_IN_ONE_REPOSITORY || this.#pool.hasIdle;
      const triesServer =
        (this.#keepsServers || isBurst || !!command.typed) && canBeSent(command.args());
      const ending = triesServer ? await runServed(this.#pool, command, caller) : undefined;
      if (ending) return ending;
      this.#served.delete(caller);
      if (command.typed)
        caller.remark =
          "this call needs a command server with hgkit's extension, and none could start";
      // Only a question waits for its turn at an hg of its own.
      if (!command.isQuestion) turn.stopCounting();
      const leaveRoom = await makeRoom();
      return await runWithoutServer(command, caller).finally(leaveRoom);
    } finally {
      turn.end();
      this.#served.delete(caller);
      this.#sharing.delete(caller);
      if (!this.#keepsServers && this.#sharing.size === 0) await this.#pool.close();
    }
  }
}

async function runUnshared(command: Command, caller: Caller): Promise<Ending> {
  if (!needsServer(caller) || !canBeSent(command.args())) return runWithoutServer(command, caller);
  const pool = new ServerPool();
  const ending = await runServed(pool, command, caller).finally(() => pool.close());
  return ending ?? (await runWithoutServer(command, caller));
}

async function runServed(pool: ServerPool, command: Command, caller: Caller) {
  const ending = await pool.run(command, caller);
  return !ending && needsServer(caller) ? await runOnPlainServer(command, caller) : ending;
}

function runWithoutServer(command: Command, caller: Caller): Promise<Ending> {
  // hg would otherwise take each default answer, unasked.
  const toFail = caller.input ? REFUSE_TO_ASK : ASK_IN_VAIN;
  const flags = caller.options.onPrompt ? toFail : [];
  if (flags.length > 0)
    caller.remark = "no command server could start, so onPrompt was never asked";
  return withOwnLaunch(command, [...flags, ...command.args()], (launch) =>
    runAlone(launch, caller),
  );
}
