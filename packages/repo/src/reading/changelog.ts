import type { RevGraph } from "@hgkit/graph";
import { mayBeHalfDone } from "../consistency/misfits.ts";
import { RepositoryError, RevisionUnknownError } from "../disk/errors.ts";
import { assertPresent } from "../disk/layout.ts";
import { damaged } from "../disk/state-files.ts";
import type { Changeset, LatestTag } from "../history/answers.ts";
import { latestTag } from "../history/names/latest-tag.ts";
import { assertWhole, lookUpLiteral, lookUpName, revOfNamed } from "../history/names/lookup.ts";
import type { NameFile } from "../history/names/name-file.ts";
import type { View } from "../history/view.ts";

/** A revision number, or a name for `lookup`. */
export type Revision = number | string;

/** @internal What a changelog needs of `History`. */
interface History {
  readonly view: View;
  refresh(): boolean;
  caughtUp<T>(read: (view: View) => T): T;
  steadily<T>(read: () => T): T;
  workingParent(): string;
  currentBookmarks(view: View): NameFile;
}

/** A repository's history as last read, hidden revisions included. Takes no lock. */
export class Changelog {
  readonly #history: History;

  /** @internal */
  constructor(history: History) {
    this.#history = history;
    this.refresh();
  }

  /** The graph of revision numbers. A refresh that finds a change makes a new one. */
  get graph(): RevGraph {
    return this.#history.view.snapshot.graph;
  }

  /** How many revisions there are. */
  get length(): number {
    return this.graph.length;
  }

  /**
   * Catches up with the repository, and says whether revisions were added or taken away.
   * @throws `RepositoryDamagedError` or `RepositoryFormatError` if the files can't be read,
   * `RepositoryBusyError` if hg has them halfway, and `RepositoryNotFoundError` if they are gone.
   */
  refresh(): boolean {
    return this.#history.refresh();
  }

  /**
   * Resolves a name to its revision number. The name may be `tip`, `null`, `.`, a number, a node, a
   * bookmark, a tag, a branch, a topic or a node's prefix. As in hg, the text "-1" counts back from
   * the end, while the number -1 is the null revision.
   * @throws `RevisionUnknownError` or `RevisionAmbiguousError` for a name that isn't one
   * revision's.
   */
  lookup(revision: Revision): number {
    return this.#answer([revision], (view) => this.#resolve(view, revision));
  }

  /**
   * A revision's node, as 40 hex digits.
   * @throws `RevisionUnknownError` or `RevisionAmbiguousError` for a name that isn't one
   * revision's.
   */
  node(revision: Revision): string {
    return this.#answer([revision], (view) =>
      view.snapshot.entries.hex(this.#resolve(view, revision)),
    );
  }

  /**
   * Reads a revision's changeset.
   * @throws `RevisionUnknownError` or `RevisionAmbiguousError` for a name that isn't one
   * revision's.
   */
  changeset(revision: Revision): Changeset {
    return this.#answer([revision], (view) => readChangeset(view, this.#resolve(view, revision)));
  }

  /**
   * Whether hg shows a revision only with `--hidden`: it is obsolete, or holds shelved changes.
   * @throws `RevisionUnknownError` or `RevisionAmbiguousError` for a name that isn't one
   * revision's.
   */
  isHidden(revision: Revision): boolean {
    return this.#answer([revision], (view) =>
      view.visibility.hidden.has(this.#resolve(view, revision)),
    );
  }

  /**
   * The common ancestor that hg would pick, with ties broken as in hg; -1 if there is none.
   * @throws `RevisionUnknownError` or `RevisionAmbiguousError` for a name that isn't one
   * revision's.
   */
  ancestor(a: Revision, b: Revision): number {
    // Tools ask this by number in tight loops, and numbers need no file.
    if (typeof a === "number" && typeof b === "number")
      return this.#ancestorIn(this.#history.view, a, b);
    return this.#answer([a, b], (view) => this.#ancestorIn(view, a, b));
  }

  /**
   * Whether `a` is `b` or one of its ancestors.
   * @throws `RevisionUnknownError` or `RevisionAmbiguousError` for a name that isn't one
   * revision's.
   */
  isAncestor(a: Revision, b: Revision): boolean {
    return this.#answer([a, b], (view) =>
      view.snapshot.graph.isAncestor(this.#resolve(view, a), this.#resolve(view, b)),
    );
  }

  /**
   * The nearest committed tag on a revision or its ancestors, among those that match `pattern`.
   * @throws `RevisionUnknownError` or `RevisionAmbiguousError` for a name that isn't one
   * revision's.
   */
  latestTag(revision: Revision = ".", pattern?: RegExp): LatestTag {
    if (pattern !== undefined && typeof pattern?.exec !== "function")
      throw new TypeError("latestTag's pattern must be a regular expression, such as /^v/");
    return this.#answer([revision], (view) => {
      assertWhole(view);
      const tags = view.tags
        .list()
        .filter(({ name, local }) => !local && name !== "tip" && name.search(pattern ?? /^/) >= 0);
      return latestTag(view.snapshot, tags, this.#resolve(view, revision));
    });
  }

  /**
   * Runs `read` on the history as last read, and retries if a writer may have made it fail. Names
   * are then looked up in a refreshed history. A number means a revision of the history as last
   * read, so its retry only waits for the writer to finish.
   */
  #answer<T>(revisions: Revision[], read: (view: View) => T): T {
    const history = this.#history;
    const { view } = history;
    try {
      return read(view);
    } catch (error) {
      if (error instanceof RepositoryError) assertPresent(view.files.fs, view.files.layout);
      if (!mayBeHalfDone(error)) throw error;
      const hasNumber = revisions.some((revision) => typeof revision !== "string");
      return hasNumber ? history.steadily(() => read(view)) : history.caughtUp(read);
    }
  }

  #resolve(view: View, revision: Revision): number {
    const history = this.#history;
    if (revision === ".") return revOfNamed(revision, history.workingParent(), view.snapshot);
    if (typeof revision === "string") {
      const literal = lookUpLiteral(revision, view);
      return literal ?? lookUpName(revision, view, history.currentBookmarks(view));
    }
    const { length } = view.snapshot;
    if (Number.isInteger(revision) && revision >= -1 && revision < length) return revision;
    const message = `unknown revision ${revision}: revisions go from -1 to ${length - 1}`;
    throw new RevisionUnknownError(message, view.files.layout.root);
  }

  #ancestorIn(view: View, a: Revision, b: Revision): number {
    const { graph, entries } = view.snapshot;
    const deepest = graph.hgFinalists(this.#resolve(view, a), this.#resolve(view, b));
    if (deepest.length < 2) return deepest[0] ?? -1;
    return deepest.reduce((best, rev) => (entries.hasSmallerNode(rev, best) ? rev : best));
  }
}

function readChangeset({ snapshot, visibility }: View, rev: number): Changeset {
  const { user, time, description, files, extras } = snapshot.reading((read) => read(rev));
  const date = new Date(Math.round(time.seconds * 1000));
  if (Number.isNaN(date.getTime()))
    throw damaged(snapshot.indexPath(), `revision ${rev} has no valid date`);
  return {
    rev,
    node: snapshot.entries.hex(rev),
    parents: snapshot.graph.parents(rev),
    user,
    date,
    offsetSeconds: time.offset,
    description,
    branch: extras.get("branch") as string,
    extras: Object.fromEntries(extras),
    files,
    phase: visibility.phases.of(rev),
  };
}
