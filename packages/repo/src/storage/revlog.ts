import { RepositoryDamagedError, RepositoryError, RepositoryFormatError } from "../disk/errors.ts";
import type { RepositoryFileSystem } from "../disk/file-system.ts";
import { BlockReader } from "./block-reader.ts";
import { unpack } from "./chunk.ts";
import { applyDeltas } from "./delta.ts";
import { AT, ENTRY_BYTES, GENERAL_DELTA, INLINE, NODE_BYTES } from "./format.ts";
import { sha1 } from "./sha1.ts";

const MIB = 2 ** 20;
const NO_NODE = Buffer.alloc(NODE_BYTES);
/** A narrow clone's stand-in for revisions that it left out, whose text doesn't match its node. */
const ELLIPSIS = 1 << 14;
/** Censored, or stored elsewhere. */
const TEXT_IS_ABSENT = (1 << 15) | (1 << 13);

/** A revlog, from which texts are read. Each is checked against its node. */
export class Revlog {
  readonly length: number;
  readonly #index: BlockReader;
  readonly #data: BlockReader;
  readonly #flags: number;
  /** Where each entry of an inline revlog is. */
  readonly #positions: number[] | undefined;
  #last: { rev: number; text: Buffer } | undefined;

  private constructor(
    index: BlockReader,
    readonly limitMib: number,
    dataPath: string,
  ) {
    this.#index = index;
    const header = index.read(0, 4);
    if (header && header.readUInt16BE(2) !== 1) {
      const message = `${index.path} is corrupt, or in a format that hgkit doesn't read`;
      throw new RepositoryFormatError(message, index.path);
    }
    this.#flags = header?.readUInt16BE(0) ?? INLINE;
    this.#positions = this.#flags & INLINE ? inlinePositions(index) : undefined;
    this.length = this.#positions?.length ?? Math.floor(index.size / ENTRY_BYTES);
    this.#data = this.#positions ? index : new BlockReader(index.fs, dataPath);
  }

  /** `limitMib` is the longest text that it may hold. */
  static open(
    fs: RepositoryFileSystem,
    path: string,
    limitMib: number,
    dataPath = path.replace(/\.i(\.a)?$/, ".d"),
  ): Revlog {
    const index = new BlockReader(fs, path);
    try {
      return new Revlog(index, limitMib, dataPath);
    } catch (error) {
      index.close();
      throw error;
    }
  }

  /** It can be read again afterwards, and then has its last blocks at hand. */
  close(): void {
    this.#index.close();
    this.#data.close();
  }

  node(rev: number): Buffer {
    return rev < 0 ? NO_NODE : this.#entry(rev).subarray(AT.node, AT.node + NODE_BYTES);
  }

  /** The revision of each of these nodes, in one walk from the newest. */
  revsOf(nodes: Iterable<string>): Map<string, number> {
    const missing = new Set(nodes);
    const leads = new Set(Array.from(missing, (node) => Number.parseInt(node.slice(0, 8), 16)));
    const revs = new Map<string, number>();
    for (let rev = this.length - 1; rev >= 0 && missing.size > 0; rev--) {
      const node =
        leads.has(this.#entry(rev).readUInt32BE(AT.node)) && this.node(rev).toString("hex");
      if (node && missing.delete(node)) revs.set(node, rev);
    }
    const [absent] = missing;
    if (absent === undefined) return revs;
    const message = `${this.#index.path} is missing or corrupt: it lacks ${absent.slice(0, 12)}; run: hg verify`;
    throw new RepositoryDamagedError(message, this.#index.path);
  }

  /** `nodeOf` spares a caller that has the nodes at hand from having them read again. */
  text(rev: number, nodeOf = (other: number) => this.node(other)): Buffer {
    try {
      const entry = this.#entry(rev);
      const flags = entry.readUInt16BE(AT.flags);
      if (flags & TEXT_IS_ABSENT) {
        const message = `revision ${rev} of ${this.#index.path} is censored, or stored by lfs`;
        throw new RepositoryFormatError(message, this.#index.path);
      }
      const text = this.#rebuild(rev);
      const parents = [nodeOf(entry.readInt32BE(AT.p1)), nodeOf(entry.readInt32BE(AT.p2))];
      if (
        !(flags & ELLIPSIS) &&
        hashOf(parents, text) !== entry.toString("hex", AT.node, AT.node + NODE_BYTES)
      )
        throw new Error("its text doesn't match its node");
      this.#last = { rev, text };
      return text;
    } catch (cause) {
      if (cause instanceof RepositoryError) throw cause;
      const { path } = this.#data;
      const files = this.#positions ? path : `${path} or ${this.#index.path}`;
      const message = `${files} is corrupt at revision ${rev}: ${(cause as Error).message}; run: hg verify`;
      throw new RepositoryDamagedError(message, path, { cause });
    }
  }

  #rebuild(top: number): Buffer {
    const limit = this.limitMib * MIB;
    const deltas: Buffer[] = [];
    let budget = 2 * limit;
    for (let rev = top; ; ) {
      if (rev === this.#last?.rev) return applyDeltas(this.#last.text, deltas.reverse());
      const entry = this.#entry(rev);
      const [base, length] = [entry.readInt32BE(AT.base), entry.readInt32BE(AT.textLength)];
      if (length > limit) throw new Error(`its text is over the limit of ${this.limitMib} MiB`);
      if (base > rev || base < -1) throw new Error(`its delta base is ${base}`);
      const isFull = base === rev || base === -1;
      const bytes = unpack(
        this.#chunk(rev, entry),
        isFull && length >= 0 ? length : Math.min(limit, budget),
      );
      if (isFull) return applyDeltas(bytes, deltas.reverse());
      budget -= bytes.length;
      if (budget < 0) throw new Error(`its deltas are over the limit of ${2 * this.limitMib} MiB`);
      deltas.push(bytes);
      rev = this.#flags & GENERAL_DELTA ? base : rev - 1;
    }
  }

  #chunk(rev: number, entry: Buffer): Buffer {
    const inline = this.#positions?.[rev];
    const offset = rev === 0 ? 0 : entry.readUIntBE(AT.offset, 6);
    const start = inline === undefined ? offset : inline + ENTRY_BYTES;
    const chunk = this.#data.read(start, entry.readUInt32BE(AT.chunkLength));
    if (!chunk) throw new Error("its data is cut short");
    return chunk;
  }

  #entry(rev: number): Buffer {
    const position = this.#positions ? this.#positions[rev] : rev * ENTRY_BYTES;
    const entry =
      position !== undefined && position >= 0 && this.#index.read(position, ENTRY_BYTES);
    if (entry) return entry;
    const { path } = this.#index;
    throw new RepositoryDamagedError(`${path} has no revision ${rev}; run: hg verify`, path);
  }
}

function inlinePositions(index: BlockReader): number[] {
  const positions: number[] = [];
  for (let at = 0, entry = index.read(0, ENTRY_BYTES); entry; entry = index.read(at, ENTRY_BYTES)) {
    positions.push(at);
    at += ENTRY_BYTES + entry.readUInt32BE(AT.chunkLength);
  }
  return positions;
}

function hashOf(parents: Buffer[], text: Buffer): string {
  return sha1(Buffer.concat([...parents.sort(Buffer.compare), text]));
}
