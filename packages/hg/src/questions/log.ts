import { type AskTyped, answerTo } from "./typed.ts";

/** Which changesets to list. Without any, all of them, newest first. */
export interface LogOptions {
  /** A query in hg's language, whose order is kept. Write it with the `revset` tag. */
  revset?: string | undefined;
  /**
   * Only those that changed this file, from the working directory back through its renames. With
   * `revset`, those of its changesets that changed the file, under this name or an earlier one. For
   * a folder, or a file that has gone, each changeset that touched the path.
   */
  path?: string | undefined;
  /** At most this many. */
  limit?: number | undefined;
}

/** Each has its `date` as a `Date`. */
export async function askLog<Entry>(
  ask: AskTyped,
  { revset, path, limit }: LogOptions,
): Promise<Entry[]> {
  const terms = {
    revset: revset ?? null,
    path: path ?? null,
    limit: Number.isSafeInteger(limit) ? limit : null,
  };
  const { data } = await answerTo<{ date: number }[]>(ask, "log", terms);
  return data.map((entry) => ({ ...entry, date: new Date(entry.date * 1000) }) as Entry);
}
