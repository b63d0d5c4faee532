import { IS_WINDOWS } from "./windows.ts";

export type Environment = Record<string, string | undefined>;

/**
 * The environment of an hg whose output a program reads: no aliases, colour or translations, and
 * UTF-8. Only the caller's own variables can undo that.
 */
export function plainEnvironment(inherited: Environment, own: Environment = {}): Environment {
  const users = IS_WINDOWS && { HGKIT_USERS_ENCODING: inherited.HGENCODING };
  const plain = { HGPLAIN: "1", HGPLAINEXCEPT: undefined, HGENCODING: "utf-8" };
  return { ...inherited, ...users, ...plain, ...own };
}
