import { printable } from "./text.ts";

/** One word for a POSIX shell's script, whatever it holds. */
export function quoteForSh(word: string): string {
  return `'${word.replaceAll("'", "'\\''")}'`;
}

/** One word of a command that is shown to the user, to be pasted into their shell. */
export function quoteForDisplay(word: string): string {
  if (/^[\w./:-]+$/.test(word)) return word;
  if (process.platform === "win32") return `"${word}"`;
  if (printable(word) === word) return quoteForSh(word);
  // What a terminal would obey is spelt out, in the form that bash and zsh read back.
  const escaped = printable(word.replace(/[\\']/g, "\\$&"));
  return `$'${escaped.replace(/\\x(?=[89])/g, "\\u00")}'`;
}
