/**
 * Every delay that a read goes by. `repo.read` rests on none of them: they only say when it looks
 * again. The others belong to the blocking reads and the watch, which guess.
 */
export const DELAYS = {
  /** How long a blocking read waits for a writer that is halfway, unless the caller says. */
  busyTimeoutMs: 5000,
  /** How often it looks meanwhile. */
  pollMs: 10,
  /** How long it waits for a holder that has changed only files whose change may mean nothing. */
  doubtMs: 1000,
  /** A holder that we can't judge, and that changes nothing for this long, may be gone. */
  leftBehindMs: 3000,
  /** How far a file server's clock may be behind ours. */
  clockSlackMs: 60_000,
  /** A watch takes a lock that is held for this long for one that waits, or was left behind. */
  longHoldMs: 2000,
  /** How often `repo.read` looks for what sends no event, such as a holder's death. */
  settledPollMs: 250,
  /** How often it looks once it would take the files as they stand. */
  impatientPollMs: 50,
} as const;
