import type { Command } from "commander";
import { printJson, printLines } from "./output.ts";
import { openRepository, type RepositoryFlag, repositoryOption } from "./repository-option.ts";

interface Flags extends RepositoryFlag {
  all?: boolean;
  json?: boolean;
}

export function addAncestorCommand(program: Command): void {
  program
    .command("ancestor")
    .description("print the common ancestor that hg picks, as rev:node")
    .argument("<rev1>", 'a number, node or unique prefix, bookmark, "tip", "null" or "."')
    .argument("<rev2>", "the same")
    .addOption(repositoryOption())
    .option("--all", "print every head of the common ancestors")
    .option("--json", "print JSON")
    .action(printAncestor);
}

function printAncestor(first: string, second: string, flags: Flags): void {
  const { changelog } = openRepository(flags);
  const [a, b] = [changelog.lookup(first), changelog.lookup(second)];
  const revs = flags.all ? changelog.graph.commonAncestorHeads(a, b) : [changelog.ancestor(a, b)];
  const found = revs.map((rev) => ({ rev, node: changelog.node(rev) }));
  if (flags.json) printJson(flags.all ? found : found[0]);
  else printLines(found.map(({ rev, node }) => `${rev}:${node}`));
}
