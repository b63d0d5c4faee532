/** Turns what hg prints on Windows into UTF-8. Each word is in that already, or in the code page. */

import { isAscii, isUtf8 } from "node:buffer";
import { IS_WINDOWS } from "../launch/windows.ts";

export type DecodeAnsi = (bytes: Uint8Array) => string;

/** For a template: makes a file's name UTF-8, as it is on other systems. */
export const NAME_AS_UTF8 = IS_WINDOWS ? "|hgkitpath" : "";

const LINE_FEED = 10;
/** A sign such as `|` may be the second byte of a character, so it stays with the word before it. */
const WORD = /[\x80-\xff][A-Za-z\x80-\xff]*(?:\\\\|[\x40-\x7f])?/g;
/** How hg's JSON writes a byte that isn't UTF-8. */
const BYTE_IN_JSON = /\xed[\xb2\xb3][\x80-\xbf]/g;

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

  /** For a text that stands alone. */
  whole(bytes: Buffer): Buffer {
    const converted = bytes.toString("latin1").replace(WORD, (word) => this.#convert(word));
    return Buffer.from(converted, "latin1");
  }

  /** Both texts have a character for each byte. */
  #convert(word: string): string {
    if (isUtf8(Buffer.from(word, "latin1"))) return word;
    const asByte = (three: string) =>
      String.fromCharCode(((three.charCodeAt(1) & 3) << 6) | (three.charCodeAt(2) & 63));
    const bytes = word.replace(BYTE_IN_JSON, asByte);
    const decode = (raw: string) => this.decodeAnsi(Buffer.from(raw, "latin1"));
    // JSON doubles a backslash even where it is the second byte of a character.
    const undoubled = bytes !== word && bytes.endsWith("\\\\") && decode(bytes.slice(0, -1));
    const text = undoubled && !undoubled.endsWith("\\") ? undoubled : decode(bytes);
    return Buffer.from(text).toString("latin1");
  }
}
