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
  readonly #close: () => void;

  constructor(source: Source) {
    const pieces = piecesOf(source);
    super(pieces);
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

async function* piecesOf(source: Source): AsyncGenerator<Buffer> {
  const isWhole = typeof source === "string" || ArrayBuffer.isView(source);
  for await (const piece of isWhole ? [source] : source) {
    yield typeof piece === "string"
      ? Buffer.from(piece)
      : Buffer.from(piece.buffer, piece.byteOffset, piece.byteLength);
  }
}
