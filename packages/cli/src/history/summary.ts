import { type Repository, RepositoryBusyError, RepositoryError } from "@hgkit/repo";
import type { Command } from "commander";
import { openRepository, type RepositoryFlag } from "../open.ts";
import { notify, print } from "../output.ts";
import { repositoryOption } from "../repository-option.ts";
import { summary } from "./summary-text.ts";

interface Flags extends RepositoryFlag {
  json?: boolean;
  watch?: boolean;
}

export function addSummaryCommand(program: Command): void {
  program
    .command("summary")
    .description("show the working directory's parents, branch, bookmark and unfinished command")
    .addOption(repositoryOption())
    .option("--json", "print JSON; with --watch, one line for each summary")
    .option("--watch", "print it again whenever it changes")
    .action(printSummaries);
}

async function printSummaries(flags: Flags): Promise<void> {
  const repo = openRepository(flags);
  if (!flags.watch) {
    print(summary(repo, flags));
    return;
  }
  const changes = repo.watch();
  let shown: string | undefined;
  do {
    const text = summaryIfReadable(repo, flags, shown === undefined) ?? shown;
    const gap = flags.json || shown === undefined ? "" : "\n";
    if (text !== shown && !print(gap + text)) {
      await changes.return?.();
      return;
    }
    shown = text;
  } while (!(await changes.next()).done);
}

/** The next change may mend a fault. At the start, only a busy repository is worth waiting for. */
function summaryIfReadable(repo: Repository, flags: Flags, isFirst: boolean): string | undefined {
  try {
    return summary(repo, flags);
  } catch (error) {
    if (!(error instanceof (isFirst ? RepositoryBusyError : RepositoryError))) throw error;
    notify(error.message);
    return undefined;
  }
}
