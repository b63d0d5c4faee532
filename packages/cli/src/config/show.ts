import type { Config, ConfigStep } from "@hgkit/config";
import { printable } from "@hgkit/lock";
import { EXIT, printJson, printLines } from "../output.ts";

export interface ShowFlags {
  source?: boolean;
  explain?: boolean;
  json?: boolean;
}

interface Setting {
  section: string;
  name: string;
  value: string | null;
  source: string | null;
}

/** Prints what `hg config` would for these names, or with `--explain` each setting's story. */
export function showConfig(
  config: Config,
  names: string[],
  flags: ShowFlags,
  root: string | undefined,
): void {
  const isWanted = ({ section, name }: Setting) =>
    names.length === 0 ||
    names.includes(`${section}.${name}`) ||
    (!section.includes(".") && names.includes(section));
  const settings = (flags.explain ? mentioned(config) : inForce(config, root)).filter(isWanted);
  if (!settings.some(({ value }) => value !== null)) process.exitCode = EXIT.no;

  const stepsOf = ({ section, name }: Setting) => config.explain(section, name);
  if (flags.json) {
    const record = (setting: Setting) => ({
      name: `${setting.section}.${setting.name}`,
      value: setting.value,
      source: setting.source,
      steps: flags.explain ? stepsOf(setting) : undefined,
    });
    printJson(settings.map(record));
    return;
  }
  const valueOnly = names.length === 1 && names[0]?.includes(".");
  const lines = settings.flatMap((setting) => {
    if (flags.explain) return [assignment(setting), ...stepsOf(setting).map(describeStep)];
    const text = valueOnly ? (setting.value ?? "") : assignment(setting);
    return flags.source ? `${setting.source}: ${text}` : text;
  });
  // A pipe gets hg's very bytes; a terminal must not obey them.
  const shown = (line: string) =>
    process.stdout.isTTY ? line.split("\t").map(printable).join("\t") : line;
  printLines(lines.map((line) => shown(line.replaceAll("\n", "\\n"))));
}

function inForce(config: Config, root: string | undefined): Setting[] {
  const settings = config
    .sections()
    .flatMap((section) => config.items(section).map(([name]) => lookUp(config, section, name)));
  if (root === undefined) return settings;
  // hg adds this one itself, in any repository.
  const own = { section: "bundle", name: "mainreporoot", value: root, source: "repo" };
  const others = settings.filter(
    ({ section, name }) => section !== own.section || name !== own.name,
  );
  return others.toSpliced(
    others.findLastIndex(({ section }) => section <= own.section) + 1,
    0,
    own,
  );
}

function mentioned(config: Config): Setting[] {
  return config.mentioned().map(([section, name]) => lookUp(config, section, name));
}

function lookUp(config: Config, section: string, name: string): Setting {
  return {
    section,
    name,
    value: config.get(section, name) ?? null,
    source: config.source(section, name) ?? null,
  };
}

function assignment({ section, name, value }: Setting): string {
  return value === null ? `${section}.${name} is not set` : `${section}.${name}=${value}`;
}

const OUTCOMES: Record<ConfigStep["outcome"], string> = {
  won: "won",
  overridden: "overridden",
  untrusted: "ignored: untrusted",
  plain: "ignored: HGPLAIN",
};

function describeStep({ source, value, outcome, includedFrom }: ConfigStep): string {
  const chain = includedFrom.length === 0 ? "" : `; included from ${includedFrom.join(" -> ")}`;
  return `  ${source}: ${value === null ? "%unset" : `= ${value}`} (${OUTCOMES[outcome]}${chain})`;
}
