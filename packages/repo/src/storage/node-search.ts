import { type Entries, NODE_WORDS } from "./entries.ts";

const SCANS_BEFORE_TABLE = 8;
const KEY_DIGITS = 4;

/** Finds nodes by prefix: by scanning at first, and through a table once that would pay. */
export class NodeSearch {
  #scans = 0;
  /** Revisions whose nodes begin with the same four digits are chained, newest first. */
  #table: { newest: Int32Array; older: Int32Array } | undefined;

  constructor(
    readonly entries: Entries,
    readonly count: number,
  ) {}

  /** The revisions whose node starts with `prefix`, in lower-case hex; ascending. */
  find(prefix: string): number[] {
    const { nodes } = this.entries;
    const lead = prefix.slice(0, 8);
    const wanted = Number.parseInt(lead, 16);
    const shift = 32 - lead.length * 4;
    const found: number[] = [];
    const table = prefix.length >= KEY_DIGITS ? this.#tableIfDue() : undefined;
    const first = table
      ? table.newest[Number.parseInt(prefix.slice(0, KEY_DIGITS), 16)]!
      : this.count - 1;
    for (let rev = first; rev >= 0; rev = table ? table.older[rev]! : rev - 1) {
      if (nodes[rev * NODE_WORDS]! >>> shift !== wanted) continue;
      if (prefix === lead || this.entries.hex(rev).startsWith(prefix)) found.push(rev);
    }
    return found.reverse();
  }

  #tableIfDue(): { newest: Int32Array; older: Int32Array } | undefined {
    if (this.#table || ++this.#scans <= SCANS_BEFORE_TABLE) return this.#table;
    const newest = new Int32Array(16 ** KEY_DIGITS).fill(-1);
    const older = new Int32Array(this.count);
    for (let rev = 0; rev < this.count; rev++) {
      const key = this.entries.nodes[rev * NODE_WORDS]! >>> (32 - KEY_DIGITS * 4);
      older[rev] = newest[key]!;
      newest[key] = rev;
    }
    this.#table = { newest, older };
    return this.#table;
  }
}
