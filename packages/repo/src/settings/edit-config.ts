import nodeFs from "node:fs";
import { dirname, join } from "node:path";
import {
  applyEdit,
  type Config,
  type ConfigEdit,
  ConfigEditError,
  type ConfigOptions,
  type ConfigWarning,
  Host,
  includerOf,
  readConfig,
} from "@hgkit/config";
import { absolute, type WaitOptions, withLock } from "@hgkit/lock";
import { bypassingCache, describeError } from "@hgkit/system";
import { type RepositoryFileSystem, realPath } from "../disk/file-system.ts";
import { followLinks, replaceFile } from "./replace-file.ts";
import { codePageWarnings, ownerWarnings, review } from "./review-edit.ts";

/** Options of `editConfig`. The wait options apply to taking `config.lock`. */
export interface EditConfigOptions extends ConfigOptions, WaitOptions {
  /** The file system to use instead of `node:fs`. */
  fs?: RepositoryFileSystem;
  /**
   * @internal Reads the file's layers, to see if the edit counts. The default is the file alone.
   */
  reload?: () => Config;
}

/** The result of `editConfig`. */
export interface EditConfigResult {
  readonly path: string;
  /** False if the file needed no change. */
  readonly changed: boolean;
  /**
   * Includes `not-in-effect` when another include or layer overrides the edit, and
   * `overrides-managed` when the edit hides a setting that hg itself wrote.
   */
  readonly warnings: readonly ConfigWarning[];
}

/**
 * Sets or unsets one setting in a file, atomically, leaving every other byte as it was.
 * A name or value that wouldn't read back the same is refused.
 * @throws `ConfigEditError` if the edit is refused or fails, and `LockHeldError` if another edit
 * doesn't end in time.
 */
export async function editConfig(
  file: string | URL,
  edit: ConfigEdit,
  options: EditConfigOptions = {},
): Promise<EditConfigResult> {
  const path = absolute(file);
  const fs = bypassingCache(options.fs ?? nodeFs, dirname(path));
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
    const alone = () => (after.length > 0 ? readWithIncluder(path, edit, options) : undefined);
    const warnings = [
      ...review(fs, path, edit, options.reload ?? alone),
      ...(changed ? ownerWarnings(fs, path) : []),
      ...codePageWarnings(path, edit, after, options),
    ];
    return { path, changed, warnings };
  }

  // hg locks the folder of the path that it was given. If that path is a symlink, another editor
  // may use the target's path, so both folders are locked.
  const folders = new Set([realPath(fs, dirname(path)), dirname(target)]);
  const [first = "", second] = [...folders].sort().map((folder) => join(folder, "config.lock"));
  const inner = () => (second === undefined ? rewrite() : withLock(second, rewrite, options));
  return withLock(first, inner, options);
}

/**
 * A managed file, one that hg itself writes, is read through the file that includes it, since that
 * file can override it.
 */
function readWithIncluder(
  path: string,
  { section, name }: ConfigEdit,
  options: ConfigOptions,
): Config {
  const includer = includerOf(path);
  const whole =
    includer && new Host(options).has(includer) ? readConfig(includer, options) : undefined;
  const isIncluded = whole
    ?.explain(section, name)
    .some(({ source }) => source.startsWith(`${path}:`));
  return whole && isIncluded ? whole : readConfig(path, options);
}
