import { printable } from "@hgkit/lock";
import { type Repository, RepositoryError } from "@hgkit/repo";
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
  const changes = flags.watch ? repo.watch() : [];
  let shown = summary(repo, flags);
  if (!print(shown)) return;
  for await (const _ of changes) {
    let text = shown;
    try {
      text = summary(repo, flags);
    } catch (error) {
      // It may be mended by the next change.
      if (!(error instanceof RepositoryError)) throw error;
      notify(error.message);
    }
    if (text !== shown && !print(flags.json ? text : `\n${text}`)) return;
    shown = text;
  }
}

function summary(repo: Repository, { json, watch }: Flags): string {
  const state = repo.workingState();
  const parents = state.parents.map(describer(repo));
  if (json) return `${asJson({ ...state, parents }, watch ? 0 : 2)}\n`;
  const { branch, activeBookmark, unfinished, unresolved } = state;
  const lines = [
    ...(parents.length > 0
      ? parents.map((parent) => `parent: ${oneLine(parent)}`)
      : ["parent: none"]),
    `branch: ${branch}`,
    ...(activeBookmark === null ? [] : [`bookmark: ${activeBookmark}`]),
    ...(unfinished === null ? [] : [`unfinished: ${unfinished}`]),
    ...unresolved.map((file) => `unresolved: ${file}`),
  ];
  return lines.map((line) => `${printable(line)}\n`).join("");
}
