/**
 * Decides where an option's value comes from: its main name, its second name, `ui.tweakdefaults` or
 * its default.
 */
import { type ConfigStep, stepOf } from "../layers/explain.ts";
import { spares } from "../layers/plain.ts";
import { type Assignment, type Sections, Statement } from "../syntax/statements.ts";
import type { Host } from "../system/host.ts";
import { parseBool } from "../values/scalars.ts";
import { inVersion, type Option, table } from "./table.ts";

const TWEAK = { path: "<tweakdefaults>", trusted: true };

export class Resolution {
  readonly #option: Option | undefined;
  readonly #host: Host;
  /** Undefined if the default applies. */
  readonly winner: Assignment | undefined;
  readonly #sections: Sections;
  /** The main name first. */
  readonly #names: (readonly [section: string, name: string])[];
  readonly #implied: Assignment | undefined;

  constructor(sections: Sections, host: Host, section: string, name: string) {
    const option = table().find(section, name);
    this.#option = option;
    this.#host = host;
    this.#sections = sections;
    this.#names = option?.secondName
      ? [[option.section, option.name], option.secondName]
      : [[section, name]];
    const [main, second] = this.#names.map(([where, what]) =>
      sections.get(where)?.values.get(what),
    );
    const set = second && second.reading > (main?.reading ?? -1) ? second : main;
    this.#implied = spares(host, "tweakdefaults")
      ? implied(sections, section, name, set)
      : undefined;
    this.winner = this.#implied ?? set;
  }

  /** The version is asked for only if it makes a difference: to the type, or to a default in use. */
  get option(): Option | undefined {
    const option = this.#option;
    const mayDiffer = option && (!this.winner || option.newer?.type !== option.type);
    return mayDiffer ? inVersion(option, this.#host.options) : option;
  }

  /** As `explain` gives them, with those of the second name, and then whatever is implied. */
  steps(): ConfigStep[] {
    const { option, winner } = this;
    const said = this.#names.flatMap(([where, what], index) => {
      const section = this.#sections.get(where);
      return (section?.byName.get(what) ?? []).map((statement) => ({
        reading: statement.reading,
        step: {
          ...stepOf(statement, section?.whyIgnored(statement), winner),
          ...(index > 0 && { via: "second-name" as const }),
        },
      }));
    });
    const steps = said.sort((a, b) => a.reading - b.reading).map(({ step }): ConfigStep => step);
    if (this.#implied)
      return [...steps, { ...stepOf(this.#implied, undefined, winner), via: "tweakdefaults" }];
    if (winner || !option) return steps;
    const via = option.computed ? "computed" : "default";
    const value = option.default === undefined ? null : [option.default].flat().join(", ");
    return [...steps, { value, source: `<${via}>`, includedFrom: [], outcome: "won", via }];
  }
}

/**
 * The value that `ui.tweakdefaults` implies, if it applies. hg sets such values as soon as it sees
 * the option, as if by `--config`. If that is before it reads the repository's files, those files
 * can neither override the values nor turn the option off.
 */
function implied(
  sections: Sections,
  section: string,
  name: string,
  set: Assignment | undefined,
): Assignment | undefined {
  const [, , value] =
    table().tweakdefaults.find(([where, what]) => where === section && what === name) ?? [];
  if (value === undefined || set?.origin.path === "--config") return undefined;
  const beforeRepository = (where: string, what: string) => {
    const found = sections.get(where);
    const all = found?.byName.get(what) ?? [];
    return all.filter((each) => !each.origin.repository && !found?.whyIgnored(each));
  };
  const isOn = (statement: Statement | undefined) => parseBool(statement?.value ?? "") === true;
  const early = beforeRepository("ui", "tweakdefaults");
  const given = early.filter(({ line }) => line === undefined);
  const isOnEarly = given.some(isOn) || isOn(early.findLast(({ line }) => line !== undefined));
  const appliesEarly = isOnEarly && beforeRepository(section, name).at(-1)?.value === undefined;
  const appliesLate = !isOnEarly && !set && isOn(sections.get("ui")?.values.get("tweakdefaults"));
  return appliesEarly || appliesLate
    ? (new Statement(name, value, TWEAK, 0) as Assignment)
    : undefined;
}

/**
 * The settings in which hg expands variables and `~`. In `ui.username` it expands only variables.
 */
export const EXPANDED_PATHS =
  /^(ui\.(style|ignore(\..*)?)|web\.cacerts|(extensions|paths)\.[^:]*|auth\.(cookiefile|.*\.(key|cert))|(partial-)?merge-tools\..*\.executable|hostsecurity\..*:verifycertsfile)$/s;
