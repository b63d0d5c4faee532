/** hg's booleans and numbers. Each parser gives undefined for text that isn't of its type. */
import { trimmed } from "../syntax/space.ts";

export function parseBool(value: string): boolean | undefined {
  if (/^(1|yes|true|on|always)$/i.test(value)) return true;
  return /^(0|no|false|off|never)$/i.test(value) ? false : undefined;
}

/** Python lets single underscores stand between digits. */
function bareNumber(value: string): string {
  return trimmed(value).replace(/(?<=\d)_(?=\d)/g, "");
}

function exact(number: number): number | undefined {
  // Adding 0 turns -0 into 0.
  return Number.isSafeInteger(number) ? number + 0 : undefined;
}

export function parseInteger(value: string): number | undefined {
  const digits = bareNumber(value);
  return /^[+-]?\d+$/.test(digits) ? exact(Number(digits)) : undefined;
}

export function parseFraction(value: string): number | undefined {
  const digits = bareNumber(value);
  return /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(digits) ? Number(digits) : undefined;
}

/** A fraction or exponent is allowed only with a unit. */
export function parseByteSize(value: string): number | undefined {
  const text = trimmed(value).toLowerCase();
  const [unit] = /([kmg]b?|b)$/.exec(text) ?? [];
  if (unit === undefined) return parseInteger(text);
  const amount = parseFraction(text.slice(0, -unit.length)) ?? Number.NaN;
  return exact(Math.trunc(amount * 1024 ** "bkmg".indexOf(unit.charAt(0))));
}
