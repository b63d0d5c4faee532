import { unescape as decoded } from "node:querystring";

const MASK = "***";

/** Each as it is written, and as hg sends it. */
export function passwordsInUrls(args: readonly string[]): Buffer[] {
  const written = args.flatMap((arg) => /\w:\/\/[^/:@\s]*:([^/\s]+)@/.exec(arg)?.[1] ?? []);
  return written.flatMap((each) => [each, decoded(each)]).map((each) => Buffer.from(each));
}

/** Hides passwords in a stream, even one that is split between two pieces. */
export class Masking {
  /** One character for each byte, as are the passwords. */
  #heldBack = "";

  readonly passwords: string[] = [];

  constructor(known: Buffer[]) {
    for (const password of known) this.add(password);
  }

  add(password: Buffer): void {
    if (password.length > 0) this.passwords.push(password.toString("latin1"));
  }

  /** Keeps back an end that may be the start of a password. */
  next(piece: Buffer): Buffer {
    if (this.passwords.length === 0) return piece;
    const text = this.#hide(this.#heldBack + piece.toString("latin1"));
    const longest = Math.max(...this.passwords.map(({ length }) => length));
    let cut = Math.max(0, text.length - longest + 1);
    while (cut < text.length && !this.passwords.some((each) => each.startsWith(text.slice(cut))))
      cut++;
    this.#heldBack = text.slice(cut);
    return Buffer.from(text.slice(0, cut), "latin1");
  }

  end(): Buffer {
    return Buffer.from(this.#heldBack, "latin1");
  }

  /** For a text that stands alone. */
  whole(text: string): string {
    return Buffer.from(this.#hide(Buffer.from(text).toString("latin1")), "latin1").toString();
  }

  #hide(text: string): string {
    const longestFirst = this.passwords.toSorted((one, other) => other.length - one.length);
    return longestFirst.reduce((rest, password) => rest.replaceAll(password, MASK), text);
  }
}
