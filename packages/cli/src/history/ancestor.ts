import { type Command, Option } from "commander";
import { printJson, printLines } from "../output.ts";
import { openRepository, type RepositoryFlag, repositoryOption } from "../repository-option.ts";
import { picture } from "./picture.ts";

interface Flags extends RepositoryFlag {
  all?: boolean;
  graph?: boolean;
  json?: boolean;
}

export function addAncestorCommand(program: Command): void {
  program
    .command("ancestor")
    .description("print the common ancestor that hg picks, as rev:node")
    .argument("<rev1>", 'a number, node or prefix, bookmark, tag, branch, "tip", "null" or "."')
    .argument("<rev2>", "the same")
    .addOption(repositoryOption())
    .option("--all", "print every head of the common ancestors")
    .addOption(
      new Option("--graph", "draw the two revisions down to their common heads").conflicts("json"),
    )
    .option("--json", "print JSON")
    .action(printAncestor);
}

function printAncestor(first: string, second: string, flags: Flags): void {
  const repo = openRepository(flags);
  const { changelog } = repo;
  const [a, b] = [changelog.lookup(first), changelog.lookup(second)];
  if (flags.graph) return void printLines(picture(repo, a, b));
  const revs = flags.all ? changelog.graph.commonAncestorHeads(a, b) : [changelog.ancestor(a, b)];
  const found = revs.map((rev) => ({ rev, node: changelog.node(rev) }));
  if (flags.json) printJson(flags.all ? found : found[0]);
  else printLines(found.map(({ rev, node }) => `${rev}:${node}`));
}
