import { runWitnessed, Supervisor } from "@hgkit/supervise";
import { type Command, InvalidArgumentError, Option } from "commander";
import { notify } from "../output.ts";
import { repositoryOption } from "../repository-option.ts";
import { type ActionFlags, run, showStatus, wait } from "./actions.ts";
import { breakLocks } from "./break.ts";
import { addNetworkOptions, type NetworkFlags, networkTarget } from "./network-target.ts";
import { sweepBreak, sweepStatus } from "./sweep.ts";
import { mercurialTarget, subrepositoryLocks, type Target, type TargetFlags } from "./target.ts";

type Flags = TargetFlags & NetworkFlags & ActionFlags;

const RUN_NOTES = `
The command is run without a shell, and hgkit exits with its exit code.
Without --lend, an hg command that writes to the same repository will
wait on our own lock until it times out.`;
const SINGLE_LOCKS = ["file", "hardLink", "ftp", "resource"];

export function addLockCommands(program: Command): void {
  const lock = program
    .command("lock")
    .description("look at, hold, wait for or remove a repository's locks");
  const subcommand = (name: string, description: string) =>
    lock
      .command(name)
      .description(description)
      .addOption(repositoryOption())
      .addOption(
        new Option(
          "--file <path>",
          "use the lock at this path, in place of a repository's",
        ).conflicts("repository"),
      );

  const status = subcommand(
    "status",
    "say who holds the locks; exits 1 if a writer would have to wait",
  )
    .argument("[repos...]", "check all these repositories, and list only what needs attention")
    .addOption(subreposOption())
    .addOption(
      new Option(
        "--older-than <seconds>",
        "don't list a younger lock whose holder may still be at work",
      ).argParser(parseSeconds),
    )
    .option("--json", "print JSON")
    .action(async (repos: string[], flags: Flags) => {
      if (Number(flags.olderThan) < 0) throw new Error("--older-than must be 0 or more seconds");
      if (meansSeveral(repos, flags)) await sweepStatus(repos, flags);
      else await showStatus(anyTarget(flags), flags);
    });

  const running = subcommand("run", "run a command while holding the locks")
    .usage("[options] -- <command...>")
    .argument("<command...>", "the program and its arguments")
    .addOption(
      new Option("--wlock", "take only wlock, the working directory's lock").conflicts([
        "store",
        "file",
      ]),
    )
    .addOption(
      new Option("--store", "take only the store lock, which protects the history").conflicts(
        "file",
      ),
    )
    .addOption(
      new Option("--lend", "let any hg that the command starts write under the locks").conflicts(
        SINGLE_LOCKS,
      ),
    )
    .addOption(subreposOption())
    .addOption(timeoutOption())
    .passThroughOptions()
    .addHelpText("after", RUN_NOTES)
    .action(async (command: string[], flags: Flags) => {
      // First, before this process opens descriptors of its own.
      const supervisor = new Supervisor(command, notify);
      await run(anyTarget(flags), supervisor, flags);
    });

  for (const command of [status, running]) addNetworkOptions(command);

  subcommand(
    "witness",
    "run hg so that, if it dies, other containers or machines can clear its locks",
  )
    .usage("[options] -- <command...>")
    .argument("<command...>", "hg, or a program that starts it, and its arguments")
    .passThroughOptions()
    .action((command: string[], flags: Flags) => {
      const supervisor = new Supervisor(command, notify);
      const target = mercurialTarget(flags);
      const configured = target.witnessSettings();
      const settings = configured.witness ? configured : { witness: "local" };
      return supervisor.endAs(
        runWitnessed(
          supervisor,
          [...target.paths, ...subrepositoryLocks(target, settings)],
          settings,
        ),
      );
    });

  subcommand("wait", "wait until a writer could take the locks, without taking them")
    .addOption(timeoutOption())
    .option("--json", "print the final status as JSON")
    .action((flags: Flags) => wait(mercurialTarget(flags), flags));

  subcommand("break", "remove locks whose holder has died; exits 1 if a lock is left")
    .argument("[repos...]", "clear all these repositories, and list only what was there")
    .addOption(subreposOption())
    .option(
      "--force",
      "remove them whoever holds them; a holder that still runs can then corrupt the repository",
    )
    .option("--json", "print JSON")
    .action(async (repos: string[], flags: Flags) => {
      if (!meansSeveral(repos, flags)) return await breakLocks(mercurialTarget(flags), flags);
      if (flags.force)
        throw new Error(
          "--force takes one repository, by -R, or one lock, by --file; check each holder first",
        );
      return await sweepBreak(repos, flags);
    });
}

function meansSeveral(repos: string[], flags: Flags): boolean {
  if (repos.length > 0 && ["repository", ...SINGLE_LOCKS].some((name) => name in flags))
    throw new Error("name the repositories as arguments, or one lock by a flag, but not both");
  return repos.length > 0 || !!flags.subrepos;
}

function anyTarget(flags: Flags): Target {
  return networkTarget(flags) ?? mercurialTarget(flags);
}

function timeoutOption(): Option {
  const help =
    "give up after this long, with exit code 75; 0 tries once, and -1 never gives up (default: ui.timeout)";
  return new Option("--timeout <seconds>", help).argParser(parseSeconds);
}

function subreposOption(): Option {
  return new Option("-S, --subrepos", "include its hg subrepositories, at any depth").conflicts(
    SINGLE_LOCKS,
  );
}

function parseSeconds(text: string): number {
  if (/^-?(\d+\.?\d*|\.\d+)$/.test(text)) return Number(text);
  throw new InvalidArgumentError("Give a number of seconds.");
}
