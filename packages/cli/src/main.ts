import { createRequire } from "node:module";
import { Command } from "commander";
import { addAncestorCommand } from "./ancestor.ts";
import { addConfigCommand } from "./config/command.ts";
import { addLockCommands } from "./lock/commands.ts";
import { reportFailure, surviveClosedPipes, writeUsageError } from "./output.ts";

const { version } = createRequire(import.meta.url)("hgkit/package.json") as { version: string };

const program = new Command("hgkit")
  .description("Work beside Mercurial in the same repository, without starting hg.")
  .version(version)
  .enablePositionalOptions()
  .exitOverride()
  .configureOutput({ outputError: writeUsageError })
  .addHelpText("after", '\nExit codes: 0 success, 1 a plain "no", 2 an error, 75 a lock timeout.');

addLockCommands(program);
addAncestorCommand(program);
addConfigCommand(program);
surviveClosedPipes();
program.parseAsync().catch(reportFailure);
