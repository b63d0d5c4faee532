const LINE_FEED = 10;

/** Takes bytes from a source in the sizes that are asked for. Each call gives none at the end. */
export class ByteReader {
  readonly #source: AsyncIterator<Buffer> | Iterator<Buffer>;
  /** The pieces that have been put back. The last is read first. */
  readonly #unread: Buffer[] = [];

  constructor(source: AsyncIterator<Buffer> | Iterator<Buffer>) {
    this.#source = source;
  }

  /** As many as are at hand, up to `limit`. */
  async some(limit = Infinity): Promise<Buffer> {
    for (;;) {
      const unread = this.#unread.pop();
      const { done, value } = unread ? { done: false, value: unread } : await this.#source.next();
      if (done) return Buffer.alloc(0);
      this.putBack(value.subarray(limit));
      if (value.length > 0) return value.subarray(0, limit);
    }
  }

  /** Fewer only at the end. */
  exactly(count: number): Promise<Buffer> {
    return this.#upTo(count, () => 0);
  }

  /** With its line feed, unless `limit` or the end comes first. */
  line(limit: number): Promise<Buffer> {
    return this.#upTo(limit, (piece) => piece.indexOf(LINE_FEED) + 1);
  }

  /** `endIn` gives how much of a piece completes the answer, or 0 if more is wanted. */
  async #upTo(limit: number, endIn: (piece: Buffer) => number): Promise<Buffer> {
    const pieces: Buffer[] = [];
    for (let wanted = limit; wanted > 0; ) {
      const piece = await this.some(wanted);
      const end = endIn(piece);
      pieces.push(end ? piece.subarray(0, end) : piece);
      if (end) this.putBack(piece.subarray(end));
      wanted = end || piece.length === 0 ? 0 : wanted - piece.length;
    }
    return Buffer.concat(pieces);
  }

  /** Makes these the next bytes to be read. */
  putBack(bytes: Buffer): void {
    if (bytes.length > 0) this.#unread.push(bytes);
  }
}
