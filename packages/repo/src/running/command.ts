/** One hg command: its checks, and its result or error. */

import { existsSync } from "node:fs";
import { join } from "node:path";
import type { Config, LoadConfigOptions } from "@hgkit/config";
import {
  Caller,
  type Command,
  type Ending,
  explainFailure,
  type HgStart,
  hasOwnEncoding,
  Input,
  IS_WINDOWS,
  isAllAscii,
  isInput,
  plainEnvironment,
  type Runner,
  type TypedQuestion,
  WindowsText,
} from "@hgkit/hg";
import type { Bytes, HgOptions, HgResult } from "@hgkit/hg/public";
import { LockUnavailableError, unavailable } from "@hgkit/lock";
import { describeError, onAbort, quietly, throwIfAborted, trail } from "@hgkit/system";
import { ownCommands } from "../consistency/writers.ts";
import { fromAnsiCodePage } from "../disk/code-page.ts";
import { RepositoryNotFoundError } from "../disk/errors.ts";
import { HgFailedError, HgUsageError } from "./errors.ts";
import type { Environment } from "./start.ts";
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
  readonly runner: Runner;
  hasUnresolved?(): boolean;
  /** The extension with which a server borrows. */
  companion?(): Readonly<Record<string, string>>;
}

const newWindowsText = () => new WindowsText((bytes) => fromAnsiCodePage(bytes, "hg's output"));

export class HgCommand {
  /** Without the variables of a loan. */
  readonly env: Environment;
  /** Set for one of hgkit's own commands, which only read. Gives all its arguments, once its turn has come. */
  question: (() => readonly string[]) | undefined;
  /** Set for a question that only the server's extension can answer. */
  typed: TypedQuestion | undefined;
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
    const caller = new Caller(
      this.options as HgOptions<never>,
      this.#input,
      this.#args,
      IS_WINDOWS ? newWindowsText : undefined,
    );
    const cancel = () => caller.interrupt({ error: signal?.reason, sparesSuccess: true });
    const stopListening = signal && onAbort(signal, cancel);
    trail("hg", cwd, () => `starting ${this.#name}`);
    try {
      return await this.#resultOf(await this.#runToItsEnd(hg, caller), caller);
    } finally {
      stopListening?.();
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

  async #runToItsEnd(start: HgStart, caller: Caller): Promise<Ending> {
    const { place, env, question } = this;
    const { cwd, isRepository } = place;
    const program = start.command[0] as string;
    const command: Command = {
      start,
      cwd,
      env,
      pointer: this.#pointer,
      args: question ?? (() => this.#args),
      isQuestion: !!question,
      typed: this.typed,
      recodeFor: this.#recodeFor,
      running: ownCommands,
      fallback: isRepository ? join(cwd, ".hg") : cwd,
      failure: unavailable,
      companion: place.companion,
      watchSettings: () => watchSettings(cwd, program, (more) => place.settings({ ...more, env })),
    };
    try {
      return await place.runner.run(command, caller);
    } catch (cause) {
      if (cause instanceof LockUnavailableError) throw cause;
      const nothing = { exitCode: null, stdout: "", stderr: "" };
      const message = `cannot run ${program} in ${cwd}: ${describeError(cause)}`;
      throw new HgFailedError(message, cwd, nothing, { cause });
    }
  }

  async #resultOf(ending: Ending, caller: Caller): Promise<HgResult<string | Bytes>> {
    const { cwd } = this.place;
    const { encoding, exitCodes = [0], onOutput } = this.options;
    const { exitCode, signal } = ending;
    const how =
      exitCode === null
        ? `was killed by ${signal ?? "its server's end"}`
        : `exited with ${exitCode}`;
    trail("hg", cwd, () => `${this.#name} ${how}`);
    const output = await caller.finish();
    const stderr = output.stderr.toString();
    const { interruption, remark } = caller;
    // After an interruption, `onOutput` may have missed the end.
    const isComplete = !interruption || (exitCode === 0 && interruption.sparesSuccess && !onOutput);
    if (isComplete && exitCode !== null && exitCodes.includes(exitCode)) {
      const stdout = encoding === "buffer" ? output.stdout : output.stdout.toString();
      return { stdout, stderr, exitCode, truncated: output.truncated };
    }
    if (interruption && "error" in interruption) throw interruption.error;
    const outcome = { exitCode, stdout: output.stdout.toString(), stderr };
    const [told, warned] = [caller.masked(outcome.stdout), withoutQuestions(stderr, caller)];
    const said = lastWords(warned.trim() || withoutQuestions(told, caller).trim());
    // With neither an exit code nor a signal, it was the command server that failed.
    const hasCrashed = exitCode === null && signal === null;
    const message = interruption
      ? `${this.#name} was ended in ${cwd}: ${interruption.because}${hasCrashed ? said : ""}`
      : `${this.#name} ${how} in ${cwd}${said}${remark ? `; ${remark}` : ""}`;
    const hasUnresolved = () => quietly(() => this.place.hasUnresolved?.()) ?? false;
    const failure = {
      args: this.#args,
      exitCode: interruption ? null : exitCode,
      stdout: told,
      stderr: warned,
      hasUnresolved,
    };
    const { reason, explanation: hgsWords } = explainFailure(failure);
    const explanation = [hgsWords, remark].filter(Boolean).join("\n");
    throw Object.assign(
      new HgFailedError(message, cwd, outcome),
      { reason },
      explanation && { explanation },
    );
  }
}

function withoutQuestions(output: string, { questions }: Caller): string {
  return [...questions].reduce((rest, question) => rest.replaceAll(`${question} `, ""), output);
}

function lastWords(output: string): string {
  const lines = output.slice(-4096).split(/\r?\n/);
  const said = lines.findLast((line) => line.startsWith("abort:")) ?? lines.at(-1);
  return said ? `: ${said}` : "";
}
