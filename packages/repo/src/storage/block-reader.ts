import { quietly } from "@hgkit/system";
import { fileSize, ifPresent, type RepositoryFileSystem } from "../disk/file-system.ts";

const BLOCK_BYTES = 16_384;

/** Reads parts of a file a block at a time, which suits a walk in either direction. */
export class BlockReader {
  /** The file's size when it was first opened. */
  readonly size: number;
  #fd: number | undefined;
  #block = Buffer.alloc(0);
  #blockStart = 0;

  /** A file that isn't there is empty. */
  constructor(
    readonly fs: RepositoryFileSystem,
    readonly path: string,
  ) {
    const fd = this.#open();
    try {
      this.size = fd === undefined ? 0 : Number(fs.fstatSync(fd).size);
    } catch (error) {
      this.close();
      throw error;
    }
  }

  /** Undefined if the file ends too soon. The bytes stay as they are through later reads. */
  read(position: number, length: number): Buffer | undefined {
    const end = position + length;
    if (end > this.size) return undefined;
    if (
      length > 0 &&
      (position < this.#blockStart || end > this.#blockStart + this.#block.length)
    ) {
      const start = position - (position % BLOCK_BYTES);
      const block = Buffer.allocUnsafe(
        Math.min(Math.max(end, start + BLOCK_BYTES), this.size) - start,
      );
      const fd = this.#open();
      if (fd === undefined) return undefined;
      const count = ifPresent(this.path, () => this.fs.readSync(fd, block, 0, block.length, start));
      if (count !== block.length) return undefined;
      this.#block = block;
      this.#blockStart = start;
    }
    return this.#block.subarray(position - this.#blockStart, end - this.#blockStart);
  }

  /** The last block is kept, and a read outside it opens the file again. */
  close(): void {
    // Nothing was written, and an error here would keep the caller from closing its other files.
    quietly(() => this.#fd !== undefined && this.fs.closeSync(this.#fd));
    this.#fd = undefined;
  }

  #open(): number | undefined {
    const { fs, path } = this;
    this.#fd ??= ifPresent(path, () =>
      fileSize(fs, path) > 0 ? fs.openSync(path, "r") : undefined,
    );
    return this.#fd;
  }
}
