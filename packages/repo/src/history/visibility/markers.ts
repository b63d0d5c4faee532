/** `obsstore` is a version byte, and then markers. Each names a predecessor, which is obsolete. */

import { join } from "node:path";
import { OutdatedError, RepositoryFormatError } from "../../disk/errors.ts";
import { stampOf } from "../../disk/stamps.ts";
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

/** The file as it was at one moment. hg only adds to it, unless it writes a new one. */
export interface Markers {
  readonly path: string;
  readonly stamp: string;
  readonly ino: number | bigint;
  readonly size: number;
}

export function findMarkers(files: StateFiles): Markers | undefined {
  const path = join(files.layout.storePath, "obsstore");
  const stats = files.stat(path);
  return stats && { path, stamp: stampOf(stats), ino: stats.ino, size: Number(stats.size) };
}

/** The nodes that markers make obsolete. Only those whose first four bytes are in `leads`. */
export function readPredecessors(
  files: StateFiles,
  markers: Markers,
  leads: Set<number>,
): string[] {
  const { path } = markers;
  // Asked first: a writer that was at work during the read may have finished after it.
  const isBeingWritten = () => files.lstat(join(files.layout.storePath, "lock")) !== undefined;
  const wasBeingWritten = isBeingWritten();
  const bytes = files.bytes(path, LIMIT_MIB);
  if (!bytes || bytes.length < markers.size || files.stat(path)?.ino !== markers.ino)
    throw new OutdatedError(`${path} has changed since the history was read; refresh it`, path);
  if (bytes.length === 0) return [];
  const format = FORMATS[bytes.readUInt8(0)];
  if (!format) {
    const message = `${path} is corrupt, or in a format that hgkit doesn't read: version ${bytes[0]}`;
    throw new RepositoryFormatError(message, path);
  }
  const shortest = format.nodeAt + NODE_BYTES;
  const nodes: string[] = [];
  for (let at = 1; at < markers.size; ) {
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
