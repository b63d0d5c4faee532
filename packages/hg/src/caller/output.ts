import { constants } from "node:buffer";
import type { Bytes } from "./options.ts";

/** The longest text that Node can hold, which is 24 bytes short of 512 MiB. */
export const MAX_OUTPUT = constants.MAX_STRING_LENGTH;
const KEPT_WHILE_STREAMING = 16 * 2 ** 20;

/** What is kept of one stream for the result. */
export class KeptOutput {
  isTruncated = false;
  #pieces: Buffer[] = [];
  #size = 0;

  constructor(readonly isStreamed: boolean) {}

  /** False if that is more than can be kept. */
  add(piece: Buffer): boolean {
    this.#pieces.push(piece);
    this.#size += piece.length;
    if (this.#size > (this.isStreamed ? 2 * KEPT_WHILE_STREAMING : MAX_OUTPUT)) {
      this.#keepEnd();
      return this.isStreamed;
    }
    return true;
  }

  bytes(): Bytes {
    if (this.isStreamed && this.#size > KEPT_WHILE_STREAMING) this.#keepEnd();
    return Buffer.concat(this.#pieces);
  }

  #keepEnd(): void {
    let first = 0;
    for (const piece of this.#pieces) {
      if (this.#size - piece.length < KEPT_WHILE_STREAMING) break;
      this.#size -= piece.length;
      first++;
    }
    const [oldest = Buffer.alloc(0), ...others] = this.#pieces.slice(first);
    this.#pieces = [oldest.subarray(this.#size - KEPT_WHILE_STREAMING), ...others];
    this.#size = KEPT_WHILE_STREAMING;
    this.isTruncated = true;
  }
}
