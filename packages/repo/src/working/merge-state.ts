/** `hg help internals.mergestate` is the reference. */
import { damaged, type StateFiles } from "../disk/state-files.ts";
import { decodeRawPath } from "../storage/text.ts";

export interface MergeState {
  /** The nodes of the local and the other side. */
  readonly sides: string[];
  readonly unresolved: string[];
}

const HEADER_BYTES = 5;

export function readMergeState(files: StateFiles): MergeState {
  const state: MergeState = { sides: [], unresolved: [] };
  for (const [type, content] of recordsOf(files)) {
    const [file = "", status] = content.split("\0");
    if ("LO".includes(type)) state.sides.push(content);
    if ("FCP".includes(type) && (status === "u" || status === "pu"))
      state.unresolved.push(decodeRawPath(file));
  }
  state.unresolved.sort();
  return state;
}

function recordsOf(files: StateFiles): [type: string, content: string][] {
  const path = files.inDotHg("merge/state2");
  const bytes = files.bytes(path);
  if (!bytes) {
    // Before 2.9.1: the local node, and then a line for each file.
    const lines = files.text(files.inDotHg("merge/state")).split("\n").slice(0, -1);
    return lines.map((line, index) => [index === 0 ? "L" : "F", line]);
  }
  const records: [string, string][] = [];
  for (let at = 0; at < bytes.length; ) {
    const start = at + HEADER_BYTES;
    const end = start > bytes.length ? Infinity : start + bytes.readUInt32BE(at + 1);
    if (end > bytes.length) throw damaged(path, "it is cut short");
    const [type, content] = [
      bytes.toString("latin1", at, at + 1),
      bytes.toString("latin1", start, end),
    ];
    // A "t" record wraps one that old versions mustn't see.
    records.push(type === "t" ? [content.charAt(0), content.slice(1)] : [type, content]);
    at = end;
  }
  return records;
}
