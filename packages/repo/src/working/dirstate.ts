import { damaged, type StateFiles } from "../disk/state-files.ts";
import { BlockReader } from "../storage/block-reader.ts";
import { NULL_NODE } from "../storage/entries.ts";
import { NODE_BYTES } from "../storage/format.ts";

export const V2_MARK = "dirstate-v2\n";
/** Version 2 leaves room for longer hashes. */
const V2_NODE_BYTES = 32;

/** The nodes of the working directory's two parents. */
export function readParents(files: StateFiles): [string, string] {
  const path = files.inDotHg("dirstate");
  const both = files.checked(path, () => parentsIn(new BlockReader(files.fs, path)));
  return [both.slice(0, NULL_NODE.length), both.slice(NULL_NODE.length)];
}

/** One after the other, in hex. */
export function parentsIn(file: BlockReader): string {
  try {
    if (file.size === 0) return NULL_NODE + NULL_NODE;
    const isV2 = file.read(0, V2_MARK.length)?.toString("latin1") === V2_MARK;
    const [start, step] = isV2 ? [V2_MARK.length, V2_NODE_BYTES] : [0, NODE_BYTES];
    const bytes = file.read(start, 2 * step);
    if (!bytes) throw damaged(file.path, "it is cut short");
    return bytes.toString("hex", 0, NODE_BYTES) + bytes.toString("hex", step, step + NODE_BYTES);
  } finally {
    file.close();
  }
}
