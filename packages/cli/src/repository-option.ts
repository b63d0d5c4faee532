import { realpathSync } from "node:fs";
import { absolute } from "@hgkit/lock";
import { Repository, type RepositoryOptions } from "@hgkit/repo";
import { type Command, Option } from "commander";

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

/** As in hg, `-R` may also come before the command. */
export function inheritRepository(command: Command): void {
  const { repository } = command.optsWithGlobals<RepositoryFlag>();
  const own = command.opts();
  if (repository === undefined || own.repository !== undefined) return;
  const rival = command.options.find(
    (option) =>
      ["file", "user", "hardLink", "ftp", "resource"].includes(option.attributeName()) &&
      option.attributeName() in own,
  );
  if (rival) throw new Error(`-R cannot be used with ${rival.long}`);
  command.setOptionValue("repository", repository);
}
