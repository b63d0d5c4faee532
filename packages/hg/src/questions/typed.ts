/** What the calls that the server's extension answers have in common. */

import type { Bytes } from "../caller/options.ts";

/** A revision: a number, in which -1 is the null revision, or a text for hg to look up. */
export type Rev = string | number;

export const revText = (rev: Rev) => (rev === -1 ? "null" : String(rev));

/** Runs one of the functions in `server/extension/questions/`, and gives the frames of its answer. */
export type AskTyped = (name: string, terms: object) => Promise<Buffer[]>;

export interface Answer<Data> {
  readonly data: Data;
  /** In the data, a file's bytes are a number, which this looks up. */
  bytesAt(place: number | null): Bytes | null;
}

export async function answerTo<Data>(
  ask: AskTyped,
  name: string,
  terms: object,
): Promise<Answer<Data>> {
  const frames = await ask(name, terms);
  const data = JSON.parse(String(frames.pop()));
  return { data, bytesAt: (place) => (place === null ? null : (frames[place] as Bytes)) };
}
