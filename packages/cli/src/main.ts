import { constants } from "node:os";
import { Command, CommanderError } from "commander";
import { refuseMangled, runsACommand } from "./bytes.ts";
import { addConfigCommand } from "./config/command.ts";
import { addExamples, withNextStep } from "./help.ts";
import { addAncestorCommand } from "./history/ancestor.ts";
import { addSummaryCommand } from "./history/summary.ts";
import { addLockCommands } from "./lock/commands.ts";
import { EXIT, notify, print, printError, reportFailure, writeUsageError } from "./output.ts";
import { inheritRepository, repositoryOption } from "./repository-option.ts";

/** The build fills this in. */
declare const VERSION: string;

const program: Command = new Command("hgkit")
  .description("Take Mercurial's locks, and read its history and settings, beside real hg.")
  .version(VERSION)
  .addOption(repositoryOption())
  .enablePositionalOptions()
  .exitOverride()
  .configureOutput({
    writeOut: print,
    writeErr: printError,
    outputError: (text, write) => writeUsageError(withNextStep(text, program), write),
  })
  .hook("preAction", (_, command) => prepare(command))
  .addHelpText("after", '\nExit codes: 0 success, 1 a plain "no", 2 an error, 75 a lock timeout.');

// Node's own way of printing a warning has a PID, and advice about stack traces.
process.removeAllListeners("warning").on("warning", ({ message }) => notify(message));

addLockCommands(program);
addAncestorCommand(program);
addSummaryCommand(program);
addConfigCommand(program);
addExamples(program);
program.parseAsync().catch((error: unknown) => {
  // Commander has printed its own already.
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : EXIT.error;
  else reportFailure(error);
});

function prepare(command: Command): void {
  refuseMangled(command);
  inheritRepository(command);
  // PID 1 has no default action for a signal. A supervisor has handlers of its own.
  if (process.pid !== 1 || runsACommand(command)) return;
  for (const signal of ["SIGHUP", "SIGINT", "SIGTERM"] as const)
    process.on(signal, () => process.exit(128 + constants.signals[signal]));
}
