/** Reads the parents and nodes in `00changelog.i`. */
import { RepositoryDamagedError, RepositoryFormatError } from "../disk/errors.ts";
import type { RepositoryFileSystem } from "../disk/file-system.ts";
import { type Entries, NODE_WORDS } from "./entries.ts";
import { AT, ENTRY_BYTES, GENERAL_DELTA, INLINE } from "./format.ts";

const { chunkLength: CHUNK_LENGTH, textLength: TEXT_LENGTH, p1: P1, p2: P2, node: NODE } = AT;
/** Of the 6-byte data offset we use the low four. */
const OFFSET = AT.offset + 2;

const MAX_OVERHEAD = 1024;
const OTHER_VERSIONS: Record<number, string> = {
  0: "revlog v0",
  57005: "revlog v2",
  54093: "changelog v2",
};
const BLOCK_BYTES = 1024 * ENTRY_BYTES;

/** An open index. Writers take no notice of us, so it may grow or shrink at any moment. */
export class IndexFile {
  /** Whether each entry is followed by its data, as in a small repository. */
  readonly isInline: boolean;
  readonly #fs: RepositoryFileSystem;
  readonly #fd: number;
  readonly #path: string;
  readonly #block = new DataView(new ArrayBuffer(BLOCK_BYTES));
  #blockStart = 0;
  #blockEnd = 0;

  constructor(fs: RepositoryFileSystem, fd: number, path: string) {
    this.#fs = fs;
    this.#fd = fd;
    this.#path = path;
    this.isInline = this.#fetch(0, ENTRY_BYTES) >= 4 && this.#readHeader();
  }

  /** Adds the entries that follow those already in `entries`, which for an inline index is none. */
  readInto(entries: Entries): void {
    const size = Number(this.#fs.fstatSync(this.#fd).size);
    const block = this.#block;
    entries.reserve(Math.floor(size / ENTRY_BYTES));
    // An entry that isn't all there yet is a writer at work.
    let position = entries.count * ENTRY_BYTES;
    while (position + ENTRY_BYTES <= size) {
      const at = this.#locate(position, BLOCK_BYTES);
      if (at < 0) return;
      const chunkLength = block.getInt32(at + CHUNK_LENGTH);
      if (chunkLength < 0) throw this.#corrupt(entries.count, "its length is negative");
      if (this.isInline) {
        const offset = entries.count === 0 ? 0 : block.getUint32(at + OFFSET);
        if (offset !== position - entries.count * ENTRY_BYTES) {
          throw this.#corrupt(entries.count, "it isn't where its offset says");
        }
        position += chunkLength;
        // A chunk that runs past the end is still being written only if its text is that long.
        if (
          position + ENTRY_BYTES > size &&
          chunkLength > block.getInt32(at + TEXT_LENGTH) + MAX_OVERHEAD
        ) {
          throw this.#corrupt(entries.count, "its length is impossible");
        }
      }
      position += ENTRY_BYTES;
      if (position <= size) this.#append(entries, at);
    }
    entries.isCutShort = position !== size;
  }

  /** Whether the file still has these revisions as `entries` does. Not for an inline index. */
  matches(entries: Entries, from: number, to: number): boolean {
    const block = this.#block;
    for (let rev = from; rev < to; rev++) {
      const at = this.#locate(rev * ENTRY_BYTES, Math.min((to - rev) * ENTRY_BYTES, BLOCK_BYTES));
      if (at < 0) return false;
      if (block.getInt32(at + P1) !== entries.p1[rev]) return false;
      if (block.getInt32(at + P2) !== entries.p2[rev]) return false;
      for (let word = 0; word < NODE_WORDS; word++) {
        if (block.getUint32(at + NODE + word * 4) !== entries.nodes[rev * NODE_WORDS + word])
          return false;
      }
    }
    return true;
  }

  #append(entries: Entries, at: number): void {
    const block = this.#block;
    const rev = entries.count;
    const p1 = block.getInt32(at + P1);
    const p2 = block.getInt32(at + P2);
    if (p1 < -1 || p1 >= rev || p2 < -1 || p2 >= rev) {
      throw this.#corrupt(rev, `its parents are ${p1} and ${p2}`);
    }
    let anyBits = 0;
    for (let word = 0; word < NODE_WORDS; word++) {
      const bits = block.getInt32(at + NODE + word * 4);
      entries.nodes[rev * NODE_WORDS + word] = bits;
      anyBits |= bits;
    }
    if (anyBits === 0) throw this.#corrupt(rev, "its node is all zeros");
    entries.p1[rev] = p1;
    entries.p2[rev] = p2;
    entries.count++;
  }

  /**
   * Where the entry at a file position is in the block, reading ahead if need be; -1 past the end.
   */
  #locate(position: number, readAhead: number): number {
    const isFetched = position >= this.#blockStart && position + ENTRY_BYTES <= this.#blockEnd;
    if (isFetched) return position - this.#blockStart;
    return this.#fetch(position, readAhead) >= ENTRY_BYTES ? 0 : -1;
  }

  #fetch(position: number, length: number): number {
    const count = this.#fs.readSync(
      this.#fd,
      new Uint8Array(this.#block.buffer),
      0,
      length,
      position,
    );
    this.#blockStart = position;
    this.#blockEnd = position + count;
    return count;
  }

  #readHeader(): boolean {
    const flags = this.#block.getUint16(0);
    const version = this.#block.getUint16(2);
    if (version === 1 && (flags & ~(INLINE | GENERAL_DELTA)) === 0) return (flags & INLINE) !== 0;
    const format = OTHER_VERSIONS[version] ?? `revlog version ${version} with flags ${flags}`;
    const message = `${this.#path} is corrupt, or in a format that hgkit doesn't read: ${format}`;
    throw new RepositoryFormatError(message, this.#path);
  }

  #corrupt(rev: number, problem: string): RepositoryDamagedError {
    const message = `${this.#path} is corrupt at revision ${rev}: ${problem}; run: hg verify`;
    return new RepositoryDamagedError(message, this.#path);
  }
}
