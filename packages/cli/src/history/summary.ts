import { printable } from "@hgkit/lock";
import { type Repository, RepositoryBusyError, RepositoryError } from "@hgkit/repo";
import type { Command } from "commander";
import { asJson, notify, print } from "../output.ts";
import { openRepository, type RepositoryFlag, repositoryOption } from "../repository-option.ts";
import { describer, oneLine } from "./describe.ts";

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
  if (!flags.watch) return void print(summary(repo, flags));
  const changes = repo.watch();
  let shown: string | undefined;
  do {
    const text = summaryIfReadable(repo, flags, shown === undefined) ?? shown;
    const gap = flags.json || shown === undefined ? "" : "\n";
    if (text !== shown && !print(gap + text)) return void (await changes.return?.());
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

function summary(repo: Repository, { json, watch }: Flags): string {
  const [state, parents] = repo.together(() => {
    const state = repo.workingState();
    return [state, state.parents.length > 0 ? state.parents.map(describer(repo)) : []] as const;
  });
  if (json) return `${asJson({ ...state, parents }, watch ? 0 : 2)}\n`;
  const { branch, activeBookmark, topic, unfinished, unresolved } = state;
  const lines = [
    ...(parents.length > 0
      ? parents.map((parent) => `parent: ${oneLine(parent)}`)
      : ["parent: none"]),
    `branch: ${branch}`,
    ...(activeBookmark === null ? [] : [`bookmark: ${activeBookmark}`]),
    ...(topic === null ? [] : [`topic: ${topic}`]),
    ...(unfinished === null ? [] : [`unfinished: ${unfinished}`]),
    ...unresolved.map((file) => `unresolved: ${file}`),
  ];
  return lines.map((line) => `${printable(line)}\n`).join("");
}
