/**
 * A revision's branch, from hg's `rbc-*` cache where that has it, and else from its changeset. The
 * cache has 8 bytes for each revision: the start of its node, and the number of a name, whose top
 * bit means closed.
 */

import { join } from "node:path";
import { quietly } from "@hgkit/system";
import type { StateFiles } from "../../disk/state-files.ts";
import { BlockReader } from "../../storage/block-reader.ts";
import type { ChangesetText } from "../../storage/changeset-text.ts";
import { NODE_WORDS } from "../../storage/entries.ts";
import type { Snapshot } from "../../storage/snapshot.ts";
import { decodeRaw } from "../../storage/text.ts";

export interface BranchOfRevision {
  readonly branch: string;
  readonly closed: boolean;
}

/** Mercurial 6.9 began the second, with the same layout. */
const VERSIONS = ["v2", "v1"];
const RECORD_BYTES = 8;
const CLOSED = 0x80000000;

function branchIn({ extras }: ChangesetText): BranchOfRevision {
  return { branch: extras.get("branch") as string, closed: extras.has("close") };
}

/** Close it after each use. It can be used again after that. */
export class RevisionBranches {
  #caches: RevisionCache[] | undefined;

  constructor(
    readonly snapshot: Snapshot,
    readonly files: StateFiles,
  ) {}

  of(rev: number, read: (rev: number) => ChangesetText): BranchOfRevision {
    this.#caches ??= VERSIONS.flatMap(
      (version) => quietly(() => new RevisionCache(this.files, version)) ?? [],
    );
    const nodeStart = this.snapshot.entries.nodes[rev * NODE_WORDS]!;
    for (const cache of this.#caches) {
      const found = cache.of(rev, nodeStart, read);
      if (found) return found;
    }
    return branchIn(read(rev));
  }

  close(): void {
    for (const { records } of this.#caches ?? []) records.close();
  }
}

class RevisionCache {
  readonly records: BlockReader;
  readonly #names: string[];
  /** By a record's second half. Null where the names' file doesn't belong to the records. */
  readonly #checked = new Map<number, BranchOfRevision | null>();

  constructor(files: StateFiles, version: string) {
    const folder = join(files.layout.sourcePath, "cache");
    this.#names = files.text(join(folder, `rbc-names-${version}`)).split("\0");
    this.records = new BlockReader(files.fs, join(folder, `rbc-revs-${version}`));
  }

  /** The first record with each name is checked against its changeset. */
  of(
    rev: number,
    nodeStart: number,
    read: (rev: number) => ChangesetText,
  ): BranchOfRevision | null {
    const record = quietly(() => this.records.read(rev * RECORD_BYTES, RECORD_BYTES));
    if (record?.readUInt32BE(0) !== nodeStart) return null;
    const value = record.readUInt32BE(4);
    const known = this.#checked.get(value);
    if (known !== undefined) return known;
    const truth = branchIn(read(rev));
    const name = decodeRaw(this.#names[value % CLOSED] ?? "");
    this.#checked.set(
      value,
      name === truth.branch && value >= CLOSED === truth.closed ? truth : null,
    );
    return truth;
  }
}
