/** Revlog format 1: `hg help internals.revlogs` is the reference. */
export const ENTRY_BYTES = 64;
export const NODE_BYTES = 20;

/**
 * Where the fields are within an entry. The first entry holds the file's header in place of an
 * offset.
 */
export const AT = {
  offset: 0,
  flags: 6,
  chunkLength: 8,
  textLength: 12,
  base: 16,
  p1: 24,
  p2: 28,
  node: 32,
} as const;

export const INLINE = 1;
export const GENERAL_DELTA = 2;
