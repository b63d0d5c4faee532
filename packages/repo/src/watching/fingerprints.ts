import { managedFileOf } from "@hgkit/config";
import { ignore, quietly } from "@hgkit/system";
import {
  RepositoryDamagedError,
  RepositoryFormatError,
  RevisionUnknownError,
} from "../disk/errors.ts";
import { configPaths } from "../disk/layout.ts";
import { isSettled, stampOf } from "../disk/stamps.ts";
import type { StateFiles } from "../disk/state-files.ts";
import { Memo } from "../history/memo.ts";
import type { View } from "../history/view.ts";
import { scheduledFiles } from "../working/tracked.ts";

/** Each part of what is read from the history. All but `names` is text that differs whenever the part does. */
export interface Contents extends Record<"history" | "workingState" | "tracked", string> {
  readonly names: Names;
}

export type Fingerprints = Contents & Record<"config" | "locks", string>;

/** Listing branches and tags reads changesets, so that is put off until nothing else can tell. */
interface Names {
  /** If these differ, so do the names: the bookmarks, and the tag `tip`. */
  readonly certain: string;
  /** If these are the same, so are the branches and the other tags. */
  readonly sources: string;
  /** Undefined if they can no longer be read, as after a strip. */
  list(): string | undefined;
}

export function doNamesDiffer(before: Names | undefined, after: Names | undefined): boolean {
  if (!before || !after) return before !== after;
  if (before.certain !== after.certain) return true;
  if (before.sources === after.sources) return false;
  const listed = before.list();
  return listed === undefined || listed !== after.list();
}

export class Fingerprinter {
  readonly #history = new Memo<string>();
  readonly #names = new Memo<Omit<Names, "certain">>();
  readonly #tracked = new Memo<string>();

  of(view: View): Contents {
    const { snapshot, files } = view;
    const { hidden, hideable, phases, heads } = view.visibility;
    // A share's parent can be stripped in another share, which is news and no reason to stop.
    const state = unless(RevisionUnknownError, () => view.workingState());
    const nodesOf = (revs: Iterable<number>) =>
      Array.from(revs, (rev) => [rev, snapshot.entries.hex(rev)]);
    const dirstate = files.stat(files.inDotHg("dirstate"));
    // A node is a hash of its ancestors, so the heads stand for all that is visible.
    const history = this.#history.get([view], () =>
      JSON.stringify([snapshot.length, nodesOf(heads), [...hidden], phases.fingerprint]),
    );
    const { hasTopics } = view.branches;
    const hasNamespaceInUse = hasTopics && view.branches.hasNamespaceInUse;
    const names = this.#names.get([view, hasNamespaceInUse], () => ({
      sources: JSON.stringify([
        history,
        [...hideable.obsolete],
        hasTopics,
        hasNamespaceInUse,
        view.tags.sources,
      ]),
      list: once(() => quietly(() => listNames(view, hasNamespaceInUse))),
    }));
    const certain = JSON.stringify([view.bookmarks.list(), nodesOf([view.visibility.tip])]);
    return {
      history,
      names: { ...names, certain },
      workingState: JSON.stringify([state, nodesOf(state?.parents ?? [])]),
      tracked: this.#tracked.get(
        [isSettled(dirstate) ? stampOf(dirstate) : {}],
        () => unless(RepositoryDamagedError, () => scheduledFiles(files)) ?? "unreadable",
      ),
    };
  }
}

function listNames(view: View, hasNamespaceInUse: boolean): string {
  const tags = unless(RepositoryFormatError, () => view.tags.list());
  return JSON.stringify([view.branches.list(hasNamespaceInUse), tags]);
}

function once<T>(make: () => T): () => T {
  const memo = new Memo<T>();
  return () => memo.get([], make);
}

export function configFingerprint(files: StateFiles): string {
  const paths = configPaths(files.layout).flatMap((path) => [path, managedFileOf(path)]);
  return JSON.stringify(
    paths.map((path) => unless(RepositoryDamagedError, () => files.text(path))),
  );
}

function unless<T>(refusal: new (...args: never[]) => Error, read: () => T): T | null {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof refusal)) throw error;
    ignore(error);
    return null;
  }
}
