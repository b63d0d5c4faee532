import { type Command, Option } from "commander";
import type { RepositoryFlag } from "./open.ts";

export function repositoryOption(): Option {
  return new Option("-R, --repository <repo>", "the repository's root (default: search from here)");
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
