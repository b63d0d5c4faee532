import { ConfigSyntaxError, quoted } from "../system/errors.ts";
import { trimmed } from "./space.ts";

/** Splits `section.name` at its first dot, since names may contain more. */
export function parseSettingName(text: string, source: string): [section: string, name: string] {
  const full = trimmed(text);
  const dot = full.indexOf(".");
  if (dot > 0 && dot < full.length - 1) return [full.slice(0, dot), full.slice(dot + 1)];
  throw new ConfigSyntaxError(`${quoted(text)} is not of the form section.name`, source);
}

/** Splits `section.name=value`, leaving the value as it is. */
export function parseSetting(
  text: string,
  source: string,
): [section: string, name: string, value: string] {
  const equals = text.indexOf("=");
  if (equals >= 0)
    return [...parseSettingName(text.slice(0, equals), source), text.slice(equals + 1)];
  throw new ConfigSyntaxError(`${quoted(text)} is not of the form section.name=value`, source);
}
