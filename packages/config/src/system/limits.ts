const MIB = 2 ** 20;

export const MAX_FILE_BYTES = 16 * MIB;
export const MAX_INCLUDE_DEPTH = 100;
/**
 * These three apply to one top-level file with all its includes. They stop the exponential growth
 * from a few small files that each include the next twice.
 */
export const MAX_TOTAL_BYTES = 64 * MIB;
export const MAX_INCLUDES = 10_000;
export const MAX_STATEMENTS = 1_000_000;
/** No system opens a longer path. */
export const MAX_INCLUDE_LENGTH = 4096;
/** Each unclosed quote in a list makes hg read the rest again. */
export const MAX_UNCLOSED_QUOTES = 64;

export function inMib(bytes: number): string {
  return `${bytes / MIB} MiB`;
}
