import { realpathSync } from "node:fs";
import { absolute } from "@hgkit/lock";
import { Repository, type RepositoryOptions } from "@hgkit/repo";
import { Option } from "commander";

export interface RepositoryFlag {
  repository?: string;
}

export function repositoryOption(): Option {
  return new Option("-R, --repository <repo>", "the repository's root (default: search from here)");
}

/**
 * As in hg, `-R` must name the root itself, so that a slip never reaches an enclosing repository.
 */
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
