import { realpathSync } from "node:fs";
import { absolute } from "@hgkit/lock";
import { type History, openHistory, Repository, type RepositoryOptions } from "@hgkit/repo";

export interface RepositoryFlag {
  repository?: string;
}

export function openRepository(flags: RepositoryFlag, options?: RepositoryOptions): Repository {
  return atRoot(flags, (path) => Repository.open(path, options));
}

export function openForReading(flags: RepositoryFlag): History {
  return atRoot(flags, openHistory);
}

/**
 * As in hg, `-R` must name the root itself, so that a slip never reaches an enclosing repository.
 */
function atRoot<Opened extends { root: string }>(
  { repository }: RepositoryFlag,
  open: (path: string | undefined) => Opened,
): Opened {
  if (repository === "") throw new Error("-R needs a path, and was given an empty one");
  const repo = open(repository);
  if (repository === undefined || realpathSync.native(absolute(repository)) === repo.root)
    return repo;
  throw new Error(`${repository} isn't a repository's root; did you mean -R ${repo.root}?`);
}
