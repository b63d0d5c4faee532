import { HgUsageError } from "./errors.ts";

/**
 * A tag for a revset, in which each value names one revision: a number, or a name whatever its
 * characters. The number -1 is the null revision.
 * @throws `HgUsageError` for any other value, such as an empty text.
 */
export function revset(
  parts: TemplateStringsArray,
  ...values: readonly (string | number | undefined)[]
): string {
  return parts.reduce((text, part, place) => text + asRevision(values[place - 1]) + part);
}

function asRevision(value: unknown): string {
  if (value === -1) return "null";
  if (Number.isSafeInteger(value) && Number(value) >= 0) return String(value);
  if (typeof value !== "string" || value === "")
    throw new HgUsageError(
      `${value === "" ? "an empty text" : String(value)} names no revision`,
      "",
    );
  const escaped = (character: string) =>
    `\\x${character.charCodeAt(0).toString(16).padStart(2, "0")}`;
  return `"${value.replace(/["\\]|[^ -\uffff]/g, escaped)}"`;
}
