/** `obsstore` is a version byte, and then markers. Each names a predecessor, which is obsolete. */
import { join } from "node:path";
import { RepositoryFormatError } from "../../disk/errors.ts";
import { damaged, type StateFiles } from "../../disk/state-files.ts";
import { NODE_BYTES } from "../../storage/format.ts";

const LIMIT_MIB = 1024;

const FORMATS = [
  // Successor count, metadata length, flags, predecessor.
  {
    nodeAt: 6,
    lengthOf: (bytes: Buffer, at: number) =>
      6 + NODE_BYTES * (1 + bytes.readUInt8(at)) + bytes.readUInt32BE(at + 1),
  },
  // Length, date, time zone, flags, three counts, predecessor.
  { nodeAt: 19, lengthOf: (bytes: Buffer, at: number) => bytes.readUInt32BE(at) },
];

/** The predecessors' nodes, of those whose first four bytes are among `leads`. */
export function readPredecessors(files: StateFiles, path: string, leads: Set<number>): string[] {
  // Asked first: a writer that was at work during the read may have finished after it.
  const isBeingWritten = () => files.stat(join(files.layout.storePath, "lock")) !== undefined;
  const wasBeingWritten = isBeingWritten();
  const bytes = files.bytes(path, LIMIT_MIB);
  if (!bytes?.length) return [];
  const format = FORMATS[bytes.readUInt8(0)];
  if (!format) {
    const message = `${path} is corrupt, or in a format that hgkit doesn't read: version ${bytes[0]}`;
    throw new RepositoryFormatError(message, path);
  }
  const shortest = format.nodeAt + NODE_BYTES;
  const nodes: string[] = [];
  for (let at = 1; at < bytes.length; ) {
    const length = at + shortest > bytes.length ? Infinity : format.lengthOf(bytes, at);
    if (at + length > bytes.length && (wasBeingWritten || isBeingWritten())) break;
    if (at + length > bytes.length || length < shortest)
      throw damaged(path, `the marker at byte ${at} has an impossible length`);
    const nodeAt = at + format.nodeAt;
    if (leads.has(bytes.readUInt32BE(nodeAt)))
      nodes.push(bytes.toString("hex", nodeAt, nodeAt + NODE_BYTES));
    at += length;
  }
  return nodes;
}
