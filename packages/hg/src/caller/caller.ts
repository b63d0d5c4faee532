/** The caller's side of one command, whether an hg of its own runs it or a command server. */

import { AsyncResource } from "node:async_hooks";
import { StringDecoder } from "node:string_decoder";
import type { Input } from "./input.ts";
import { Masking, passwordsInUrls } from "./masking.ts";
import type { Bytes, HgOptions, HgProgress, HgPrompt } from "./options.ts";
import { KeptOutput, MAX_OUTPUT } from "./output.ts";

export type Stream = "stdout" | "stderr";

export interface Ending {
  readonly exitCode: number | null;
  readonly signal: string | null;
}

/** The ending of a command that was interrupted before hg had begun it. */
export const NOT_BEGUN: Ending = { exitCode: null, signal: "SIGTERM" };

/** Why we ended a command: an error of the caller's own, or words for ours. */
export type Interruption = ({ readonly error: unknown } | { readonly because: string }) & {
  /** Whether the command's result still counts, if hg had finished it well anyway. */
  readonly sparesSuccess?: boolean;
};

/** Turns a stream into UTF-8, where hg doesn't print that. */
export interface Converter {
  next(piece: Buffer): Buffer;
  end(): Buffer;
  /** For a text that stands alone. */
  whole(bytes: Buffer): Buffer;
}

export class Caller {
  interruption: Interruption | undefined;
  /** Set by whatever runs the command, for as long as it does. */
  onInterrupt: (() => void) | undefined;
  /** Hears that the caller's own code is about to run, which may wait for other commands. */
  onCallback: (() => void) | undefined;
  /** What an error should add about how the command was run. */
  remark: string | undefined;
  /** The questions that hg has asked, which are in its output too. */
  readonly questions = new Set<string>();
  /** While the caller is busy with earlier output. hg shouldn't be read meanwhile. */
  backlog: Promise<void> | undefined;

  readonly #streams: Record<Stream, { kept: KeptOutput; mask: Masking; text: StringDecoder }>;
  readonly #converters: Record<Stream, Converter | undefined>;
  /** A server's events belong to the task that started it, but the callbacks are this task's. */
  readonly #task = new AsyncResource("hgkit.hg");
  readonly #waits = new Set<(nothing: undefined) => void>();
  #answersPrompts = true;
  #dropPrompt: ((nothing: undefined) => void) | undefined;

  constructor(
    readonly options: HgOptions<never>,
    readonly input: Input | undefined,
    args: readonly string[] = [],
    newConverter?: () => Converter,
  ) {
    const wantsBytes = (options as HgOptions<string | Buffer>).encoding === "buffer";
    this.#converters = {
      stdout: wantsBytes ? undefined : newConverter?.(),
      stderr: newConverter?.(),
    };
    const stream = (passwords: Buffer[]) => ({
      kept: new KeptOutput(!!options.onOutput),
      mask: new Masking(passwords),
      text: new StringDecoder(),
    });
    // A server may quote a URL in its refusal. Nobody asked us to change the command's own output.
    this.#streams = { stdout: stream([]), stderr: stream(passwordsInUrls(args)) };
  }

  interrupt(interruption: Interruption): undefined {
    if (this.interruption) return;
    this.interruption = interruption;
    for (const stop of this.#waits) stop(undefined);
    this.onInterrupt?.();
  }

  hear(stream: Stream, bytes: Buffer): void {
    this.#pass(
      stream,
      this.#streams[stream].mask.next(this.#converters[stream]?.next(bytes) ?? bytes),
    );
  }

  /** A text of hg's that stands alone, such as a question. */
  read(bytes: Buffer): string {
    return String(this.#converters.stderr?.whole(bytes) ?? bytes);
  }

  progress(step: HgProgress): void {
    if (!this.options.onProgress) return;
    const item = this.#streams.stdout.mask.whole(step.item);
    this.#tell(() => this.options.onProgress?.({ ...step, item }));
  }

  /** Gives the line to answer with, if there is an answer. */
  async ask(prompt: HgPrompt): Promise<Buffer | undefined> {
    await this.backlog;
    const question = this.#streams.stdout.mask.whole(prompt.question);
    this.questions.add(question);
    const asking = async () => this.options.onPrompt?.({ ...prompt, question });
    if (!this.#answersPrompts) return undefined;
    const dropped = new Promise<undefined>((resolve) => {
      this.#dropPrompt = resolve;
    });
    const given = await this.waitFor(Promise.race([dropped, this.#runCallback(asking)]));
    if (given === undefined || given === null) return undefined;
    const answer = Buffer.from(String(given).replace(/\r?\n$/, ""));
    if (prompt.password) for (const { mask } of Object.values(this.#streams)) mask.add(answer);
    if (answer.includes("\n")) return this.interrupt({ because: "an answer must be one line" });
    return Buffer.concat([answer, Buffer.from("\n")]);
  }

  /** Hides each password that stderr would hide. */
  masked(text: string): string {
    return this.#streams.stderr.mask.whole(text);
  }

  /** An open prompt, and each later one, is answered as by `undefined`. */
  stopAnswering(): void {
    this.#answersPrompts = false;
    this.#dropPrompt?.(undefined);
  }

  /** Waits for the caller's own work. Its failure ends the command, and an end stops the wait. */
  waitFor<T>(work: PromiseLike<T>): Promise<T | undefined> {
    return new Promise((resolve) => {
      if (this.interruption) resolve(undefined);
      this.#waits.add(resolve);
      Promise.resolve(work)
        .then(resolve, (error: unknown) => this.interrupt({ error }))
        .finally(() => this.#waits.delete(resolve));
    });
  }

  /** Call once hg has ended. */
  async finish(): Promise<{ stdout: Bytes; stderr: Bytes; truncated: boolean }> {
    const { stdout, stderr } = this.#streams;
    for (const stream of ["stdout", "stderr"] as const) {
      const [{ mask }, rest] = [this.#streams[stream], this.#converters[stream]?.end()];
      if (rest) this.#pass(stream, mask.next(rest));
      this.#pass(stream, mask.end(), true);
    }
    await this.backlog;
    const output = { stdout: stdout.kept.bytes(), stderr: stderr.kept.bytes() };
    return { ...output, truncated: stdout.kept.isTruncated || stderr.kept.isTruncated };
  }

  #pass(stream: Stream, bytes: Buffer, isLast = false): void {
    const { kept, text } = this.#streams[stream];
    const { onOutput, encoding } = this.options as HgOptions<string | Buffer>;
    if (!kept.add(bytes))
      this.interrupt({ because: `it printed more than ${MAX_OUTPUT} bytes; use onOutput` });
    if (!onOutput) return;
    const decoded = () => (isLast ? text.end(bytes) : text.write(bytes));
    const chunk = encoding === "buffer" ? bytes : decoded();
    if (chunk.length > 0) this.#tell(() => onOutput(chunk, stream));
  }

  #runCallback<T>(callback: () => T): T {
    this.onCallback?.();
    return this.#task.runInAsyncScope(callback);
  }

  /** Calls back in order, each time after the one before has finished. */
  #tell(callback: () => unknown): void {
    const call = () => {
      try {
        const outcome = this.interruption ? undefined : this.#runCallback(callback);
        return isThenable(outcome) ? this.waitFor(outcome) : undefined;
      } catch (error) {
        return this.interrupt({ error });
      }
    };
    const backlog = (this.backlog ? this.backlog.then(call) : call())?.then(() => {
      if (this.backlog === backlog) this.backlog = undefined;
    });
    this.backlog = backlog;
  }
}

function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === "function";
}
