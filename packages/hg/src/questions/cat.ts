/**
 * The arguments and the output of `hg cat`. Hooks and extensions print into the same output, so a
 * file's bytes are told from theirs by a random mark.
 */

import { EOL } from "node:os";
import { unescape as decoded } from "node:querystring";
import { nextTurn } from "@hgkit/system";
import type { Bytes } from "../caller/options.ts";
import { NAME_AS_UTF8 } from "../windows/text.ts";
import { revText } from "./typed.ts";

const LINE_FEED = 10;
const NOTHING = Buffer.alloc(0);
/** To copy this much takes a few milliseconds. */
const BYTES_A_TURN = 8 * 2 ** 20;

/** The same for each command, so that a server parses the template only once. */
const MARK = `hgkit${Math.random()}${Math.random()}x`.replaceAll(".", "");

/** Which version of a file to read. */
export interface CatOptions {
  /** The default is the working directory's parent. */
  rev?: string | number;
  /** Gives the file as hg would check it out, such as with the line ends that the eol extension sets. */
  decode?: boolean;
  /** Lets the revision be a hidden one. */
  hidden?: boolean;
}

export function catFlags({ rev, decode, hidden }: CatOptions): string[] {
  return [
    `--rev=${revText(rev ?? ".")}`,
    ...(decode ? ["--decode"] : []),
    ...(hidden ? ["--hidden"] : []),
  ];
}

/** Reads several files in one command. Each comes after a line with the mark, its size and its path. */
export class CatOfMany {
  /** The wanted files that have come whole. */
  readonly files = new Map<string, Bytes>();
  /** False until hg has listed a file. The largefiles extension never does: it ignores templates. */
  hasListed = false;
  /** What may be the start of a header. */
  #heldBack: Buffer = NOTHING;
  #file: { path: string; bytes: Bytes | undefined; left: number } | undefined;

  /** A folder's path also gives the files inside it, which may not be wanted. */
  constructor(readonly isWanted: (path: string) => boolean) {}

  args(flags: readonly string[], paths: Iterable<string>): string[] {
    // In a subrepository, `path` starts at that one's own top folder.
    const template = `${MARK}{data|count} {relpath(path)|slashpath${NAME_AS_UTF8}|urlescape}\\n{data}`;
    return ["cat", ...flags, `--template=${template}`, ...Array.from(paths, asPattern)];
  }

  hear(chunk: Buffer): void {
    for (let rest = chunk; rest.length > 0; rest = this.#fillFile(rest))
      if (!this.#file) rest = this.#readHeader(rest);
  }

  #readHeader(chunk: Buffer): Buffer {
    const bytes = this.#heldBack.length > 0 ? Buffer.concat([this.#heldBack, chunk]) : chunk;
    const start = bytes.indexOf(MARK);
    const end = start < 0 ? -1 : bytes.indexOf(LINE_FEED, start);
    this.#heldBack = end < 0 ? bytes.subarray(start < 0 ? -MARK.length : start) : NOTHING;
    if (end < 0) return NOTHING;
    const afterMark = start + MARK.length;
    const [, size, escaped] = /^(\d+) (\S+)$/.exec(bytes.toString("latin1", afterMark, end)) ?? [];
    // A hook may print the command's arguments, and so the mark.
    if (!escaped) return bytes.subarray(afterMark);
    const path = decoded(escaped);
    const left = Number(size);
    this.hasListed = true;
    this.#file = { path, left, bytes: this.isWanted(path) ? Buffer.alloc(left) : undefined };
    return bytes.subarray(end + 1);
  }

  #fillFile(chunk: Buffer): Buffer {
    const file = this.#file;
    if (!file) return chunk;
    const piece = chunk.subarray(0, file.left);
    file.bytes?.set(piece, file.bytes.length - file.left);
    file.left -= piece.length;
    if (file.left === 0) {
      if (file.bytes) this.files.set(file.path, file.bytes);
      this.#file = undefined;
    }
    return chunk.subarray(piece.length);
  }
}

/** Reads one file where hg ignores templates. Two hooks of our own print the mark around it. */
export class CatOfOne {
  readonly #pieces: Buffer[] = [];

  args(flags: readonly string[], path: string): string[] {
    const hook = (name: string, priority: number) => [
      `--config=hooks.${name}.hgkit=echo ${MARK}`,
      `--config=hooks.priority.${name}.hgkit=${priority}`,
    ];
    const hooks = [...hook("pre-cat", -(2 ** 30)), ...hook("post-cat", 2 ** 30)];
    return ["cat", ...flags, "--quiet", ...hooks, asPattern(path)];
  }

  hear(chunk: Buffer): void {
    this.#pieces.push(chunk);
  }

  /** Undefined if the hooks didn't run. */
  async bytes(): Promise<Bytes | undefined> {
    const all = await joinInTurns(this.#pieces);
    const line = MARK + EOL;
    const [start, end] = [all.indexOf(line), all.lastIndexOf(line)];
    return start < end ? all.subarray(start + line.length, end) : undefined;
  }
}

const asPattern = (path: string) => `path:${path}`;

async function joinInTurns(pieces: readonly Buffer[]): Promise<Bytes> {
  const all = Buffer.alloc(pieces.reduce((size, { length }) => size + length, 0));
  let [filled, pauseAt] = [0, BYTES_A_TURN];
  for (const piece of pieces) {
    filled += piece.copy(all, filled);
    if (filled < pauseAt) continue;
    pauseAt = filled + BYTES_A_TURN;
    await nextTurn();
  }
  return all;
}
