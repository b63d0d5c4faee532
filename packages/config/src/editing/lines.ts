import { type Decoded, encode, splitLines } from "../syntax/decode.ts";

/**
 * A file as lines that can be changed without disturbing any other byte. They are held undecoded,
 * one character for each code unit, so even bytes that no encoding explains come back as they were.
 */
export class RawLines {
  readonly lines: string[];
  /** The file's usual line end. */
  readonly newline: string;
  readonly #mark: Uint8Array;
  readonly #encoding: string;
  readonly #path: string;

  constructor(
    bytes: Uint8Array,
    { encoding, markBytes }: Decoded,
    path: string,
    defaultNewline: string,
  ) {
    this.#encoding = encoding;
    this.#path = path;
    this.#mark = bytes.subarray(0, markBytes);
    const raw = this.#toRaw(Buffer.from(bytes.subarray(markBytes)));
    this.lines = splitLines(raw);
    this.newline = /\r\n|\r|\n/.exec(raw)?.[0] ?? defaultNewline;
  }

  /** New text in the form of `lines`, its line ends the file's. */
  raw(text: string): string {
    return this.#toRaw(encode(text.replaceAll("\n", this.newline), this.#encoding, this.#path));
  }

  bytes(): Uint8Array {
    const raw = this.lines.join("");
    const body = this.#isWide
      ? encode(raw, this.#encoding, this.#path)
      : Buffer.from(raw, "latin1");
    return Buffer.concat([this.#mark, body]);
  }

  get #isWide(): boolean {
    return this.#encoding === "utf-16le" || this.#encoding === "utf-16be";
  }

  #toRaw(bytes: Buffer): string {
    if (!this.#isWide) return bytes.toString("latin1");
    return (this.#encoding === "utf-16be" ? bytes.swap16() : bytes).toString("utf16le");
  }
}
