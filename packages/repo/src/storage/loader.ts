import { join, sep } from "node:path";
import { fileSize, ifPresent, type RepositoryFileSystem } from "../disk/file-system.ts";
import { isSettled, stampOf } from "../disk/stamps.ts";
import type { StateFiles } from "../disk/state-files.ts";
import { Entries } from "./entries.ts";
import { IndexFile } from "./index-file.ts";
import { Snapshot } from "./snapshot.ts";

const RECHECKED_REVISIONS = 1024;
const MAX_READS = 5;

interface Stamp {
  readonly size: number;
  readonly modifiedAt: unknown;
  /** Size and `mtime` aren't enough: hg sets `mtime` to whole seconds, so both can come back. */
  readonly whole: string;
  /** What an append leaves alone: the file's identity, and the folders that a strip writes to. */
  readonly surroundings: string;
  /** Whether any later write is sure to give the file another time. */
  readonly wasSettled: boolean;
}

const isSame = (a: Stamp, b: Stamp) => a.whole === b.whole && a.surroundings === b.surroundings;

/** In a hook, that is the one with the transaction's revisions. */
export function indexPathOf(files: StateFiles): string {
  const index = `${files.layout.storePath}${sep}00changelog.i`;
  return files.pending(index, ".a") ?? index;
}

/** Keeps a copy of the index up to date. */
export class Loader {
  readonly #fs: RepositoryFileSystem;
  readonly #indexPath: () => string;
  #path = "";
  readonly #backupFolders: string[];
  #stamp: Stamp | undefined;
  #entries = new Entries();
  #heads = new Set<number>();
  #headsUpTo = 0;
  #snapshot: Snapshot | undefined;

  constructor(files: StateFiles) {
    const { dotHgPath, sourcePath } = files.layout;
    this.#backupFolders = [dotHgPath, sourcePath].map((folder) => join(folder, "strip-backup"));
    this.#fs = files.fs;
    this.#indexPath = () => indexPathOf(files);
  }

  /** The changelog as it is now. It is the same object for as long as that stays the same. */
  snapshot(): Snapshot {
    const entries = this.#load();
    if (entries !== this.#snapshot?.entries || entries.count !== this.#snapshot.length)
      this.#snapshot = new Snapshot(this.#fs, entries, this.#indexPath);
    return this.#snapshot;
  }

  /** Gives the same `Entries` as last time, perhaps longer, unless the history was rewritten. */
  #load(): Entries {
    const fs = this.#fs;
    this.#path = this.#indexPath();
    const found = ifPresent(this.#path, () => {
      fileSize(fs, this.#path);
      const fd = fs.openSync(this.#path, "r");
      try {
        this.#readSteadily(fd);
        return true;
      } finally {
        fs.closeSync(fd);
      }
    });
    // An empty repository has no index.
    if (!found) this.#stamp = undefined;
    if (!found && this.#entries.count > 0) this.#replace(new Entries());
    return this.#entries;
  }

  /** A strip and a commit in the middle of one read would give us half of each history. */
  #readSteadily(fd: number): void {
    for (let reads = 0; reads < MAX_READS; reads++) {
      const stamp = this.#stampOf(fd);
      if (this.#stamp?.wasSettled && isSame(this.#stamp, stamp)) return;
      this.#read(new IndexFile(this.#fs, fd, this.#path), stamp);
      this.#stamp = stamp;
      if (stampOf(this.#fs.fstatSync(fd)) === stamp.whole) return;
    }
  }

  #stampOf(fd: number): Stamp {
    const stats = this.#fs.fstatSync(fd);
    const { size, mtimeMs, ino } = stats;
    const stripped = this.#backupFolders.map(
      (folder) => this.#fs.lstatSync(folder, { throwIfNoEntry: false })?.mtimeMs,
    );
    return {
      size: Number(size),
      modifiedAt: mtimeMs,
      whole: stampOf(stats),
      surroundings: [ino, ...stripped].join(),
      wasSettled: isSettled(stats),
    };
  }

  #read(file: IndexFile, now: Stamp): void {
    const before = this.#stamp;
    const looksAppended =
      before?.surroundings === now.surroundings &&
      (now.size > before.size || now.modifiedAt === before.modifiedAt);
    if (looksAppended && !file.isInline && this.#wasOnlyAppendedTo(file)) {
      file.readInto(this.#entries);
      return;
    }
    const fresh = new Entries();
    file.readInto(fresh);
    if (!fresh.equals(this.#entries)) this.#replace(fresh);
    this.#entries.isCutShort = fresh.isCutShort;
  }

  /**
   * The last entry alone proves little: after a strip and a pull it can be back in its place above
   * other revisions. But a node is a hash of all its ancestors, so if every head is in its place,
   * every revision is still there. Comparing the newest entries guards their numbering too.
   */
  #wasOnlyAppendedTo(file: IndexFile): boolean {
    const entries = this.#entries;
    const recent = Math.max(0, entries.count - RECHECKED_REVISIONS);
    if (!file.matches(entries, recent, entries.count)) return false;
    return this.#currentHeads().every(
      (head) => head >= recent || file.matches(entries, head, head + 1),
    );
  }

  #currentHeads(): number[] {
    const { p1, p2, count } = this.#entries;
    const from = this.#headsUpTo;
    const hasChild = new Uint8Array(count - from);
    const noteChildOf = (parent: number) => {
      if (parent >= from) hasChild[parent - from] = 1;
      else this.#heads.delete(parent);
    };
    for (let rev = from; rev < count; rev++) {
      if (p1[rev]! >= 0) noteChildOf(p1[rev]!);
      if (p2[rev]! >= 0) noteChildOf(p2[rev]!);
    }
    for (let rev = from; rev < count; rev++) if (!hasChild[rev - from]) this.#heads.add(rev);
    this.#headsUpTo = count;
    return [...this.#heads];
  }

  #replace(entries: Entries): void {
    this.#entries = entries;
    this.#heads = new Set();
    this.#headsUpTo = 0;
  }
}
