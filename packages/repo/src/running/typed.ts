/** The calls that the server's extension answers: their checks, and how each is run. */

import {
  type AskTyped,
  askAnnotate,
  askChanges,
  askConflictSides,
  askConflicts,
  askLog,
  Runner,
  type TypedQuestion,
} from "@hgkit/hg";
import type {
  AnnotatedLine,
  Conflict,
  ConflictSides,
  FileChange,
  LogOptions,
} from "@hgkit/hg/public";
import { onAbort, throwIfAborted } from "@hgkit/system";
import type { Changeset } from "../history/answers.ts";
import { HgUsageError } from "./errors.ts";
import { fromTop } from "./paths.ts";
import { type FileCallOptions, sharedOf } from "./question.ts";

/** A changeset, as `repo.log` gives it. */
export interface LogEntry extends Changeset {
  readonly tags: readonly string[];
  readonly bookmarks: readonly string[];
  /** In a file's history, that file's path in this changeset. */
  readonly path?: string;
}

/** The options of each call that names a revision. */
export interface RevisionCallOptions extends FileCallOptions {
  /** Lets a revision be a hidden one. */
  hidden?: boolean | undefined;
}

export interface TypedPlace {
  readonly root: string;
  readonly keepsServers: boolean;
  /** Those of the loops over `changes` that haven't ended, for `close`. */
  readonly runnersOfLoops: Set<Runner>;
  /** `loop` is set for a page of `changes`. It is lent no lock, and may have a runner of its own. */
  askTyped(
    args: string[],
    typed: TypedQuestion,
    options: FileCallOptions,
    loop?: { runner: Runner | undefined },
  ): Promise<unknown>;
}

function askerFor(
  place: TypedPlace,
  options: RevisionCallOptions,
  loop?: { runner: Runner | undefined },
): AskTyped {
  const args = ["hgkit-ask", ...(options.hidden ? ["--hidden"] : [])];
  return async (name, terms) => {
    const frames: Buffer[] = [];
    await place.askTyped(args, { name, terms, frames }, sharedOf(options), loop);
    return frames;
  };
}

function check(isRight: boolean, rule: string, { root }: TypedPlace): void {
  if (!isRight) throw new HgUsageError(rule, root);
}

const isText = (value: unknown) => typeof value === "string" && value.trim() !== "";
const isCount = (value: unknown) =>
  value === Infinity || (Number.isInteger(value) && Number(value) >= 0);
const REVSET_RULE = "a revset must be a text that isn't empty";

export async function log(
  place: TypedPlace,
  options: LogOptions & RevisionCallOptions,
): Promise<LogEntry[]> {
  const { revset, limit } = options;
  check(revset === undefined || isText(revset), REVSET_RULE, place);
  check(limit === undefined || isCount(limit), "limit must be a whole number, 0 or more", place);
  const path = options.path === undefined ? undefined : fromTop(place.root, options.path);
  return await askLog<LogEntry>(askerFor(place, options), { revset, path, limit });
}

export async function annotate(
  place: TypedPlace,
  path: string,
  options: { rev?: string | number | undefined } & RevisionCallOptions,
): Promise<AnnotatedLine[]> {
  const { rev } = options;
  check(
    rev === undefined || Number.isInteger(rev) || isText(rev),
    "a revision must be a whole number, or a text that isn't empty",
    place,
  );
  return await askAnnotate(askerFor(place, options), fromTop(place.root, path), rev);
}

export async function* changes(
  place: TypedPlace,
  revset: string,
  options: { maxBytes?: number | undefined } & RevisionCallOptions,
): AsyncGenerator<FileChange> {
  const { maxBytes, signal } = options;
  check(isText(revset), REVSET_RULE, place);
  check(
    maxBytes === undefined || isCount(maxBytes),
    "maxBytes must be a whole number, 0 or more",
    place,
  );
  // One server gives all the pages, however long the loop takes.
  const runner = place.keepsServers
    ? undefined
    : new Runner({ keepsServers: true, idleMs: Infinity });
  const endRunner = async () => {
    if (runner) place.runnersOfLoops.delete(runner);
    await runner?.close();
  };
  if (runner) place.runnersOfLoops.add(runner);
  // A loop that was abandoned never comes to its end.
  const stopListening = signal && onAbort(signal, endRunner);
  try {
    for await (const change of askChanges(askerFor(place, options, { runner }), revset, maxBytes)) {
      throwIfAborted(signal);
      yield change;
    }
  } finally {
    stopListening?.();
    await endRunner();
  }
}

export async function conflicts(place: TypedPlace, options: FileCallOptions): Promise<Conflict[]> {
  return await askConflicts(askerFor(place, options));
}

export async function conflictSides(
  place: TypedPlace,
  path: string,
  options: FileCallOptions,
): Promise<ConflictSides> {
  return await askConflictSides(askerFor(place, options), fromTop(place.root, path));
}
