/**
 * Reads which files are scheduled for the next commit. `hg help internals.dirstate-v2` is the
 * reference.
 */
import { damaged, type StateFiles } from "../disk/state-files.ts";
import { NODE_BYTES } from "../storage/format.ts";
import { V2_MARK } from "./dirstate.ts";

const LIMIT_MIB = 1024;

/**
 * The files that are added, removed, merged or copied, as a text to compare. It leaves out sizes
 * and times, which `hg status` updates.
 */
export function scheduledFiles(files: StateFiles): string {
  const path = files.inDotHg("dirstate");
  const bytes = files.bytes(path, LIMIT_MIB) ?? Buffer.alloc(0);
  try {
    const isV2 = bytes.toString("latin1", 0, V2_MARK.length) === V2_MARK;
    return (isV2 ? inTree(bytes, files) : inList(bytes)).sort().join("\n");
  } catch (error) {
    if ((error as { code?: string }).code !== "ERR_OUT_OF_RANGE") throw error;
    throw damaged(path, "its list of files is cut short");
  }
}

/** An entry of version 1: state, mode, size, time, the name's length, and the name. */
const ENTRY = { size: 5, nameLength: 13, name: 17 };
const NORMAL = "n".charCodeAt(0);
const FROM_OTHER_PARENT = -2;

function inList(bytes: Buffer): string[] {
  const found: string[] = [];
  for (let at = 2 * NODE_BYTES; at < bytes.length; ) {
    const end = at + ENTRY.name + bytes.readUInt32BE(at + ENTRY.nameLength);
    // A copy's source follows its name, after a NUL.
    const name = bytes.subarray(at + ENTRY.name, end);
    const isMerged = bytes.readInt32BE(at + ENTRY.size) === FROM_OTHER_PARENT;
    if (bytes[at] !== NORMAL || isMerged || name.includes(0))
      found.push(`${bytes[at]} ${name.toString("latin1")}`);
    at = end;
  }
  return found;
}

const DOCKET = { roots: 76, idLength: 124, id: 125 };
const NODE = { path: 0, source: 8, children: 14, flags: 30, bytes: 44 };
/** Tracked now, tracked in the first parent, and touched by a merge. */
const STATE_BITS = 0b111;
const [FOLDER, UNCHANGED] = [0b000, 0b011];

function inTree(docket: Buffer, files: StateFiles): string[] {
  const id = docket.toString("latin1", DOCKET.id, DOCKET.id + docket.readUInt8(DOCKET.idLength));
  const path = files.inDotHg(`dirstate.${id.replace(/\W/g, "")}`);
  const data = files.bytes(path, LIMIT_MIB) ?? Buffer.alloc(0);
  const textAt = (at: number) => {
    const start = data.readUInt32BE(at);
    return data.toString("latin1", start, start + data.readUInt16BE(at + 4));
  };
  const listAt = (bytes: Buffer, at: number): [start: number, count: number] => [
    bytes.readUInt32BE(at),
    bytes.readUInt32BE(at + 4),
  ];
  const found: string[] = [];
  const lists = [listAt(docket, DOCKET.roots)];
  let room = data.length;
  for (const [start, count] of lists) {
    room -= count * NODE.bytes;
    if (room < 0) throw damaged(path, "it is missing, or lists more files than it holds");
    for (let at = start; at < start + count * NODE.bytes; at += NODE.bytes) {
      const [state, source] = [
        data.readUInt16BE(at + NODE.flags) & STATE_BITS,
        textAt(at + NODE.source),
      ];
      if ((state !== FOLDER && state !== UNCHANGED) || source !== "")
        found.push(`${state} ${textAt(at + NODE.path)}\0${source}`);
      lists.push(listAt(data, at + NODE.children));
    }
  }
  return found;
}
