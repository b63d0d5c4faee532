import { Readable } from "node:stream";
import { ignore } from "@hgkit/system";
import { ByteReader } from "./byte-reader.ts";
import type { HgOptions } from "./options.ts";

type Source = NonNullable<HgOptions["input"]>;

export function isInput(value: unknown): value is Source {
  return (
    typeof value === "string" || ArrayBuffer.isView(value) || Symbol.asyncIterator in Object(value)
  );
}

/** A command's input. Make it at once: a stream may fail while the command waits for its turn. */
export class Input extends ByteReader {
  /** All of it, unless it is a stream. */
  readonly whole: Buffer | undefined;
  readonly #close: () => void;

  constructor(source: Source) {
    const isWhole = typeof source === "string" || ArrayBuffer.isView(source);
    const given = isWhole ? [asBuffer(source)] : source;
    const pieces = piecesOf(given);
    super(pieces);
    this.whole = isWhole ? (given as Buffer[])[0] : undefined;
    // The error comes again when the stream is read.
    if (source instanceof Readable) source.on("error", ignore);
    this.#close = () => {
      if (source instanceof Readable) source.destroy();
      pieces.return(undefined).catch(ignore);
    };
  }

  close(): void {
    this.#close();
  }
}

type Piece = string | Uint8Array;

async function* piecesOf(source: Iterable<Piece> | AsyncIterable<Piece>): AsyncGenerator<Buffer> {
  for await (const piece of source) yield asBuffer(piece);
}

function asBuffer(piece: Piece): Buffer {
  if (typeof piece === "string") return Buffer.from(piece);
  return Buffer.from(piece.buffer, piece.byteOffset, piece.byteLength);
}
