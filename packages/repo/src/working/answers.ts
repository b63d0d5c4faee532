// Kept apart from the code that reads the state, whose declarations need Node's types. Users may
// not have those.

/** Where the working directory stands. */
export interface WorkingState {
  /** Revision numbers: none before the first checkout, and two during a merge. */
  readonly parents: readonly number[];
  /** The branch that the next commit goes on. */
  readonly branch: string;
  /** The bookmark that the next commit moves. */
  readonly activeBookmark: string | null;
  /** The topic that the next commit gets. Null if there is none, or the topic extension is off. */
  readonly topic: string | null;
  /** The namespace that the next commit's topic gets. It is there only if one is set. */
  readonly topicNamespace?: string;
  /** The command that has stopped, and must be continued or aborted. */
  readonly unfinished:
    | "merge"
    | "rebase"
    | "graft"
    | "histedit"
    | "unshelve"
    | "update"
    | "transplant"
    | "evolve"
    | "pick"
    | "fixup"
    | null;
  /** The files whose conflicts aren't marked as resolved. */
  readonly unresolved: readonly string[];
}
