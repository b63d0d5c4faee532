import nodeFs from "node:fs";
import { basename, dirname, join } from "node:path";
import {
  applyEdit,
  type Config,
  type ConfigEdit,
  ConfigEditError,
  ConfigError,
  type ConfigOptions,
  type ConfigWarning,
  Host,
  readConfig,
  warning,
} from "@hgkit/config";
import { absolute, describeError, type WaitOptions, withLock } from "@hgkit/lock";
import { type RepositoryFileSystem, realPath } from "../disk/file-system.ts";
import { followLinks, replaceFile } from "./replace-file.ts";

/** Options of `editConfig`. The waiting is for `config.lock`. */
export interface EditConfigOptions extends ConfigOptions, WaitOptions {
  fs?: RepositoryFileSystem;
  /** @internal Reads the file's layers, to see if the edit counts. The default is the file alone. */
  reload?: () => Config;
}

/** What an edit came to. */
export interface EditConfigResult {
  readonly path: string;
  /** False if the file already said so. */
  readonly changed: boolean;
  /** Includes `not-in-effect` when another include or layer has the last word. */
  readonly warnings: readonly ConfigWarning[];
}

/**
 * Sets or unsets one setting in a file, atomically, leaving every other byte as it was.
 * A name or value that wouldn't read back the same is refused.
 */
export async function editConfig(
  file: string | URL,
  edit: ConfigEdit,
  options: EditConfigOptions = {},
): Promise<EditConfigResult> {
  const fs = options.fs ?? nodeFs;
  const path = absolute(file);
  const writing = async <T>(step: () => T): Promise<Awaited<T>> => {
    try {
      return await step();
    } catch (cause) {
      throw new ConfigEditError(`cannot write the file: ${describeError(cause)}`, path, undefined, {
        cause,
      });
    }
  };
  const target = await writing(() => followLinks(fs, path));

  async function rewrite(): Promise<EditConfigResult> {
    const before = new Host(options).read(target) ?? new Uint8Array();
    const after = applyEdit(before, edit, path, options);
    const changed = Buffer.compare(before, after) !== 0;
    if (changed) await writing(() => replaceFile(fs, target, after));
    const alone = () => (after.length > 0 ? readConfig(path, options) : undefined);
    const warnings = [
      ...review(fs, path, edit, options.reload ?? alone),
      ...(changed ? ownerWarnings(fs, path) : []),
    ];
    return { path, changed, warnings };
  }

  // hg locks beside the name it was given, and another editor may come by the target's own name.
  const folders = new Set([realPath(fs, dirname(path)), dirname(target)]);
  const [first = "", second] = [...folders].sort().map((folder) => join(folder, "config.lock"));
  const inner = () => (second === undefined ? rewrite() : withLock(second, rewrite, options));
  return withLock(first, inner, options);
}

function review(
  fs: RepositoryFileSystem,
  path: string,
  edit: ConfigEdit,
  reload: () => Config | undefined,
): ConfigWarning[] {
  try {
    const config = reload();
    const problem = config && whyNotInEffect(config, (other) => isSameFile(fs, path, other), edit);
    return [
      ...(config?.warnings ?? []),
      ...(problem ? [warning("not-in-effect", path, problem)] : []),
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

function ownerWarnings(fs: RepositoryFileSystem, path: string): ConfigWarning[] {
  const [file, folder] = [path, dirname(path)].map((each) => fs.statSync(each).uid);
  if (file === folder || basename(dirname(path)) !== ".hg") return [];
  const problem = `the file belongs to user ${file}, so the hg of the repository's owner, user ${folder}, ignores it unless trusted.users says otherwise`;
  return [warning("untrusted", path, problem)];
}

function whyNotInEffect(
  config: Config,
  isOurs: (path: string) => boolean,
  { section, name, value }: ConfigEdit,
): string | undefined {
  const setting = `${section}.${name}`;
  if (value === null) {
    const source = config.source(section, name);
    return source && `${setting} is still set at ${source}`;
  }
  const steps = config.explain(section, name);
  const ours = steps.findLast(({ source }) => isOurs(source.replace(/:\d+$/, "")));
  const winner = steps.find(({ outcome }) => outcome === "won");
  if (!ours)
    return `${setting} is saved, but this file isn't read here; see HGRCPATH and HGRCSKIPREPO`;
  return {
    won: undefined,
    overridden: `${setting} is saved, but overridden at ${winner?.source}`,
    untrusted: `${setting} is saved, but it counts only for the file's owner, and for those who trust them`,
    plain: `${setting} is saved, but HGPLAIN hides it`,
  }[ours.outcome];
}

/** A layer may name the file through a link, or in another letter case. */
function isSameFile(fs: RepositoryFileSystem, one: string, other: string): boolean {
  const real = (path: string) =>
    process.platform === "win32" ? realPath(fs, path).toLowerCase() : realPath(fs, path);
  try {
    return real(one) === real(other);
  } catch {
    return false; // A source such as `--config`.
  }
}
