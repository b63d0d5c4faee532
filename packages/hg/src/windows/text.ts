/**
 * Turns what hg prints on Windows into UTF-8. Names and messages are in the encoding of `restart/text.py`.
 * A file's own lines, and JSON, are usually UTF-8 already.
 */

import { isAscii, isUtf8 } from "node:buffer";

export type DecodeAnsi = (bytes: Uint8Array) => string;

/** For a template: makes a file's name UTF-8, as it is on other systems. */
export const NAME_AS_UTF8 = process.platform === "win32" ? "|utf8" : "";

const LINE_FEED = 10;

export class WindowsText {
  /** An unfinished line, which can't be judged yet. */
  #heldBack: Buffer[] = [];

  constructor(readonly decodeAnsi: DecodeAnsi) {}

  next(piece: Buffer): Buffer {
    if (this.#heldBack.length === 0 && isAscii(piece)) return piece;
    const end = piece.lastIndexOf(LINE_FEED) + 1;
    const lines =
      end > 0
        ? Buffer.concat([...this.#heldBack.splice(0), piece.subarray(0, end)])
        : Buffer.alloc(0);
    if (end < piece.length) this.#heldBack.push(piece.subarray(end));
    return this.whole(lines);
  }

  end(): Buffer {
    return this.whole(Buffer.concat(this.#heldBack.splice(0)));
  }

  /** For a text that stands alone. A template may part its fields with NUL. */
  whole(bytes: Buffer): Buffer {
    const convert = (line: string) => this.#convert(Buffer.from(line, "latin1")).toString("latin1");
    return Buffer.from(bytes.toString("latin1").replace(/[^\n\0]+/g, convert), "latin1");
  }

  #convert(line: Buffer): Buffer {
    if (isAscii(line) || (isUtf8(line) && !this.#isUtf8ByChance(line))) return line;
    const parts = line.toString("latin1").split(/\xff\xfe(0[\da-f]{5}|10[\da-f]{4})/);
    const decode = (part: string, place: number) =>
      place % 2
        ? String.fromCodePoint(Number.parseInt(part, 16))
        : this.decodeAnsi(Buffer.from(part, "latin1"));
    return Buffer.from(parts.map(decode).join(""));
  }

  /** A double-byte character, as in GBK, can pass for a two-byte one of UTF-8. */
  #isUtf8ByChance(line: Buffer): boolean {
    if (/[^\0-\u07ff]/.test(line.toString())) return false;
    const text = this.decodeAnsi(line);
    return text.length === line.toString().length && !text.includes("\ufffd");
  }
}
