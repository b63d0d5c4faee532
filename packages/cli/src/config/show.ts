import type { Config, ConfigStep } from "@hgkit/config";
import { printable } from "@hgkit/system";
import { EXIT, notify, printJson, printLines } from "../output.ts";

export interface ShowFlags {
  source?: boolean;
  explain?: boolean;
  effective?: boolean;
  json?: boolean;
}

interface Setting {
  section: string;
  name: string;
  value: string | null;
  source: string | null;
  via?: ConfigStep["via"];
  /** In its type, for JSON. */
  typed?: unknown;
}

/**
 * Prints what `hg config` would for these names, or with `--explain` every assignment of each
 * setting.
 */
export function showConfig(
  config: Config,
  names: string[],
  flags: ShowFlags,
  root: string | undefined,
): void {
  const isWanted = ({ section, name }: Pick<Setting, "section" | "name">) =>
    names.length === 0 ||
    names.includes(`${section}.${name}`) ||
    (!section.includes(".") && names.includes(section));
  const settings = flags.effective
    ? effectiveNames(config, names)
        .filter(isWanted)
        .flatMap((setting) => effective(config, setting, names))
    : (flags.explain ? mentioned(config) : inForce(config, root)).filter(isWanted);
  for (const { section, name, via } of settings) {
    if (via === "computed" && !flags.json && !flags.explain)
      notify(`${section}.${name} is not set, and hg works out its default where it uses it`);
  }
  if (!settings.some(({ value }) => value !== null)) process.exitCode = EXIT.no;

  const stepsOf = ({ section, name }: Setting) => config.explain(section, name, flags);
  if (flags.json) {
    const record = (setting: Setting) => ({
      name: `${setting.section}.${setting.name}`,
      value: setting.typed ?? setting.value,
      source: setting.source,
      via: setting.via,
      steps: flags.explain ? stepsOf(setting) : undefined,
    });
    printJson(settings.map(record));
    return;
  }
  const valueOnly = names.length === 1 && names[0]?.includes(".");
  const lines = settings.flatMap((setting) => {
    if (flags.explain) return [assignment(setting), ...stepsOf(setting).map(describeStep)];
    if (setting.value === null) return [];
    const text = valueOnly ? setting.value : assignment(setting);
    return flags.source
      ? `${setting.source}${setting.via === "second-name" ? " (second name)" : ""}: ${text}`
      : text;
  });
  // A pipe gets the same bytes as from hg. For a terminal, control characters are escaped.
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

/** What is set, what hg knows by name, and what was asked for, which a pattern may cover. */
function effectiveNames(config: Config, asked: string[]): Pick<Setting, "section" | "name">[] {
  const given = asked.filter((name) => name.includes(".")).map((name) => name.split(/\.(.*)/s, 2));
  const all = new Map(
    [...config.mentioned(), ...config.known(), ...given].map((parts) => [parts.join("."), parts]),
  );
  return [...all.keys()].sort().map((full) => {
    const [section = "", name = ""] = all.get(full) ?? [];
    return { section, name };
  });
}

function effective(
  config: Config,
  { section, name }: Pick<Setting, "section" | "name">,
  asked: string[],
): Setting[] {
  const typed = config.effective(section, name);
  const winner = config
    .explain(section, name, { effective: true })
    .find(({ outcome }) => outcome === "won");
  if (typed === undefined && !asked.includes(`${section}.${name}`)) return [];
  const value = typed === undefined ? null : [typed].flat().join(", ");
  return [{ section, name, value, typed, source: winner?.source ?? null, via: winner?.via }];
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

const WITHOUT_VALUE: Record<string, string> = {
  default: "none",
  computed: "worked out by hg where it is used",
};

function describeStep({ source, value, outcome, includedFrom, via }: ConfigStep): string {
  const chain = includedFrom.length === 0 ? "" : `; included from ${includedFrom.join(" -> ")}`;
  const what = value === null ? (WITHOUT_VALUE[via ?? ""] ?? "%unset") : `= ${value}`;
  return `  ${source}: ${what} (${OUTCOMES[outcome]}${via === "second-name" ? "; by its second name" : ""}${chain})`;
}
