/**
 * A changeset's text: manifest node, user, `TIME OFFSET EXTRAS`, files, an empty line, description.
 */
import { decodeRaw, decodeRawPath } from "./text.ts";

const ESCAPES: Record<string, string> = {
  "0": "\0",
  a: "\x07",
  b: "\b",
  f: "\f",
  n: "\n",
  r: "\r",
  t: "\t",
  v: "\v",
  "\\": "\\",
  "'": "'",
  '"': '"',
};

export class ChangesetText {
  readonly #raw: string;
  readonly #userAt: number;
  readonly #timeAt: number;
  /** The line end before the files. */
  readonly #filesAt: number;

  constructor(text: Buffer) {
    const raw = text.toString("latin1") || `${"0".repeat(40)}\n\n0 0\n\n`;
    this.#raw = raw;
    this.#userAt = raw.indexOf("\n") + 1;
    this.#timeAt = raw.indexOf("\n", this.#userAt) + 1;
    this.#filesAt = raw.indexOf("\n", this.#timeAt);
  }

  get isWellFormed(): boolean {
    return this.#timeAt > 0 && this.#filesAt > 0 && this.#raw.includes("\n\n", this.#filesAt);
  }

  get manifest(): string {
    return this.#raw.slice(0, this.#userAt - 1);
  }

  get user(): string {
    return decodeRaw(this.#raw.slice(this.#userAt, this.#timeAt - 1));
  }

  /** Old changesets can hold a fractional time, or an offset that is no number. */
  get time(): { seconds: number; offset: number } {
    const [seconds, offset = ""] = this.#timeLine.split(" ", 2);
    return { seconds: Number(seconds), offset: /^[+-]?\d+$/.test(offset) ? Number(offset) + 0 : 0 };
  }

  get extras(): Map<string, string> {
    const line = this.#timeLine;
    const start = line.indexOf(" ", line.indexOf(" ") + 1 || line.length);
    const extras = new Map([["branch", "default"]]);
    for (const escaped of start < 0 ? [] : line.slice(start + 1).split("\0")) {
      const item = escaped.includes("\\") ? unescaped(escaped) : escaped;
      const colon = item.indexOf(":");
      if (colon >= 0) extras.set(decodeRaw(item.slice(0, colon)), decodeRaw(item.slice(colon + 1)));
    }
    return extras;
  }

  get files(): string[] {
    const end = this.#raw.indexOf("\n\n", this.#filesAt);
    return end === this.#filesAt
      ? []
      : this.#raw
          .slice(this.#filesAt + 1, end)
          .split("\n")
          .map(decodeRawPath);
  }

  get description(): string {
    return decodeRaw(this.#raw.slice(this.#raw.indexOf("\n\n", this.#filesAt) + 2));
  }

  get #timeLine(): string {
    return this.#raw.slice(this.#timeAt, this.#filesAt);
  }
}

/** Today's hg writes four escapes. An old one wrote all of Python's. */
function unescaped(text: string): string {
  return text.replace(
    /\\(?:x([\da-fA-F]{2})|([1-7][0-7]{0,2})|(.))/gs,
    (whole, hex, octal, letter) => {
      if (letter !== undefined) return ESCAPES[letter] ?? whole;
      return String.fromCharCode(hex ? Number.parseInt(hex, 16) : Number.parseInt(octal, 8) & 0xff);
    },
  );
}
