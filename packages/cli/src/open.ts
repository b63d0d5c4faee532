import { realpathSync } from "node:fs";
import { absolute } from "@hgkit/lock";
import { Repository, type RepositoryOptions } from "@hgkit/repo";

export interface RepositoryFlag {
  repository?: string;
}

/** As in hg, `-R` must name the root itself, so that a slip never reaches an enclosing repository. */
export function openRepository(
  { repository }: RepositoryFlag,
  options?: RepositoryOptions,
): Repository {
  if (repository === "") throw new Error("-R needs a path, and was given an empty one");
  const repo = Repository.open(repository, options);
  if (repository === undefined || realpathSync.native(absolute(repository)) === repo.root)
    return repo;
  throw new Error(`${repository} isn't a repository's root; did you mean -R ${repo.root}?`);
}
