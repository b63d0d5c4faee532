import { type AskTyped, answerTo } from "./typed.ts";

/** Which changesets to list. Without any, all of them, newest first. */
export interface LogOptions {
  /** A query in hg's language, whose order is kept. Write it with the `revset` tag. */
  revset?: string | undefined;
  /** Only those that changed this file, across its renames, or this folder. */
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
