/** The grammar of an hgrc, in one pass with no backtracking. */
import { ConfigSyntaxError, quoted } from "../system/errors.ts";
import { isSpace, skipSpace, skipSpaceBack, trimmed } from "./space.ts";

/** Receives a file's statements in order. Lines count from 1. */
export interface Listener {
  section(name: string, line: number): void;
  item(name: string, value: string, firstLine: number, lastLine: number, lines?: number[]): void;
  unset(name: string, line: number): void;
  include(target: string, line: number): void;
}

const HASH = 35;
const PERCENT = 37;
const SEMICOLON = 59;
const OPEN_BRACKET = 91;

export function isComment(firstCode: number): boolean {
  return firstCode === HASH || firstCode === SEMICOLON;
}

/** Scans a file, given as pieces that each end at a line end. */
export function scan(pieces: readonly string[], path: string, listener: Listener): void {
  const scanner = new Scanner(path, listener);
  for (const piece of pieces) scanner.scanLines(piece);
  scanner.endItem();
}

class Scanner {
  #line = 0;
  // The item that an indented line would continue; there is none while `#firstLine` is 0.
  #name = "";
  #value = "";
  #firstLine = 0;
  #lastLine = 0;
  #lines: number[] | undefined;

  constructor(
    readonly path: string,
    readonly listener: Listener,
  ) {}

  scanLines(text: string): void {
    // Each is searched for again only once passed, which keeps the scan linear.
    let nextLf = -1;
    let nextCr = -1;
    let nextEquals = -1;
    for (let start = 0; start < text.length; ) {
      if (nextLf < start) nextLf = indexOrEnd(text, "\n", start);
      if (nextCr < start) nextCr = indexOrEnd(text, "\r", start);
      if (nextEquals < start) nextEquals = indexOrEnd(text, "=", start);
      const end = Math.min(nextCr, nextLf);
      this.#scanLine(text, start, skipSpaceBack(text, start, end), nextEquals);
      start = nextLf === end + 1 ? end + 2 : end + 1;
    }
  }

  endItem(): void {
    if (this.#firstLine === 0) return;
    this.listener.item(this.#name, this.#value, this.#firstLine, this.#lastLine, this.#lines);
    this.#lines = undefined;
    this.#firstLine = 0;
  }

  /** `end` leaves out trailing white space. `equals` is the next "=", perhaps on a later line. */
  #scanLine(text: string, start: number, end: number, equals: number): void {
    const line = ++this.#line;
    const first = text.charCodeAt(start);
    if (isComment(first)) return;
    if (end > start && isSpace(first)) {
      if (this.#firstLine === 0) throw rejection(text.slice(start, end), this.path, line);
      this.#value += `\n${text.slice(skipSpace(text, start, end), end)}`;
      this.#lastLine = line;
      this.#lines ??= [this.#firstLine];
      this.#lines.push(line);
      return;
    }
    this.endItem();
    if (end === start) return;

    const canBeItem = equals > start && equals < end;
    const mayBeSpecial = first === OPEN_BRACKET || first === PERCENT;
    if (mayBeSpecial && scanSpecial(text.slice(start, end), canBeItem, line, this.listener)) return;
    if (!canBeItem) throw rejection(text.slice(start, end), this.path, line);
    this.#name = text.slice(start, skipSpaceBack(text, start, equals));
    this.#value = text.slice(skipSpace(text, equals + 1, end), end);
    this.#firstLine = line;
    this.#lastLine = line;
  }
}

function indexOrEnd(text: string, character: string, from: number): number {
  const index = text.indexOf(character, from);
  return index < 0 ? text.length : index;
}

/** Handles a header or a directive; false if the line only begins like one. */
function scanSpecial(text: string, canBeItem: boolean, line: number, listener: Listener): boolean {
  if (text.startsWith("[")) {
    // The name runs to the last `]` before any other `[`, and the rest of the line is ignored.
    const reopened = text.indexOf("[", 1);
    const close = text.lastIndexOf("]", reopened < 0 ? text.length : reopened);
    if (close > 1) listener.section(text.slice(1, close), line);
    return close > 1;
  }
  const target = argumentOf("%include", text);
  if (target !== undefined) listener.include(target, line);
  const names = canBeItem ? undefined : argumentOf("%unset", text);
  if (names !== undefined) listener.unset(names.split(/[ \t-\r]/, 1).join(""), line);
  return target !== undefined || names !== undefined;
}

function argumentOf(directive: string, text: string): string | undefined {
  const matches = text.startsWith(directive) && isSpace(text.charCodeAt(directive.length));
  return matches ? trimmed(text, directive.length) : undefined;
}

const LIKELY_CAUSES: [RegExp, string][] = [
  [/\0/, "it has NUL bytes, so part of the file may be UTF-16, or damaged"],
  [/^\ufeff/, "it starts with a byte-order mark, as when files are joined"],
  [/^[ \t-\r]/, "unexpected leading white space; an indented line must directly follow an item"],
  [/^\s/, "it starts with a non-ASCII space, which hg takes for text"],
  [/^\[\]/, "the section has no name"],
  [/^\[/, 'a section header needs a closing "]", and no second "["'],
  [/^%/, 'the only directives are "%include FILE" and "%unset NAME"'],
  [/^(<{7}|={7}|>{7})/, "it looks like a merge conflict marker"],
  [/^=/, 'there is no name before "="'],
  [/^\/\//, 'comments start with "#" or ";"'],
];

/** How people write a line by habit from other formats, and how hg wants it. */
const LIKELY_MENDS: [RegExp, string][] = [
  [/^\s+(\[[^[\]]+\]|[\w.:-]+\s*=.*|[#;%].*)$/, "$1"],
  [/^\[([\w.-]+)[[)}]?$|^([\w.-]+)\]$/, "[$1$2]"],
  [/^\/\/(.*)$/, "#$1"],
  [/^([\w.-]+)\s*:\s+(.*)$/, "$1 = $2"],
  [/^([\w.-]+)$/, "$1 ="],
];
const MAX_MENDED = 200;

function rejection(text: string, path: string, line: number): ConfigSyntaxError {
  const cause =
    LIKELY_CAUSES.find(([pattern]) => pattern.test(text))?.[1] ??
    'expected "name = value"; to continue the value above, indent the line';
  const mend = text.length <= MAX_MENDED && LIKELY_MENDS.find(([pattern]) => pattern.test(text));
  const advice = mend ? `; perhaps you meant: ${text.replace(...mend)}` : "";
  return new ConfigSyntaxError(`cannot parse ${quoted(text)}: ${cause}${advice}`, path, line);
}
