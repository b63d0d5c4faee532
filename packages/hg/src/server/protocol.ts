/**
 * hg's command server protocol. The server sends frames: a channel's letter, a 32-bit length, and
 * that many bytes. On the two input channels no bytes follow, and the length is how many it wants.
 */

import type { Writable } from "node:stream";
import { ByteReader } from "../caller/byte-reader.ts";
import type { Caller } from "../caller/caller.ts";
import type { HgPrompt } from "../caller/options.ts";
import type { Command } from "../process/command.ts";
import { parseMessage } from "./messages.ts";

const HEADER_SIZE = 5;
/** All that a program may print before its greeting, and still pass for hg. */
const MAX_BEFORE_GREETING = 65_536;
const GREETING = /o\0\0(..)capabilities: ([^\n]*)\n/s;
const LOADED = "\0hgkit: loaded\0";

/** With our extension, or as hg ships it. */
export type Kind = "extended" | "plain";

/** Of what a server printed as it started, the part that it won't print again for each command. */
export function untilLoaded(printed: Buffer): Buffer {
  const end = printed.indexOf(LOADED);
  return end < 0 ? printed : printed.subarray(0, end);
}

/** Gives what was printed before the greeting. Undefined if there is none, or it is of another kind. */
export async function readGreeting(output: ByteReader, kind: Kind): Promise<Buffer | undefined> {
  for (let said = ""; said.length < MAX_BEFORE_GREETING; ) {
    const line = await output.line(MAX_BEFORE_GREETING);
    if (line.length === 0) return undefined;
    said += line.toString("latin1");
    const found = GREETING.exec(said);
    if (!found) continue;
    const [start, size = "", capabilities = ""] = found;
    await output.exactly(HEADER_SIZE + Buffer.from(size, "latin1").readUInt16BE() - start.length);
    if (kind === "extended" && !capabilities.split(" ").includes("hgkit-run")) return undefined;
    return Buffer.from(said.slice(0, found.index), "latin1");
  }
  return undefined;
}

export class Exchange {
  /** The latest message, if it was a question. */
  #prompt: HgPrompt | undefined;
  #answerFrames: Buffer[] | undefined;
  /** hg takes a long answer in several pieces. */
  #answer = new ByteReader([].values());

  constructor(
    readonly input: Writable,
    readonly output: ByteReader,
    readonly caller: Caller,
  ) {}

  /** The extension's `run` says what the header's fields do. */
  send(command: Command, kind: Kind): void {
    const { start, pointer, env, typed } = command;
    this.#answerFrames = typed?.frames;
    const { input, options } = this.caller;
    const args = sized(Buffer.from([...pointer, ...command.args()].join("\0")));
    if (kind === "plain") {
      this.input.write(Buffer.concat([Buffer.from("runcommand\n"), args]));
      return;
    }
    const header = JSON.stringify({
      keepsRepository: command.isQuestion && !start.folder,
      usersChgSocket: env.CHGSOCKNAME ?? null,
      variables: start.variables ?? {},
      firstOnPath: start.folder ?? null,
      forCompanion: start.folder ?? null,
      streamsInput: !!input && !input.whole,
      asks: !!options.onPrompt,
      question: typed ? { name: typed.name, terms: typed.terms } : null,
    });
    const whole = input?.whole ?? Buffer.alloc(0);
    const parts = [Buffer.from("hgkit-run\n"), sized(Buffer.from(header)), args, sizeOf(whole)];
    this.input.write(Buffer.concat(parts));
    if (whole.length > 0) this.input.write(whole);
  }

  /** Serves hg until the next frame on the result channel. Undefined if the server ends first. */
  async nextResult(): Promise<Buffer | undefined> {
    for (;;) {
      const header = await this.output.exactly(HEADER_SIZE);
      if (header.length < HEADER_SIZE) return undefined;
      const [channel, size] = [header.toString("latin1", 0, 1), header.readUInt32BE(1)];
      if (channel === "o" || channel === "e") await this.#relay(channel, size);
      // We read on meanwhile, since hg may be ended while it waits.
      else if (channel === "I" || channel === "L") void this.#reply(channel, size);
      else {
        const data = await this.output.exactly(size);
        if (data.length < size) return undefined;
        if (channel === "r") return data;
        if (channel === "a") this.#answerFrames?.push(data);
        if (channel === "m") await this.#onMessage(data);
      }
    }
  }

  async #relay(channel: "o" | "e", size: number): Promise<void> {
    for (let left = size; left > 0; ) {
      const piece = await this.output.some(left);
      if (piece.length === 0) return;
      left -= piece.length;
      this.caller.hear(channel === "o" ? "stdout" : "stderr", piece);
      await this.caller.backlog;
    }
  }

  async #onMessage(frame: Buffer): Promise<void> {
    const { text, stream, progress, prompt } = parseMessage(frame, (bytes) =>
      this.caller.read(bytes),
    );
    this.#prompt = this.caller.options.onPrompt && prompt;
    if (text.length > 0) this.caller.hear(stream, text);
    if (progress) this.caller.progress(progress);
    await this.caller.backlog;
  }

  async #reply(channel: "I" | "L", size: number): Promise<void> {
    const bytes = await this.caller.waitFor(this.#read(channel, size));
    // After a failure hg gets nothing, which it can't take for the end of a whole input.
    if (bytes && !this.caller.interruption) this.input.write(sized(bytes));
  }

  async #read(channel: "I" | "L", size: number): Promise<Buffer> {
    const { input } = this.caller;
    const prompt = this.#prompt;
    this.#prompt = undefined;
    if (prompt) this.#answer.putBack((await this.caller.ask(prompt)) ?? Buffer.alloc(0));
    const answer = await this.#answer.line(size);
    if (prompt || answer.length > 0 || !input) return answer;
    this.caller.onCallback?.();
    return await (channel === "L" ? input.line(size) : input.exactly(size));
  }
}

function sizeOf(bytes: Buffer): Buffer {
  const size = Buffer.alloc(4);
  size.writeUInt32BE(bytes.length);
  return size;
}

const sized = (bytes: Buffer) => Buffer.concat([sizeOf(bytes), bytes]);
