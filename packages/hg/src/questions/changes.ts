import type { Bytes } from "../caller/options.ts";
import { type AskTyped, answerTo } from "./typed.ts";

const NODE_SIZE = 20;
const CHANGESETS_ON_A_PAGE = 500;

/** What one changeset did to one file. */
export interface FileChange {
  readonly rev: number;
  readonly node: string;
  readonly path: string;
  /** A merge's file is added if the first parent lacks it. It may remove one that only the second has. */
  readonly status: "added" | "modified" | "removed";
  /** The path that it was copied or moved from. */
  readonly source: string | null;
  /** In bytes. Null for a removed file. */
  readonly size: number | null;
  readonly executable: boolean;
  readonly symlink: boolean;
  /** Null unless `maxBytes` is given, and the file is no larger. */
  readonly bytes: Bytes | null;
}

interface Page {
  readonly changes: (Omit<FileChange, "bytes"> & { bytes: number | null })[];
  /** How many of the changesets are finished, and how many files of the next. */
  readonly done: number;
  readonly skip: number;
}

/** Asks for a page at a time, so that no hg is at work while the caller is. */
export async function* askChanges(
  ask: AskTyped,
  revset: string,
  maxBytes: number | undefined,
): AsyncGenerator<FileChange> {
  const range = await answerTo<{ nodes: number }>(ask, "nodes", { revset });
  const max_bytes = maxBytes === undefined ? null : Math.min(maxBytes, Number.MAX_SAFE_INTEGER);
  for (let [rest, skip] = [range.bytesAt(range.data.nodes) as Buffer, 0]; rest.length > 0; ) {
    const nodes = rest.toString("hex", 0, CHANGESETS_ON_A_PAGE * NODE_SIZE).match(/.{40}/g);
    const { data, bytesAt } = await answerTo<Page>(ask, "changes", { nodes, skip, max_bytes });
    for (const change of data.changes) yield { ...change, bytes: bytesAt(change.bytes) };
    [rest, skip] = [rest.subarray(data.done * NODE_SIZE), data.skip];
  }
}
