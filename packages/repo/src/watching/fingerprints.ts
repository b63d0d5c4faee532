import { managedFileOf } from "@hgkit/config";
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

/** Each part of a report as text, which differs whenever the part does. */
export type Fingerprints = Record<
  "history" | "names" | "workingState" | "tracked" | "config" | "locks",
  string
>;

export class Fingerprinter {
  readonly #history = new Memo<string>();
  readonly #tracked = new Memo<string>();

  of(view: View): Omit<Fingerprints, "config" | "locks"> {
    const { snapshot, files } = view;
    const { hidden, phases, heads } = view.visibility;
    // A share's parent can be stripped in another share, which is news and no reason to stop.
    const state = unless(RevisionUnknownError, () => view.workingState());
    const nodesOf = (revs: Iterable<number>) =>
      Array.from(revs, (rev) => [rev, snapshot.entries.hex(rev)]);
    const dirstate = files.stat(files.inDotHg("dirstate"));
    return {
      // A node is a hash of its ancestors, so the heads stand for all that is visible.
      history: this.#history.get([view], () =>
        JSON.stringify([snapshot.length, nodesOf(heads), [...hidden], phases.fingerprint]),
      ),
      names: JSON.stringify([
        view.branches.list(),
        view.bookmarks.list(),
        unless(RepositoryFormatError, () => view.tags.list()),
      ]),
      workingState: JSON.stringify([state, nodesOf(state?.parents ?? [])]),
      tracked: this.#tracked.get(
        [isSettled(dirstate) ? stampOf(dirstate) : {}],
        () => unless(RepositoryDamagedError, () => scheduledFiles(files)) ?? "unreadable",
      ),
    };
  }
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
    if (error instanceof refusal) return null;
    throw error;
  }
}
