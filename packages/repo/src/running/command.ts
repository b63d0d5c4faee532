/** One hg command: its checks, the choice of a server or an hg of its own, and its result. */

import { existsSync } from "node:fs";
import { join } from "node:path";
import type { Config, LoadConfigOptions } from "@hgkit/config";
import {
  Caller,
  canBeSent,
  canShareServer,
  type Ending,
  hasOwnEncoding,
  Input,
  isAllAscii,
  isInput,
  needsServer,
  plainEnvironment,
  Recoding,
  runAlone,
  ServerPool,
} from "@hgkit/hg";
import type { Bytes, HgOptions, HgResult } from "@hgkit/hg/public";
import { unavailable } from "@hgkit/lock";
import { describeError, quietly, throwIfAborted, trail } from "@hgkit/system";
import { ownCommands } from "../consistency/writers.ts";
import { RepositoryNotFoundError } from "../disk/errors.ts";
import { HgFailedError, HgUsageError } from "./errors.ts";
import type { Environment, HgStart } from "./start.ts";
import { watchSettings } from "./watch-settings.ts";

export type AnyHgOptions = HgOptions | HgOptions<Bytes>;

/** Where, and on whose behalf, hg runs. */
export interface Place {
  readonly cwd: string;
  readonly isRepository: boolean;
  /** The user's own. */
  readonly env: Environment;
  /** As they are now. */
  settings(options: LoadConfigOptions): Config;
  /** The servers that stay running, if the caller asked for them. */
  readonly servers?: ServerPool | undefined;
  /** The extension with which a server borrows. */
  companion?(): Readonly<Record<string, string>>;
}

export class HgCommand {
  /** Without the variables of a loan. */
  readonly env: Environment;
  /** Set for a command that a server may run on the repository that it has open. */
  keepsRepository = false;
  readonly #args: string[];
  /** Only the command's own, since the other arguments may hold a password. */
  readonly #name: string;
  readonly #input: Input | undefined;

  constructor(
    readonly place: Place,
    args: readonly (string | number)[],
    readonly options: AnyHgOptions,
  ) {
    const { cwd } = place;
    if (typeof args !== "object" || !(Symbol.iterator in Object(args)))
      throw new HgUsageError('give hg its arguments as a list, such as ["log", "-r", "tip"]', cwd);
    const input = options.input ?? undefined;
    if (input !== undefined && !isInput(input))
      throw new HgUsageError("hg's input must be text, bytes or a stream", cwd);
    const words = Array.from(args, String);
    this.#name = /^[a-z][\w-]*$/.test(words[0] ?? "") ? `hg ${words[0]}` : "hg";
    this.#args = words;
    this.#input = input === undefined ? undefined : new Input(input);
    this.env = plainEnvironment(place.env, options.env);
  }

  /** Call in the end, whether the command has run or not. */
  close(): void {
    this.#input?.close();
  }

  async run(hg: HgStart): Promise<HgResult<string | Bytes>> {
    const { cwd, isRepository } = this.place;
    const { signal } = this.options;
    throwIfAborted(signal);
    if (isRepository && !existsSync(join(cwd, ".hg")))
      throw new RepositoryNotFoundError(
        `the repository in ${cwd} is gone, and hg might take one above it`,
        cwd,
      );
    const caller = new Caller(this.options as HgOptions<never>, this.#input, this.#args);
    const cancel = () => caller.interrupt({ error: signal?.reason, sparesSuccess: true });
    signal?.addEventListener("abort", cancel);
    trail("hg", cwd, () => `starting ${this.#name}`);
    try {
      const ending = (await this.#runServed(hg, caller)) ?? (await this.#runAlone(hg, caller));
      return await this.#resultOf(ending, caller);
    } finally {
      signal?.removeEventListener("abort", cancel);
    }
  }

  /** hg expands variables in the path of a repository that it finds by itself. */
  get #pointer(): string[] {
    return this.place.isRepository && this.place.cwd.includes("$") ? ["-R", "."] : [];
  }

  /** The user's own environment, if their settings aren't in the UTF-8 that hg runs in. */
  get #recodeFor(): Environment | undefined {
    const { cwd, env: inherited, settings } = this.place;
    const env = { ...inherited, ...this.options.env, HGENCODING: inherited.HGENCODING };
    if (this.env.HGENCODING !== "utf-8" || !hasOwnEncoding(env)) return undefined;
    // Other repositories have settings of their own, which we don't look at.
    const meetsOthers = !this.place.isRepository || existsSync(join(cwd, ".hgsub"));
    return meetsOthers || !quietly(() => isAllAscii(env, settings({ env }))) ? env : undefined;
  }

  get #launch() {
    const { cwd, isRepository } = this.place;
    const fallback = isRepository ? join(cwd, ".hg") : cwd;
    return { cwd, running: ownCommands, fallback, failure: unavailable };
  }

  async #runAlone(hg: HgStart, caller: Caller): Promise<Ending> {
    const [launch, recodeFor] = [this.#launch, this.#recodeFor];
    const recoding = recodeFor && new Recoding(recodeFor, { ...launch, inside: hg.folder });
    const command = [...hg.command, ...(recoding?.flags ?? []), ...this.#pointer, ...this.#args];
    const env = { ...this.env, ...hg.variables, ...hg.startVariables, ...recoding?.variables };
    try {
      return await runAlone({ ...launch, command, env }, caller);
    } catch (cause) {
      const nothing = { exitCode: null, stdout: "", stderr: "" };
      const message = `cannot run ${command[0]} in ${launch.cwd}: ${describeError(cause)}`;
      throw new HgFailedError(message, launch.cwd, nothing, { cause });
    } finally {
      recoding?.close();
    }
  }

  /** Undefined if the command is for an hg of its own. */
  async #runServed(hg: HgStart, caller: Caller): Promise<Ending | undefined> {
    const { place, env } = this;
    const shared = canShareServer(this.#args) ? place.servers : undefined;
    const servers = shared ?? (needsServer(caller) ? new ServerPool() : undefined);
    if (!servers || !canBeSent(this.#args)) return undefined;
    const program = hg.command[0] as string;
    const launch = {
      ...this.#launch,
      command: [program, ...this.#pointer],
      env,
      recodeFor: this.#recodeFor,
      companion: place.companion?.(),
      watchSettings: () =>
        watchSettings(place.cwd, program, (more) => place.settings({ ...more, env })),
    };
    const request = {
      args: [...this.#pointer, ...this.#args],
      keepsRepository: this.keepsRepository && !hg.folder,
      variables: hg.variables ?? {},
      firstOnPath: hg.folder ?? null,
      forCompanion: hg.folder ?? null,
    };
    try {
      return await servers.run(launch, request, caller);
    } finally {
      if (!shared) await servers.close();
    }
  }

  async #resultOf(ending: Ending, caller: Caller): Promise<HgResult<string | Bytes>> {
    const { cwd } = this.place;
    const { encoding, exitCodes = [0], onOutput } = this.options;
    const { exitCode, signal } = ending;
    const how = exitCode === null ? `was killed by ${signal}` : `exited with ${exitCode}`;
    trail("hg", cwd, () => `${this.#name} ${how}`);
    const output = await caller.finish();
    const stderr = output.stderr.toString();
    const { interruption } = caller;
    // After an interruption, `onOutput` may have missed the end.
    const isComplete = !interruption || (exitCode === 0 && interruption.sparesSuccess && !onOutput);
    if (isComplete && exitCode !== null && exitCodes.includes(exitCode)) {
      const stdout = encoding === "buffer" ? output.stdout : output.stdout.toString();
      return { stdout, stderr, exitCode, truncated: output.truncated };
    }
    if (interruption && "error" in interruption) throw interruption.error;
    const outcome = { exitCode, stdout: output.stdout.toString(), stderr };
    const message = interruption
      ? `${this.#name} was ended in ${cwd}: ${interruption.because}`
      : `${this.#name} ${how} in ${cwd}${lastWords(stderr.trim() || outcome.stdout.trim())}`;
    throw new HgFailedError(message, cwd, outcome);
  }
}

function lastWords(output: string): string {
  const lines = output.slice(-4096).split(/\r?\n/);
  const said = lines.findLast((line) => line.startsWith("abort:")) ?? lines.at(-1);
  return said ? `: ${said}` : "";
}
