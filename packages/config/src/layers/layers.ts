import { basename, dirname } from "node:path";
import { parseSetting } from "../syntax/setting.ts";
import { trimmed } from "../syntax/space.ts";
import type { Origin, Sections } from "../syntax/statements.ts";
import { ConfigError, ConfigReadError, warning } from "../system/errors.ts";
import { type ConfigOptions, Host, type Owner } from "../system/host.ts";
import { asPath } from "../system/paths.ts";
import { listIn } from "../values/list.ts";
import { parseBool } from "../values/scalars.ts";
import { bundledFiles, explicitFiles, systemFiles, userFiles } from "./locations.ts";
import { plainFilter } from "./plain.ts";
import { Reader } from "./reader.ts";
import { Trust } from "./trust.ts";

/** Options of `loadConfig`. */
export interface LoadConfigOptions extends ConfigOptions {
  /** A repository's files, weakest first. They count only if their owner is trusted. */
  repoFiles?: readonly (string | URL)[];
  /** `section.name=value` strings, as given to hg's `--config`. */
  overrides?: readonly string[];
  /**
   * Where hg is installed, such as `/usr` for `/usr/bin/hg`. Without it, that installation's own
   * configuration files aren't read.
   */
  installRoot?: string | URL;
  /** @internal The user whose files need no trust. The default is this process's. */
  uid?: number;
}

const FROM_ENVIRONMENT = [
  ["EDITOR", "ui", "editor"],
  ["VISUAL", "ui", "editor"],
  ["PAGER", "pager", "pager"],
] as const;

/** Reads every layer of configuration, in hg's order. */
export function readLayers(options: LoadConfigOptions): Reader {
  const installRoot = options.installRoot && asPath(options.installRoot);
  const repoFiles = options.repoFiles?.map(asPath) ?? [];
  const layers = new Layers(options);
  const { host } = layers;
  const explicit = explicitFiles(host);
  if (installRoot && !host.list(installRoot))
    throw new ConfigReadError("no such folder", installRoot);

  if (!explicit) {
    for (const path of installRoot ? bundledFiles(host, installRoot) : []) {
      layers.addTrusted(path, `resource:mercurial.defaultrc.${basename(path)}`);
    }
    for (const path of systemFiles(host, installRoot)) layers.addTrusted(path);
  }
  for (const [variable, section, name] of FROM_ENVIRONMENT) {
    const value = host.variable(variable);
    if (value !== undefined) layers.addValue(`$${variable}`, section, name, value);
  }
  for (const path of explicit ?? userFiles(host)) layers.addTrusted(path);
  if (host.variable("HGRCSKIPREPO") === undefined) layers.addRepository(repoFiles);
  layers.addOverrides();
  return layers;
}

class Layers extends Reader {
  readonly #trust: Trust;
  readonly #drops = plainFilter(this.host);
  /** The overrides alone. They come last, but already count in deciding which files to trust. */
  readonly #early = new Reader(this.host);
  readonly #overrides: readonly string[];

  constructor(options: LoadConfigOptions) {
    super(new Host(options));
    this.#trust = new Trust(this.host, options.uid ?? process.getuid?.());
    this.#overrides = options.overrides ?? [];
    this.addOverrides(this.#early);
  }

  addOverrides(reader: Reader = this): void {
    for (const override of this.#overrides) {
      const [section, name, value] = parseSetting(override, "--config");
      reader.addValue("--config", section, name, trimmed(value));
    }
  }

  addTrusted(path: string, source = path): void {
    const content = this.#open(path);
    if (!content) return;
    this.addFile(content, { path: source, trusted: true, drops: this.#drops });
    this.#learnTrust([this.sections]);
  }

  addRepository(paths: readonly string[]): void {
    const strongestFirst = [this.#early.sections, this.sections];
    const ownFolder = dirname(paths.at(-1) ?? "");
    for (const path of paths) {
      const shareSource = dirname(path) === ownFolder ? undefined : dirname(path);
      this.#learnTrust(strongestFirst);
      const reports = strongestFirst.map(
        (sections) => sections.find("ui", "report_untrusted")?.value,
      );
      this.#addIfTrusted(
        { path, repository: dirname(ownFolder), shareSource },
        parseBool(reports.find((report) => report !== undefined) ?? "") ?? true,
      );
    }
  }

  /** An untrusted file is read only for `explain`, and nothing in it may stop us. */
  #addIfTrusted(place: Omit<Origin, "trusted">, reportUntrusted: boolean): void {
    const { path } = place;
    let trusted = true;
    const judge = (owner: Owner) => {
      const stranger = this.#trust.untrustedOwner(owner);
      trusted = stranger === undefined;
      const problem = `not trusting this file from untrusted ${stranger}; see trusted.users`;
      if (!trusted && reportUntrusted) this.warnings.push(warning("untrusted", path, problem));
    };
    try {
      const content = this.#open(path, judge);
      if (content) this.addFile(content, { ...place, trusted, drops: this.#drops });
    } catch (error) {
      if (trusted || !(error instanceof ConfigError)) throw error;
      this.#warnIgnored(error);
    }
  }

  #warnIgnored({ path, message }: ConfigError): void {
    this.warnings.push({ code: "ignored", path, message: `ignored ${message}` });
  }

  /** As in hg, trust only grows: a later file can't take it back. */
  #learnTrust(strongestFirst: Sections[]): void {
    for (const kind of ["users", "groups"] as const) {
      const found = strongestFirst.map((sections) => sections.find("trusted", kind)).find(Boolean);
      for (const name of found ? listIn("trusted", found) : []) this.#trust[kind].add(name);
    }
  }

  /** hg skips a layer that it can't open, silently. */
  #open(path: string, beforeReading?: (owner: Owner) => void): Uint8Array | undefined {
    try {
      return this.host.read(path, beforeReading);
    } catch (error) {
      if (!(error instanceof ConfigReadError)) throw error;
      const isAbsent = (error.cause as NodeJS.ErrnoException).code === "ENOTDIR";
      if (!isAbsent) this.#warnIgnored(error);
      return undefined;
    }
  }
}
