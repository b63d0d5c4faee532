import {
  type Config,
  type LoadConfigOptions,
  loadConfig,
  parseSetting,
  parseSettingName,
  readConfig,
  userConfigPath,
} from "@hgkit/config";
import {
  editConfig,
  type Repository,
  RepositoryNotFoundError,
  withTimeoutsIfReadable,
} from "@hgkit/repo";
import { type Command, Option } from "commander";
import { reportWaits } from "../lock/waiting.ts";
import { openRepository, type RepositoryFlag } from "../open.ts";
import { notify, printJson } from "../output.ts";
import { repositoryOption } from "../repository-option.ts";
import { checkConfig, collectCodes, warnOfMistakesIn } from "./check.ts";
import { askHgVersion } from "./hg-version.ts";
import { hintsFor } from "./hints.ts";
import { type ShowFlags, showConfig } from "./show.ts";

interface Flags extends RepositoryFlag, ShowFlags {
  check?: boolean;
  ignore?: string[];
  user?: boolean;
  file?: string;
  set?: string[];
  unset?: string[];
  config?: string[];
  installRoot?: string;
}

const collect = (value: string, earlier: string[] = []) => [...earlier, value];

export function addConfigCommand(program: Command): void {
  const showOnly = ["source", "explain", "effective", "check"];
  program
    .command("config")
    .description("show settings as hg config does, check them for mistakes, or change one")
    .argument("[name...]", "a section, or section.name; exits 1 if none is set")
    .addOption(repositoryOption())
    .addOption(
      new Option("--user", "use only your own file, such as ~/.hgrc").conflicts([
        "repository",
        "file",
      ]),
    )
    .addOption(new Option("--file <path>", "use this file alone").conflicts("repository"))
    .option("--source", "show where each value was set")
    .option("--explain", "show every assignment and %unset, and which one won")
    .option("--effective", "show what hg would use, which may be a default")
    .addOption(
      new Option("--check", "look for mistakes; exits 1 if there are any").conflicts([
        "source",
        "explain",
        "effective",
      ]),
    )
    .addOption(
      new Option(
        "--ignore <code>",
        "with --check, leave out one kind, by the code that a finding shows",
      )
        .argParser(collectCodes)
        .conflicts(["set", "unset"]),
    )
    .option("--json", "print JSON")
    .addOption(
      new Option("--set <name=value>", "set section.name").argParser(collect).conflicts(showOnly),
    )
    .addOption(
      new Option("--unset <name>", "remove section.name").argParser(collect).conflicts(showOnly),
    )
    .addOption(
      new Option("--config <name=value>", "override a setting, as in hg")
        .argParser(collect)
        .conflicts("file"),
    )
    .option("--install-root <folder>", "also read the files of the hg installed there")
    .action((names: string[], flags: Flags) =>
      flags.set || flags.unset ? edit(names, flags) : show(names, flags),
    );
}

function show(names: string[], flags: Flags): void {
  const file = flags.user ? userConfigPath() : flags.file;
  const repo = file === undefined ? repositoryIfAny(flags) : undefined;
  const read = () =>
    file === undefined ? allLayers(repo, flags) : readConfig(file, { askHgVersion });
  if (flags.check && names.length > 0)
    throw new Error("--check takes no names; for one file, give --file");
  if (flags.check) {
    checkConfig(read, flags);
    return;
  }
  if (flags.ignore) throw new Error("--ignore goes with --check");
  const config = read();
  for (const { message } of config.warnings) notify(message);
  showConfig(config, names, flags, repo?.root);
  const { user, file: named, repository } = flags;
  const target = user
    ? ["--user"]
    : named
      ? ["--file", named]
      : repository
        ? ["-R", repository]
        : [];
  for (const hint of hintsFor(config, names, target)) notify(hint);
}

async function edit(names: string[], flags: Flags): Promise<void> {
  const [change, ...more] = [
    ...(flags.set ?? []).map((text) => parseSetting(text, "--set")),
    ...(flags.unset ?? []).map((text) => [...parseSettingName(text, "--unset"), null] as const),
  ];
  if (!change || more.length + names.length > 0) {
    throw new Error("give one --set section.name=value, or one --unset section.name, and no names");
  }
  const [section, name, value] = change;
  const file = flags.user ? userConfigPath() : flags.file;
  const layers = () => allLayers(flags.user ? repositoryIfAny(flags) : undefined, flags);
  const reload = flags.user ? layers : undefined;
  const result = await (file === undefined
    ? open(flags).editConfig({ section, name, value }, reportWaits())
    : editConfig(
        file,
        { section, name, value },
        { ...withTimeoutsIfReadable(layers, reportWaits()), reload },
      ));
  for (const { message } of result.warnings) notify(message);
  const reread = () =>
    flags.file === undefined
      ? allLayers(repositoryIfAny(flags), flags)
      : readConfig(flags.file, { askHgVersion });
  if (value !== null) warnOfMistakesIn(reread, section, name);
  if (value === null && !result.changed) notify(`${result.path} has no ${name} in [${section}]`);
  if (flags.json) printJson(result);
}

function optionsOf({ config, installRoot }: Flags): Omit<LoadConfigOptions, "fs"> {
  return { overrides: config, installRoot, askHgVersion: () => askHgVersion(installRoot) };
}

function open(flags: Flags): Repository {
  return openRepository(flags, optionsOf(flags));
}

function repositoryIfAny(flags: Flags): Repository | undefined {
  try {
    return open(flags);
  } catch (error) {
    if (flags.repository === undefined && error instanceof RepositoryNotFoundError)
      return undefined;
    throw error;
  }
}

function allLayers(repo: Repository | undefined, flags: Flags): Config {
  return repo?.config ?? loadConfig(optionsOf(flags));
}
