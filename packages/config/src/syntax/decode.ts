/** Turns a file's bytes into text, however it was saved. */
import { isAscii, isUtf8 } from "node:buffer";
import { TextDecoder } from "node:util";
import { windowsEncoding } from "../system/code-page.ts";
import { ConfigReadError, type ConfigWarning, EncodingError, warning } from "../system/errors.ts";
import type { ConfigOptions } from "../system/host.ts";

export interface Decoded {
  /** The text, cut at line ends. */
  readonly pieces: readonly string[];
  /** What to write new text in. */
  readonly encoding: string;
  /** The length of the byte-order mark, which isn't part of the text. */
  readonly markBytes: number;
  readonly warning?: ConfigWarning;
}

const GUESS = "windows-1252";
const PIECE_BYTES = 32_768;

/** Loaded on first need: few files want it, and it would slow every command's start. */
function iconv(): typeof import("iconv-lite") {
  return require("iconv-lite");
}

export function decode(content: Uint8Array, path: string, options: ConfigOptions): Decoded {
  const bytes = Buffer.from(content.buffer, content.byteOffset, content.length);
  const opening = bytes.toString("hex", 0, 4);
  if (opening === "fffe0000" || opening === "0000feff") {
    throw new EncodingError("the file is UTF-32, which hg can't read; save it as UTF-8", path);
  }
  if (/^(fffe|(?!00)..00(?!00)..00)/.test(opening)) return decodeUtf16(bytes, "utf-16le", path);
  if (/^(feff|00(?!00)..00(?!00)..)/.test(opening)) return decodeUtf16(bytes, "utf-16be", path);

  const markBytes = opening.startsWith("efbbbf") ? 3 : 0;
  const body = bytes.subarray(markBytes);
  const declared = declaredEncoding(options);
  // Plain ASCII is in every encoding, so new text goes in the one that hg will assume.
  if (isAscii(bytes)) return { pieces: inPieces(bytes), markBytes, encoding: declared ?? "utf-8" };
  if (isUtf8(body)) return { pieces: inPieces(body), markBytes, encoding: "utf-8" };
  if (declared === undefined) return { ...guess(body, path), markBytes };
  if (declared === "utf-8") return { ...guess(body, path), markBytes, encoding: declared };
  const text = codecFor(declared, path).decode(body, declared);
  const flaw = text.indexOf("\ufffd");
  if (flaw < 0) return { pieces: [text], markBytes, encoding: declared };
  const line = text.slice(0, flaw).split(/\r\n|\r|\n/).length;
  throw new ConfigReadError(`the text is neither UTF-8 nor ${declared}`, path, line);
}

/** What hg on Windows reads a file as. Elsewhere, we know only what has been declared. */
export function hgsEncoding(options: ConfigOptions): string | undefined {
  return declaredEncoding(options) ?? windowsEncoding();
}

/**
 * On Windows, what to write new text in: the system's code page, or UTF-8 if that lacks a character.
 * Undefined if the file's own encoding decides, as for one that is all in UTF-8 or UTF-16.
 */
export function encodingOnWindows(
  text: string,
  file: Uint8Array,
  found: Decoded,
  options: ConfigOptions,
): string | undefined {
  if (isAscii(Buffer.from(text)) || declaredEncoding(options)) return undefined;
  const system = windowsEncoding();
  const isAsciiSoFar = isAscii(file) && found.encoding === "utf-8";
  if (!system || !(isAsciiSoFar || found.encoding === system)) return undefined;
  const readBack = decode(encode(text, system, ""), "", options).pieces.join("");
  return readBack === text ? system : "utf-8";
}

export function decodeAs(bytes: Uint8Array, encoding: string, path: string): string {
  return codecFor(encoding, path).decode(bytes, encoding);
}

export function encode(text: string, encoding: string, path: string): Buffer {
  const utf8 = Buffer.from(text);
  if (encoding === "utf-8" || (isAscii(utf8) && !encoding.startsWith("utf-16"))) return utf8;
  return codecFor(encoding, path).encode(text, encoding);
}

/** V8 maps fresh pages for each string over 128 KB, which takes longer than parsing it. */
function inPieces(utf8: Buffer): string[] {
  const pieces: string[] = [];
  for (let start = 0; start < utf8.length; ) {
    const end = utf8.indexOf(10, start + PIECE_BYTES) + 1 || utf8.length;
    pieces.push(utf8.toString("utf8", start, end));
    start = end;
  }
  return pieces;
}

/** ASCII counts as no declaration, since it says nothing of the bytes in question. */
function declaredEncoding({ encoding, env = process.env }: ConfigOptions): string | undefined {
  const name = encoding || env.HGENCODING;
  if (!name || /^(us-)?ascii$/i.test(name)) return undefined;
  return /^(utf[-_]?8|cp65001)$/i.test(name) ? "utf-8" : name;
}

function codecFor(encoding: string, path: string): typeof import("iconv-lite") {
  const codec = iconv();
  if (codec.encodingExists(encoding)) return codec;
  throw new ConfigReadError(`the encoding "${encoding}" is unknown; check HGENCODING`, path);
}

function decodeUtf16(bytes: Buffer, encoding: string, path: string): Decoded {
  const markBytes = /^(fffe|feff)/.test(bytes.toString("hex", 0, 2)) ? 2 : 0;
  try {
    const text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
    const problem = "the file is UTF-16, which hg itself can't read; save it as UTF-8";
    return { pieces: [text], encoding, markBytes, warning: warning("encoding", path, problem) };
  } catch (cause) {
    const problem = "the file starts as UTF-16, but is cut short or mixed with another encoding";
    throw new EncodingError(problem, path, undefined, { cause });
  }
}

/** Line by line, because a file that two editors have touched is often partly UTF-8. */
function guess(bytes: Buffer, path: string): Omit<Decoded, "markBytes"> {
  const system = windowsEncoding();
  const isHgsOwn = system !== undefined && system !== "utf-8";
  const assumed = isHgsOwn ? system : GUESS;
  let firstGuessed = 0;
  let encoding = assumed;
  const lines = splitLines(bytes.toString("latin1")).map((line, index) => {
    const raw = Buffer.from(line, "latin1");
    if (isUtf8(raw) && !isAscii(raw) && !isHgsOwn) encoding = "utf-8";
    if (isUtf8(raw)) return raw.toString("utf8");
    firstGuessed ||= index + 1;
    return decodeAs(raw, assumed, path);
  });
  if (isHgsOwn) return { pieces: lines, encoding };
  const problem = `line ${firstGuessed} isn't UTF-8, so Windows-1252 was assumed; save the file as UTF-8, or name its encoding in HGENCODING`;
  return { pieces: lines, encoding, warning: warning("encoding", path, problem) };
}

/** Each line keeps its line end. */
export function splitLines(text: string): string[] {
  return text.match(/[^\r\n]*(?:\r\n|\r|\n)|[^\r\n]+/g) ?? [];
}
