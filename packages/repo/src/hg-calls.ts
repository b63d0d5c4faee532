/** The calls of one repository that run hg: what they are started with, what is lent to them, and their end. */

import { Runner } from "@hgkit/hg";
import type { Bytes, HgResult } from "@hgkit/hg/public";
import { BORROW_PACKAGE } from "@hgkit/loan";
import type { WitnessOptions } from "@hgkit/lock";
import { StateFiles } from "./disk/state-files.ts";
import {
  type Borrowing,
  inOneTurn,
  type LendOptions,
  lendHeld,
  type Terms,
} from "./lending/lend.ts";
import { heldOf } from "./locking/lock-sets.ts";
import type { Lockable } from "./locking/locks.ts";
import { OpenSection } from "./locking/sections.ts";
import { Cat } from "./running/cat.ts";
import { type AnyHgOptions, HgCommand, type Place } from "./running/command.ts";
import { OpenCalls } from "./running/open-calls.ts";
import type { Ask } from "./running/question.ts";
import { type Environment, findHg } from "./running/start.ts";
import type { TypedPlace } from "./running/typed.ts";
import type { Settings } from "./settings/settings.ts";
import { readMergeState } from "./working/merge-state.ts";

interface Options {
  readonly env?: Readonly<Environment>;
  readonly program?: string | undefined;
  readonly commandServer?: boolean;
  readonly commandServerIdleMs?: number | undefined;
}

export class HgCalls implements TypedPlace {
  /** With those that only hold a lock, since such a job may yet run hg. */
  readonly open = new OpenCalls();
  readonly runnersOfLoops = new Set<Runner>();
  readonly root: string;
  readonly cat: Cat;
  readonly #repo: Lockable;
  readonly #settings: Settings;
  readonly #options: Options;
  /** Made on first use, so that a program which runs no hg doesn't load that package. */
  #madeRunner: Runner | undefined;

  constructor(repo: Lockable, settings: Settings, options: Options) {
    this.#repo = repo;
    this.#settings = settings;
    this.#options = options;
    this.root = repo.layoutTracker.layout.root;
    this.cat = new Cat(this.root, {
      ask: this.ask,
      inheritedEnv: () => this.inheritedEnv,
      inOneTurn: (work, signal) => inOneTurn(repo, work, signal),
    });
  }

  get keepsServers(): boolean {
    return !!this.#options.commandServer;
  }

  get inheritedEnv(): Environment {
    return { ...process.env, ...this.#options.env };
  }

  async run(
    args: readonly (string | number)[],
    options: AnyHgOptions,
  ): Promise<HgResult<string | Bytes>> {
    return await this.#runLent(new HgCommand(this.#place(), args, options));
  }

  readonly ask: Ask = (name, args, options, env) => {
    const command = new HgCommand(this.#place(env), [name], options);
    command.question = args;
    return this.#runLent(command) as Promise<HgResult<Bytes>>;
  };

  readonly askTyped: TypedPlace["askTyped"] = (args, typed, options, loop) => {
    // An error names the command only if hg has one of that name.
    const name = typed.name === "log" || typed.name === "annotate" ? typed.name : "";
    const command = new HgCommand(this.#place(undefined, loop?.runner), [name], options);
    command.question = () => args;
    command.typed = typed;
    if (!loop) return this.#runLent(command);
    // It needs no lock, and the loop may run inside any of the task's other calls.
    return this.open.follow(
      command.run({ command: [findHg(this.#programFor(options), command.env)] }),
    );
  };

  lend<T>(options: Omit<Terms, "witness">, use: Borrowing<T>): Promise<T> {
    const witness: WitnessOptions = { witnessFrom: () => this.#settings.witness() };
    return lendHeld(this.#repo, { ...options, program: this.#programFor(options), witness }, use);
  }

  async closeAtOnce(): Promise<void> {
    this.#madeRunner?.interruptServed();
    await Promise.all([this.#madeRunner?.close(), this.#closeLoops()]);
  }

  async closeWhenFinished(): Promise<void> {
    const runner = this.#runner;
    // Under one of our locks, any other call may be waiting for the caller.
    const inside = heldOf(this.#repo).own.length > 0 ? OpenSection.caller() : undefined;
    await runner.withoutAsking(async () => {
      await this.open.untilSettled(inside);
      await Promise.all([inside ? runner.closeSoon() : runner.close(), this.#closeLoops()]);
    });
  }

  #closeLoops(): Promise<unknown> {
    return Promise.all(Array.from(this.runnersOfLoops, (runner) => runner.close()));
  }

  get #runner(): Runner {
    const { keepsServers } = this;
    this.#madeRunner ??= new Runner({ keepsServers, idleMs: this.#options.commandServerIdleMs });
    return this.#madeRunner;
  }

  #place(env = this.inheritedEnv, runner = this.#runner): Place {
    const { fs, layoutTracker } = this.#repo;
    const mergeState = () => readMergeState(new StateFiles(fs, layoutTracker.layout, {}));
    return {
      cwd: this.root,
      isRepository: true,
      env,
      runner,
      settings: (more) => this.#settings.readWith(more),
      companion: () => BORROW_PACKAGE,
      hasUnresolved: () => mergeState().unresolved.length > 0,
    };
  }

  async #runLent(command: HgCommand): Promise<HgResult<string | Bytes>> {
    try {
      // hg may be writing while it waits for a callback, so the callback gets no share in the locks.
      const run: Borrowing<HgResult<string | Bytes>> = (_, hg) =>
        OpenSection.outside(() => command.run(hg()));
      return await this.lend({ ...command.options, env: command.env }, run);
    } finally {
      command.close();
    }
  }

  /** An editor's setting that was never filled in is an empty text. */
  #programFor({ program }: LendOptions): string {
    return program ?? (this.#options.program || "hg");
  }
}
