/** Tags come from `.hgtags` as committed in every visible head. */

import { join } from "node:path";
import { ignore } from "@hgkit/system";
import { RepositoryError } from "../../disk/errors.ts";
import type { StateFiles } from "../../disk/state-files.ts";
import { BlockReader } from "../../storage/block-reader.ts";
import { CommittedFile, isReal } from "../../storage/committed-file.ts";
import { NODE_BYTES } from "../../storage/format.ts";
import type { Snapshot } from "../../storage/snapshot.ts";
import { type NameFile, parseNameFile } from "./name-file.ts";

interface TagValue {
  readonly node: string;
  /** The nodes that the tag named before, according to the tag files. */
  readonly superseded: readonly string[];
  readonly local: boolean;
}

export type TagValues = ReadonlyMap<string, TagValue>;

/** `heads` are ascending. */
export function readGlobalTags(snapshot: Snapshot, heads: number[], files: StateFiles): TagValues {
  const hgtags = new CommittedFile(files, ".hgtags");
  const tagsWith = (cached: (string | undefined)[]) => {
    const rest = heads.filter((_, index) => cached[index] === undefined);
    const manifests =
      rest.length > 0 ? snapshot.reading((read) => rest.map((rev) => read(rev).manifest)) : [];
    const found = manifests.some(isReal) ? hgtags.nodesIn(manifests) : manifests;
    const nodes = [
      ...new Set(heads.map((_, index) => cached[index] ?? (found.shift() as string))),
    ].filter(isReal);
    const texts = nodes.length > 0 ? hgtags.texts(nodes) : [];
    return texts.reduce<TagValues>(
      (tags, text) => withTags(tags, parseNameFile(text, ".hgtags").lines, false),
      new Map(),
    );
  };
  try {
    return tagsWith(cachedFileNodes(snapshot, heads, files));
  } catch (error) {
    // The fault may be the cache's alone.
    if (!(error instanceof RepositoryError)) throw error;
    ignore(error);
    return tagsWith([]);
  }
}

/**
 * Adds a later file's tags. Its node for a tag wins, unless the earlier files show that they
 * superseded that node.
 */
export function withTags(earlier: TagValues, lines: NameFile["lines"], local: boolean): TagValues {
  const values = new Map<string, string[]>();
  for (const { name, node } of lines) values.get(name)?.push(node) ?? values.set(name, [node]);
  const tags = new Map(earlier);
  for (const [name, superseded] of values) {
    const node = superseded.pop() as string;
    const old = earlier.get(name);
    const oldStands =
      old !== undefined &&
      old.node !== node &&
      old.superseded.includes(node) &&
      (!superseded.includes(old.node) || old.superseded.length > superseded.length);
    const all = [
      ...superseded,
      ...(old?.superseded ?? []).filter((each) => !superseded.includes(each)),
    ];
    tags.set(name, oldStands ? { ...old, superseded: all } : { node, superseded: all, local });
  }
  return tags;
}

const LEAD_BYTES = 4;
const RECORD_BYTES = LEAD_BYTES + NODE_BYTES;

/** hg's cache has, for each revision, the start of its node and then that of its `.hgtags`. */
function cachedFileNodes(
  snapshot: Snapshot,
  heads: number[],
  files: StateFiles,
): (string | undefined)[] {
  const cache = new BlockReader(files.fs, join(files.layout.sourcePath, "cache", "hgtagsfnodes1"));
  try {
    return heads.map((rev) => {
      const record = cache.read(rev * RECORD_BYTES, RECORD_BYTES);
      const isOurs =
        record && snapshot.entries.hex(rev).startsWith(record.toString("hex", 0, LEAD_BYTES));
      return isOurs ? record.toString("hex", LEAD_BYTES) : undefined;
    });
  } finally {
    cache.close();
  }
}
