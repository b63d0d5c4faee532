/** Unpacks a revlog's chunks. Failures are plain errors, to which `Revlog` adds the file's name. */
import { inflateSync } from "node:zlib";
import { Decompress } from "fzstd";

const ZLIB = 0x78;
const ZSTD = 0x28;
const PLAIN = 0x75;
/** What zstd's highest level may ask for, however short the text. */
const LARGEST_WINDOW = 2 ** 27;
const ONE_SEGMENT = 0x20;

export function unpack(chunk: Buffer, limit: number): Buffer {
  const [form = 0] = chunk;
  if (form === 0) return chunk;
  if (form === PLAIN) return chunk.subarray(1);
  if (form === ZSTD) return unpackZstd(chunk, limit);
  if (form !== ZLIB) throw new Error(`its data starts with the unknown byte ${form}`);
  try {
    const chunkSize = Math.max(64, Math.min(chunk.length * 4, 65_536));
    return inflateSync(chunk, { chunkSize, maxOutputLength: limit + 1 });
  } catch (error) {
    throw (error as { code?: string }).code === "ERR_BUFFER_TOO_LARGE" ? tooLong(limit) : error;
  }
}

function unpackZstd(chunk: Buffer, limit: number): Buffer {
  const isOneSegment = chunk.readUInt8(4) & ONE_SEGMENT;
  const window = isOneSegment ? sizeOf(chunk) : 2 ** (10 + (chunk.readUInt8(5) >> 3));
  if (window > Math.max(isOneSegment ? 0 : LARGEST_WINDOW, limit)) throw tooLong(limit);
  const blocks: Uint8Array[] = [];
  let length = 0;
  new Decompress((block) => {
    length += block.length;
    // Each block costs a shift of the whole window, so a crowd of tiny ones is refused as well.
    if (length > limit || blocks.push(block) > 16 + length / 1024) throw tooLong(limit);
  }).push(window > 2 * limit ? withWindowFor(limit, chunk) : chunk, true);
  const [first] = blocks;
  return first?.length === length
    ? Buffer.from(first.buffer, first.byteOffset, length)
    : Buffer.concat(blocks);
}

/**
 * The decoder allocates the window that a frame asks for, but no text refers back past its own
 * start.
 */
function withWindowFor(length: number, frame: Buffer): Buffer {
  const exponent = Math.max(17, Math.ceil(Math.log2(length)));
  return Buffer.from(frame).fill((exponent - 10) << 3, 5, 6);
}

/** A frame of one segment gives its text's size, in place of a window. */
function sizeOf(frame: Buffer): number {
  const flags = frame.readUInt8(4);
  const sizeAt = 5 + ((1 << (flags & 3)) >> 1);
  const sizeBytes = 1 << (flags >> 6);
  return sizeBytes === 8
    ? Number(frame.readBigUInt64LE(sizeAt))
    : frame.readUIntLE(sizeAt, sizeBytes);
}

function tooLong(limit: number): Error {
  return new Error(`its data unpacks past its limit of ${limit} bytes`);
}
