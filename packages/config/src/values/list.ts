/**
 * hg's list values. Entries are words between commas and white space. A quote counts only at the
 * start of a word, and `\"` is a literal quote. The odd corners are hg's, found by comparing with
 * it.
 */

import { isSpace } from "../syntax/space.ts";
import type { Assignment } from "../syntax/statements.ts";
import { ConfigValueError, shown } from "../system/errors.ts";
import { MAX_UNCLOSED_QUOTES } from "../system/limits.ts";

const isSeparator = (code: number) => code === 44 || isSpace(code);
const isSpaceOrComma = (code: number) => code === 44 || code === 32;

/** Gives undefined past the limit on unclosed quotes. */
export function parseList(value: string): string[] | undefined {
  const entries: string[] = [];
  let rest: string | undefined = value.replace(/^[ ,\n]+/, "");
  // An unclosed quote is text: what follows is a list of its own, whose first entry gets the quote.
  const unclosedAt: number[] = [];
  while (rest !== undefined) {
    if (unclosedAt.length > MAX_UNCLOSED_QUOTES) return undefined;
    rest = readEntries(rest, entries);
    if (rest !== undefined) unclosedAt.push(entries.length);
  }
  for (const index of unclosedAt) entries[index] = `"${entries[index] ?? ""}`;
  return entries;
}

/** Adds the entries of `list` up to an unclosed quote, and gives what follows that, unescaped. */
function readEntries(list: string, entries: string[]): string | undefined {
  let end = list.length;
  while (end > 0 && isSpaceOrComma(list.charCodeAt(end - 1))) end--;
  if (end === 0) return undefined;
  const skip = (from: number, matches: (code: number) => boolean) => {
    let index = from;
    while (index < end && matches(list.charCodeAt(index))) index++;
    return index;
  };

  // Each turn adds one entry, which is empty if it starts at a separator or at the end.
  for (let start = 0; ; ) {
    if (start === end || list[start] !== '"') {
      const wordEnd = skip(start, (code) => !isSeparator(code));
      entries.push(unescaped(list.slice(start, wordEnd)));
      start = skip(wordEnd, isSeparator);
      if (start === end) return undefined;
      continue;
    }
    const close = closingQuote(list, start + 1);
    if (close < 0) return unescaped(list.slice(start + 1, end));
    const inside = unescaped(list.slice(start + 1, close));
    start = skip(close + 1, inside === "" ? isSeparator : isSpaceOrComma);
    const strayQuote = inside !== "" && start === end - 1 && list[start] === '"';
    entries.push(strayQuote ? `${inside}"` : inside);
    if (strayQuote || (start === end && inside !== "")) return undefined;
  }
}

function closingQuote(list: string, from: number): number {
  let index = list.indexOf('"', from);
  while (index >= 0 && list[index - 1] === "\\") index = list.indexOf('"', index + 1);
  return index;
}

function unescaped(text: string): string {
  return text.replaceAll('\\"', '"');
}

export function listIn(section: string, { name, value, origin, line }: Assignment): string[] {
  const list = parseList(value);
  if (list) return list;
  const problem = `${section}.${name} is ${shown(value)}, which is not a list within the limit of ${MAX_UNCLOSED_QUOTES} unclosed quotes`;
  throw new ConfigValueError(problem, origin.path, line);
}
