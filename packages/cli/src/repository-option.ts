import { type Command, Option } from "commander";
import type { RepositoryFlag } from "./open.ts";
import { notify } from "./output.ts";

export function repositoryOption(): Option {
  return new Option(
    "-R, --repository <repo>",
    "the repository's top folder (default: the repository around the current folder)",
  ).argParser(lastOf);
}

/** As in hg, the last `-R` counts. Someone who gives two may expect both to be locked. */
function lastOf(repository: string, earlier: string | undefined): string {
  if (earlier !== undefined && earlier !== repository)
    notify(
      `-R ${earlier} is ignored, and -R ${repository} is used: a command takes one -R; to check several, run: hgkit lock status REPO...`,
    );
  return repository;
}

/** As in hg, `-R` may also come before the command. */
export function inheritRepository(command: Command): void {
  // The value from before the command wins here.
  const { repository } = command.optsWithGlobals<RepositoryFlag>();
  const own = command.opts();
  if (repository === undefined) return;
  if (own.repository !== undefined) {
    lastOf(own.repository, repository);
    return;
  }
  const rival = command.options.find(
    (option) =>
      ["file", "user", "hardLink", "ftp", "resource"].includes(option.attributeName()) &&
      option.attributeName() in own,
  );
  if (rival) throw new Error(`-R cannot be used with ${rival.long}`);
  command.setOptionValue("repository", repository);
}
