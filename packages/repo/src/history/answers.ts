/** The shapes of what a repository answers. */

/** What was committed as one revision. */
export interface Changeset {
  readonly rev: number;
  readonly node: string;
  /** Revision numbers, without -1. */
  readonly parents: readonly number[];
  readonly user: string;
  readonly date: Date;
  /** The committer's time zone as hg records it: seconds west of UTC. */
  readonly offsetSeconds: number;
  readonly description: string;
  readonly branch: string;
  /** As in hg, it always has `branch`, and has `close` if the commit closed a head. */
  readonly extras: Readonly<Record<string, string>>;
  /** The files that it added, changed or removed. */
  readonly files: readonly string[];
  readonly phase: Phase;
}

/** How freely a changeset may be shared or changed. hg hides `archived` and `internal` ones. */
export type Phase = "public" | "draft" | "secret" | "archived" | "internal";

/** A named branch, as `hg branches --closed` lists it. */
export interface Branch {
  readonly name: string;
  /**
   * The revision that the branch's name resolves to: the newest open head, or the newest closed one
   * if none is open.
   */
  readonly rev: number;
  readonly node: string;
  /** Whether every head is closed. Plain `hg branches` leaves these out. */
  readonly closed: boolean;
  /** Whether an open head has no child on any branch. */
  readonly active: boolean;
  /** The open heads, ascending. */
  readonly heads: readonly number[];
}

/** A tag, as `hg tags` lists it. */
export interface Tag {
  readonly name: string;
  readonly rev: number;
  readonly node: string;
  /** Whether it is from `.hg/localtags`, and so in no other clone. */
  readonly local: boolean;
}

/** A bookmark, as `hg bookmarks` lists it. */
export interface Bookmark {
  readonly name: string;
  readonly rev: number;
  readonly node: string;
  /** Whether a commit would move it. */
  readonly active: boolean;
}
/** The nearest tag on a revision or its ancestors, as hg's `latesttag` template gives it. */
export interface LatestTag {
  /** The tags of that revision, sorted. As in hg, it is `["null"]` when there is no tag. */
  readonly tags: readonly string[];
  /** The length of the longest path from the given revision to the tagged one. */
  readonly distance: number;
  /** How many revisions the given one includes that the tagged one doesn't. */
  readonly changes: number;
}
