import { type Command, InvalidArgumentError, Option } from "commander";
import { repositoryOption } from "../repository-option.ts";
import { Supervisor } from "../supervise/supervisor.ts";
import { type ActionFlags, breakLocks, run, showStatus, wait } from "./actions.ts";
import { addNetworkOptions, type NetworkFlags, networkTarget } from "./network-target.ts";
import { sweep } from "./sweep.ts";
import { mercurialTarget, type Target, type TargetFlags } from "./target.ts";
import { runWitnessed } from "./witness.ts";

type Flags = TargetFlags & NetworkFlags & ActionFlags;

const RUN_NOTES = `
The command is run without a shell, and hgkit ends as it did.
Without --lend, an hg command that writes to the same repository will
wait on our own lock until it times out.`;
const SINGLE_LOCKS = ["file", "hardLink", "ftp", "resource"];

export function addLockCommands(program: Command): void {
  const lock = program.command("lock").description("inspect, hold, wait for or break locks");
  const subcommand = (name: string, description: string) =>
    lock
      .command(name)
      .description(description)
      .addOption(repositoryOption())
      .addOption(
        new Option("--file <path>", "a Mercurial lock at any path").conflicts("repository"),
      );

  addNetworkOptions(
    subcommand("status", "say who has the locks; exits 1 if a writer would be held up"),
  )
    .argument("[repos...]", "check all these repositories, and list only what needs attention")
    .addOption(subreposOption())
    .addOption(
      new Option(
        "--older-than <seconds>",
        "a younger lock that may be in use needs no attention",
      ).argParser(parseSeconds),
    )
    .option("--json", "print JSON")
    .action(async (repos: string[], flags: Flags) => {
      if (Number(flags.olderThan) < 0) throw new Error("--older-than must be 0 or more seconds");
      const rival = ["repository", ...SINGLE_LOCKS].some((name) => name in flags);
      if (repos.length > 0 && rival)
        throw new Error("name the repositories as arguments, or one lock by a flag, but not both");
      if (repos.length > 0 || flags.subrepos) sweep(repos, flags);
      else await showStatus(await anyTarget(flags), flags);
    });

  addNetworkOptions(subcommand("run", "run a command while holding the locks"))
    .usage("[options] -- <command...>")
    .argument("<command...>", "the program and its arguments")
    .addOption(new Option("--wlock", "take only wlock").conflicts(["store", "file"]))
    .addOption(new Option("--store", "take only the store lock").conflicts("file"))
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
      const supervisor = new Supervisor(command);
      await run(await anyTarget(flags), supervisor, flags);
    });

  subcommand("witness", "run hg under a witness, so that its locks can be recovered if it dies")
    .usage("[options] -- <command...>")
    .argument("<command...>", "hg, or a program that starts it, and its arguments")
    .passThroughOptions()
    .action((command: string[], flags: Flags) => {
      const supervisor = new Supervisor(command);
      return runWitnessed(mercurialTarget(flags), supervisor);
    });

  subcommand("wait", "wait until no lock would hold up a writer")
    .addOption(timeoutOption())
    .option("--json", "print the final status as JSON")
    .action((flags: Flags) => wait(mercurialTarget(flags), flags));

  subcommand("break", "remove stale locks; exits 1 if a lock is left")
    .option("--force", "remove them whoever has them; a live holder is then unprotected")
    .option("--json", "print JSON")
    .action((flags: Flags) => breakLocks(mercurialTarget(flags), flags));
}

async function anyTarget(flags: Flags): Promise<Target> {
  return (await networkTarget(flags)) ?? mercurialTarget(flags);
}

function timeoutOption(): Option {
  const help = "give up with exit code 75; 0 tries once, -1 never gives up";
  return new Option("--timeout <seconds>", help).argParser(parseSeconds);
}

function subreposOption(): Option {
  return new Option("-S, --subrepos", "its hg subrepositories too, at any depth").conflicts(
    SINGLE_LOCKS,
  );
}

function parseSeconds(text: string): number {
  if (/^-?(\d+\.?\d*|\.\d+)$/.test(text)) return Number(text);
  throw new InvalidArgumentError("Give a number of seconds.");
}
