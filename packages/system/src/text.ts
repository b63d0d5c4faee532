// Controls, line separators, and the marks that reorder text on screen.
const UNPRINTABLE = /[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu;

/** Escapes whatever a terminal would obey instead of showing. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, (character) => {
    const code = character.charCodeAt(0);
    const hex = code.toString(16);
    return code < 0x100 ? `\\x${hex.padStart(2, "0")}` : `\\u${hex.padStart(4, "0")}`;
  });
}

/** The same, but always as `\u0000`, which JSON reads too. */
export function escapeAsUnicode(text: string, alsoEscaped?: RegExp): string {
  const asEscape = (character: string) =>
    `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  const escaped = text.replace(UNPRINTABLE, asEscape);
  return alsoEscaped ? escaped.replace(alsoEscaped, asEscape) : escaped;
}

/** Masks the password of any URL in a text. */
export function withoutPasswords(text: string): string {
  return text.replace(/:(?!\/\/)\S*@/g, ":***@");
}

export function duration(ms: number): string {
  const seconds = ms / 1000;
  if (seconds < 10) return `${Number(seconds.toFixed(1))} s`;
  if (seconds < 120) return `${Math.round(seconds)} s`;
  if (seconds < 7200) return `${Math.round(seconds / 60)} min`;
  if (seconds < 172_800) return `${Math.round(seconds / 3600)} h`;
  return `${Math.round(seconds / 86_400)} days`;
}
