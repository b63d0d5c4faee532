/** With `ui.message-output=channel`, hg sends each message as a CBOR map, and then its text. */

import { decodeFirst } from "cborg";
import type { Stream } from "../caller/caller.ts";
import type { HgProgress, HgPrompt } from "../caller/options.ts";

export const MESSAGE_FLAGS = [
  ["--config", "ui.message-output=channel"],
  ["--config", "cmdserver.message-encodings=cbor"],
].flat();

export interface Message {
  /** What an hg of its own would print, and where. */
  readonly text: Buffer;
  readonly stream: Stream;
  readonly progress?: HgProgress;
  readonly prompt?: HgPrompt;
}

export function parseMessage(frame: Buffer, read: (bytes: Buffer) => string): Message {
  // Under Jest, a Buffer is no instance of the `Uint8Array` that cborg knows.
  const copy = new Uint8Array(frame);
  const [map] = decodeFirst(copy, { useMaps: true }) as [Map<Uint8Array, unknown>, unknown];
  const fields = new Map(Array.from(map, ([name, value]) => [String(Buffer.from(name)), value]));
  const bytes = (name: string) => {
    const value = fields.get(name);
    return value instanceof Uint8Array ? Buffer.from(value) : undefined;
  };
  const words = (name: string) => read(bytes(name) ?? Buffer.alloc(0));
  const number = (name: string) => (fields.get(name) == null ? null : Number(fields.get(name)));

  const type = words("type");
  const password = fields.get("password") === true;
  const stream = type === "warning" || type === "error" || password ? "stderr" : "stdout";
  const printed = { text: bytes("data") ?? Buffer.alloc(0), stream } as const;
  if (type === "prompt") {
    const question = words("data").trim();
    const pairs = fields.get("choices") as Uint8Array[][] | undefined;
    const choices = pairs?.map((pair) => {
      const [answer = "", label = ""] = pair.map((each) => read(Buffer.from(each)).trim());
      return { answer, label };
    });
    const more = { ...(choices && { choices }), ...(fields.has("url") && { url: words("url") }) };
    return {
      ...printed,
      prompt: { question, password, default: words("default") || null, ...more },
    };
  }
  const position = number("pos");
  // With no position, the topic is finished.
  if (type !== "progress" || position === null) return printed;
  const [topic, unit, item] = [words("topic"), words("unit"), words("item")];
  return { ...printed, progress: { topic, position, total: number("total"), unit, item } };
}
