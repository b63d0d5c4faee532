import type { Repository } from "@hgkit/repo";
import { type Command, Option } from "commander";
import { openRepository, type RepositoryFlag } from "../open.ts";
import { asJson, EXIT, printLines } from "../output.ts";
import { repositoryOption } from "../repository-option.ts";
import { picture } from "./picture.ts";

interface Flags extends RepositoryFlag {
  all?: boolean;
  isAncestor?: boolean;
  graph?: boolean;
  json?: boolean;
}

export function addAncestorCommand(program: Command): void {
  program
    .command("ancestor")
    .description("print the common ancestor that hg would merge from, as rev:node")
    .argument(
      "<rev1>",
      'a number, node or prefix, bookmark, tag, branch, topic, "tip", "null" or "."',
    )
    .argument("<rev2>", "another revision")
    .addOption(repositoryOption())
    .option("--all", "print all the nearest common ancestors")
    .addOption(
      new Option(
        "--graph",
        "draw the two revisions down to their nearest common ancestors",
      ).conflicts("json"),
    )
    .addOption(
      new Option(
        "--is-ancestor",
        "print nothing; exit 0 if rev1 is rev2 or an ancestor of it, else 1",
      ).conflicts(["all", "graph", "json"]),
    )
    .option("--json", "print JSON")
    .action(printAncestor);
}

function printAncestor(first: string, second: string, flags: Flags): void {
  const repo = openRepository(flags);
  const working = flags.graph || [first, second].includes(".");
  if (!flags.isAncestor)
    printLines(repo.together(() => ancestorLines(repo, first, second, flags), { working }));
  else if (!repo.changelog.isAncestor(first, second)) process.exitCode = EXIT.no;
}

function ancestorLines(repo: Repository, first: string, second: string, flags: Flags): string[] {
  const { changelog } = repo;
  const [a, b] = [changelog.lookup(first), changelog.lookup(second)];
  if (flags.graph) return picture(repo, a, b);
  const revs = flags.all ? changelog.graph.commonAncestorHeads(a, b) : [changelog.ancestor(a, b)];
  const found = revs.map((rev) => ({ rev, node: changelog.node(rev) }));
  if (flags.json) return [asJson(flags.all ? found : found[0], 2)];
  return found.map(({ rev, node }) => `${rev}:${node}`);
}
