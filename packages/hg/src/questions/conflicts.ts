import type { Bytes } from "../caller/options.ts";
import { type AskTyped, answerTo } from "./typed.ts";

/** A file that both sides of a merge have touched. */
export interface Conflict {
  readonly path: string;
  /** `path` is a file against a folder. A later release may add kinds. */
  readonly kind:
    | "both-changed"
    | "both-added"
    | "deleted-here"
    | "deleted-there"
    | "path"
    | (string & {});
  readonly resolved: boolean;
}

/** The three versions of a file in conflict, as hg stores them. One that doesn't exist is null. */
export interface ConflictSides {
  readonly base: Bytes | null;
  readonly local: Bytes | null;
  readonly other: Bytes | null;
}

export async function askConflicts(ask: AskTyped): Promise<Conflict[]> {
  return (await answerTo<Conflict[]>(ask, "conflicts", {})).data;
}

export async function askConflictSides(ask: AskTyped, path: string): Promise<ConflictSides> {
  type Places = Record<keyof ConflictSides, number | null>;
  const { data, bytesAt } = await answerTo<Places>(ask, "conflict_sides", { path });
  return { base: bytesAt(data.base), local: bytesAt(data.local), other: bytesAt(data.other) };
}
