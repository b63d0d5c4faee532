import { escapeAsUnicode } from "@hgkit/system";

/** The base of every configuration error. Its message is safe to print. */
export abstract class ConfigError extends Error {
  /** Names the kind of error, and stays the same between releases. */
  abstract readonly code: string;
  /** The file concerned, or a source such as `--config`. */
  readonly path: string;
  /** The line concerned, from 1, if there is one. */
  readonly line: number | undefined;
  /** @internal The message without its file and line. */
  readonly problem: string;

  constructor(problem: string, path: string, line?: number, options?: { cause?: unknown }) {
    super(withoutControls(`${sourceOf(path, line)}: ${problem}`), options);
    this.name = new.target.name;
    this.path = path;
    this.line = line;
    this.problem = withoutControls(problem);
  }
}

/** A line or an override has invalid syntax, which hg rejects too. */
export class ConfigSyntaxError extends ConfigError {
  readonly code = "CONFIG_SYNTAX";
}

/** A file that can't be read or decoded, or that includes itself. */
export class ConfigReadError extends ConfigError {
  readonly code = "CONFIG_READ";
}

/** A file whose bytes hg can't take for text. */
export class EncodingError extends ConfigReadError {
  override name = "ConfigReadError";
}

/**
 * The input exceeds a limit: 16 MiB for a file, 100 nested includes, or 4,096 characters for an
 * include's path. A file with all that it includes may have 10,000 includes, 64 MiB and 1,000,000
 * statements.
 */
export class ConfigLimitError extends ConfigError {
  readonly code = "CONFIG_LIMIT";
}

/** A value that isn't of the type asked for. */
export class ConfigValueError extends ConfigError {
  readonly code = "CONFIG_VALUE";
}

/**
 * An edit that was refused or couldn't be written. The file is as it was, unless the message says
 * otherwise.
 */
export class ConfigEditError extends ConfigError {
  readonly code = "CONFIG_EDIT";
}

/** Something the user should hear about, though the configuration could be read. */
export interface ConfigWarning {
  readonly code: "encoding" | "untrusted" | "ignored" | "not-in-effect" | "overrides-managed";
  readonly path: string;
  /** Names the file, and is safe to print. */
  readonly message: string;
}

export function warning(code: ConfigWarning["code"], path: string, problem: string): ConfigWarning {
  return { code, path, message: withoutControls(`${path}: ${problem}`) };
}

/** A likely mistake in a file. */
export interface ConfigFinding {
  readonly code:
    | "unknown-section"
    | "unknown-name"
    | "wrong-section"
    | "wrong-type"
    | "unknown-value"
    | "stray-text"
    | "missing-include"
    | "continuation"
    | "extension"
    | "unreadable";
  /** `file:line`, or a source such as `--config`. */
  readonly source: string;
  readonly section: string | null;
  readonly name: string | null;
  /** Safe to print. */
  readonly problem: string;
  /** The section, name or value that was probably meant. */
  readonly suggestion: string | null;
  /**
   * The line as it should be, with any password masked. If it belongs in another section, that
   * section's header comes first, on a line of its own.
   */
  readonly correction: string | null;
}

export function sourceOf(path: string, line: number | undefined): string {
  return line ? `${path}:${line}` : path;
}

const MAX_QUOTED = 200;

export function quoted(text: string): string {
  return `"${text.length > MAX_QUOTED ? `${text.slice(0, MAX_QUOTED)}...` : text}"`;
}

/** A stray byte-order mark is a common mistake in an hgrc, and would be invisible. */
export function withoutControls(text: string): string {
  return escapeAsUnicode(text, /\ufeff/g);
}

/** A value in quotes, unless it could hold a password. */
export function shown(value: string): string {
  return /:.*@/s.test(value) ? "a text with a login in it" : quoted(value);
}
