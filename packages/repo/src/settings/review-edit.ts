/** What the user should hear after an edit: whether it counts, and whom it overrides. */

import { basename, dirname } from "node:path";
import {
  type Config,
  type ConfigEdit,
  ConfigError,
  type ConfigOptions,
  type ConfigWarning,
  hgsEncoding,
  includerOf,
  warning,
  windowsEncoding,
} from "@hgkit/config";
import { ignore } from "@hgkit/system";
import { type RepositoryFileSystem, realPath } from "../disk/file-system.ts";

const fileOf = (source: string) => source.replace(/:\d+$/, "");

export function review(
  fs: RepositoryFileSystem,
  path: string,
  edit: ConfigEdit,
  reload: () => Config | undefined,
): ConfigWarning[] {
  try {
    const config = reload();
    if (!config) return [];
    const isOurs = (source: string) => isSameFile(fs, path, fileOf(source));
    const problem = whyNotInEffect(config, isOurs, edit);
    const overriding = problem === undefined && whatIsOverridden(config, isOurs, edit);
    return [
      ...config.warnings,
      ...(problem ? [warning("not-in-effect", path, problem)] : []),
      ...(includerOf(path)
        ? [
            warning(
              "overrides-managed",
              path,
              `Mercurial manages this file, and may write it anew; ${hgConfig(path)} --set is the way to change it`,
            ),
          ]
        : []),
      ...(overriding ? [warning("overrides-managed", path, overriding)] : []),
    ];
  } catch (error) {
    if (!(error instanceof ConfigError)) throw error;
    // The edit is made, so this is no longer a reason to fail.
    return [
      warning(
        "not-in-effect",
        path,
        `edited, but the configuration can't be read: ${error.message}`,
      ),
    ];
  }
}

export function ownerWarnings(fs: RepositoryFileSystem, path: string): ConfigWarning[] {
  const [file, folder] = [path, dirname(path)].map((each) => fs.statSync(each).uid);
  if (file === folder || basename(dirname(path)) !== ".hg") return [];
  const problem = `the file belongs to user ${file}, so the hg of the repository's owner, user ${folder}, ignores it unless trusted.users says otherwise`;
  return [warning("untrusted", path, problem)];
}

/** On Windows, hg reads its settings in the system's code page, even from a file that is in UTF-8. */
export function codePageWarnings(
  path: string,
  { section, name, value }: ConfigEdit,
  file: Uint8Array,
  options: ConfigOptions,
): ConfigWarning[] {
  const line = value?.split("\n").find((each) => /\P{ASCII}/u.test(each));
  if (!line || !Buffer.from(file).includes(line)) return [];
  const encoding = windowsEncoding() && hgsEncoding(options);
  if (!encoding || encoding === "utf-8") return [];
  const problem = `${section}.${name} is saved in UTF-8, but hg reads this file as ${encoding}, so it may misread the value`;
  return [warning("encoding", path, problem)];
}

function whyNotInEffect(
  config: Config,
  isOurs: (source: string) => boolean,
  { section, name, value }: ConfigEdit,
): string | undefined {
  const setting = `${section}.${name}`;
  if (value === null) {
    const source = config.source(section, name);
    return source && `${setting} is still set at ${source}${adviceOn(source, `--del ${setting}`)}`;
  }
  const steps = config.explain(section, name);
  const ours = steps.findLast(({ source }) => isOurs(source));
  const winner = steps.find(({ outcome }) => outcome === "won");
  if (!ours)
    return `${setting} is saved, but this file isn't read here; see HGRCPATH and HGRCSKIPREPO`;
  return {
    won: undefined,
    overridden: `${setting} is saved, but overridden at ${winner?.source}${adviceOn(winner?.source, `--set ${setting}=VALUE`)}`,
    untrusted: `${setting} is saved, but it counts only for the file's owner, and for those who trust them`,
    plain: `${setting} is saved, but HGPLAIN hides it`,
  }[ours.outcome];
}

/** A managed file is one that hg itself writes, and it asks not to be edited by hand. */
function adviceOn(source = "", flags: string): string {
  return includerOf(fileOf(source))
    ? `; Mercurial manages that file, so run: ${hgConfig(source)} ${flags}`
    : "";
}

/** Without a flag, hg writes the user's file. */
function hgConfig(source = ""): string {
  const file = fileOf(source);
  if (basename(file).startsWith("hgrc-not-shared")) return "hg config --non-shared";
  if (basename(dirname(file)) === ".hg") return "hg config --local";
  return /[\\/]etc[\\/]mercurial[\\/]/.test(file) ? "hg config --global" : "hg config";
}

function whatIsOverridden(
  config: Config,
  isOurs: (source: string) => boolean,
  { section, name, value }: ConfigEdit,
): string | undefined {
  const steps = value === null ? [] : config.explain(section, name);
  // One layer overrides another as a matter of course, so only a managed file that the edited file
  // includes counts.
  const managed = steps.findLast(
    ({ source, includedFrom, outcome }) =>
      outcome === "overridden" && includerOf(fileOf(source)) && includedFrom.some(isOurs),
  );
  if (!managed) return undefined;
  return `${section}.${name} is saved, and now overrides ${managed.source}, which Mercurial manages; to keep hg config --set working for it, unset it here and run: ${hgConfig(managed.source)} --set ${section}.${name}=VALUE`;
}

/** A layer may name the file through a link, or in another letter case. */
function isSameFile(fs: RepositoryFileSystem, one: string, other: string): boolean {
  const real = (path: string) =>
    process.platform === "win32" ? realPath(fs, path).toLowerCase() : realPath(fs, path);
  try {
    return real(one) === real(other);
  } catch (error) {
    ignore(error);
    return false; // A source such as `--config`.
  }
}
