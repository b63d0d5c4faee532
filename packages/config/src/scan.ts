/** The grammar of an hgrc, in one pass with no backtracking. */
import { ConfigSyntaxError, quoted } from "./errors.ts";
import { isSpace, skipSpace, skipSpaceBack, trimmed } from "./space.ts";

/** Receives a file's statements in order. Lines count from 1. */
export interface Listener {
  section(name: string, line: number): void;
  item(name: string, value: string, firstLine: number, lastLine: number): void;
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

export function scan(text: string, path: string, listener: Listener): void {
  const next = (character: string, from: number) => {
    const index = text.indexOf(character, from);
    return index < 0 ? text.length : index;
  };
  // Each is searched for again only once passed, which keeps the scan linear.
  let nextLf = -1;
  let nextCr = -1;
  let nextEquals = -1;
  // The item that an indented line would continue; none while `firstLine` is 0.
  let name = "";
  let value = "";
  let firstLine = 0;
  let lastLine = 0;

  for (let line = 1, following = 0; following < text.length; line++) {
    const start = following;
    if (nextLf < start) nextLf = next("\n", start);
    if (nextCr < start) nextCr = next("\r", start);
    const end = Math.min(nextCr, nextLf);
    following = end === nextCr && nextLf === end + 1 ? end + 2 : end + 1;

    const first = text.charCodeAt(start);
    if (isComment(first)) continue;
    const textEnd = skipSpaceBack(text, start, end);
    const isBlank = textEnd === start;
    if (!isBlank && isSpace(first)) {
      if (firstLine === 0) throw rejection(text.slice(start, textEnd), path, line);
      value += `\n${text.slice(skipSpace(text, start, textEnd), textEnd)}`;
      lastLine = line;
      continue;
    }
    if (firstLine !== 0) listener.item(name, value, firstLine, lastLine);
    firstLine = 0;
    if (isBlank) continue;

    if (nextEquals < start) nextEquals = next("=", start);
    const canBeItem = nextEquals > start && nextEquals < textEnd;
    if (first === OPEN_BRACKET || first === PERCENT) {
      if (scanSpecial(text.slice(start, textEnd), canBeItem, line, listener)) continue;
    }
    if (!canBeItem) throw rejection(text.slice(start, textEnd), path, line);
    name = text.slice(start, skipSpaceBack(text, start, nextEquals));
    value = text.slice(skipSpace(text, nextEquals + 1, textEnd), textEnd);
    firstLine = line;
    lastLine = line;
  }
  if (firstLine !== 0) listener.item(name, value, firstLine, lastLine);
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

function rejection(text: string, path: string, line: number): ConfigSyntaxError {
  const cause =
    LIKELY_CAUSES.find(([pattern]) => pattern.test(text))?.[1] ??
    'expected "name = value"; to continue the value above, indent the line';
  return new ConfigSyntaxError(`cannot parse ${quoted(text)}: ${cause}`, path, line);
}
