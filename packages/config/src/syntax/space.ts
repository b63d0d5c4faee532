/** White space is ASCII only: to hg a no-break space is text, so `\s` and `trim` would be wrong. */
export function isSpace(code: number): boolean {
  return code <= 32 && (code === 32 || (code >= 9 && code <= 13));
}

export function skipSpace(text: string, start: number, end: number): number {
  let index = start;
  while (index < end && isSpace(text.charCodeAt(index))) index++;
  return index;
}

export function skipSpaceBack(text: string, start: number, end: number): number {
  let index = end;
  while (index > start && isSpace(text.charCodeAt(index - 1))) index--;
  return index;
}

export function trimmed(text: string, start = 0, end = text.length): string {
  const first = skipSpace(text, start, end);
  return text.slice(first, skipSpaceBack(text, first, end));
}
