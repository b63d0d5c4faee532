import nodeFs from "node:fs";
import { basename, dirname, join, sep } from "node:path";
import { absolute, LockFile, LockUnavailableError, LockUsageError, unavailable } from "@hgkit/lock";
import { ignore, printable } from "@hgkit/system";
import type { NetlockFileOptions, NetlockFileSystem } from "../file-system.ts";
import { type DependencyMap, dependenciesOf, readDependencies } from "./dependencies.ts";
import { ResourceFolder } from "./folder.ts";

/** Where resources keep their locks, and which resources depend on which. */
export interface ResourceSetOptions extends NetlockFileOptions {
  /** Each resource's lock folder, with `{0}` for its name. The default is `\\{0}\ResourceLocks`. */
  folder?: string | URL;
  /** A dependency map, or the path of its JSON file. */
  dependencies?: DependencyMap | string | URL;
  /**
   * Called for a resource that has no lock folder yet, as when its name is mistyped or its share
   * isn't mounted. Throw to refuse the resource. Without this callback, taking the lock gives a
   * process warning.
   */
  onNewFolder?: (path: string, warning: string) => void;
}

const DEFAULT_TEMPLATE = "\\\\{0}\\ResourceLocks";

/** The folders of a resource and all it depends on, in an order that every session agrees on. */
export function foldersFor(resource: string, options: ResourceSetOptions): ResourceFolder[] {
  const { fs = nodeFs, folder = DEFAULT_TEMPLATE, dependencies = {} } = options;
  const template = /^file:\/\//.test(String(folder)) ? absolute(folder) : String(folder);
  checkName("resource name", resource);
  if (!template.includes("{0}")) {
    throw new LockUsageError(`the folder template ${template} has no {0} for the name`, template);
  }
  if (template.startsWith("\\\\") && process.platform !== "win32") {
    const message = `${template} needs Windows; give a folder template such as /mnt/locks/{0}`;
    throw new LockUsageError(message, template);
  }
  const map = isPath(dependencies) ? readDependencies(dependencies, options) : dependencies;
  const own = resource.toLowerCase();
  const names = [own, ...dependenciesOf(resource, map)].sort();
  for (const name of names) checkName("resource name", name);
  // Two names may lead to one folder, and a request must not wait on its own file.
  const byPath = new Map<string, string>();
  for (const name of names) {
    const path = realPath(fs, pathOf(fs, template, name));
    if (name === own || !byPath.has(path)) byPath.set(path, name);
  }
  for (const [path, name] of byPath) {
    if (LockFile.at(path, fs).stat()) continue;
    const warning = `the resource "${name}" has no lock folder yet, and clients that use another folder won't see a lock at ${path}; check the name, and that the share is mounted`;
    options.onNewFolder?.(path, printable(warning));
  }
  return Array.from(byPath, ([path, name]) => new ResourceFolder(fs, name, path));
}

function isPath(value: DependencyMap | string | URL): value is string | URL {
  return typeof value === "string" || typeof value.href === "string";
}

function realPath(fs: NetlockFileSystem, path: string): string {
  try {
    return String(fs.realpathSync(path));
  } catch (error) {
    ignore(error);
    return path; // Not made yet.
  }
}

/** Refuses what could leave its folder, or mean another name, on any system. */
export function checkName(what: string, name: string): void {
  if (/^[^\p{Cc}/\\:*?"<>|]{1,200}$/u.test(name) && !/[. ]$/.test(name)) return;
  const rule = `it must be 1 to 200 characters, none of /\\:*?"<>|, and not end in a dot or space`;
  throw new LockUsageError(`"${name}" can't be a ${what}: ${rule}`, name);
}

/**
 * Names ignore case even where the disk doesn't, so an existing folder is used however it is spelt.
 */
function pathOf(fs: NetlockFileSystem, template: string, name: string): string {
  const fill = (text: string) => text.replaceAll("{0}", () => name);
  if (/^[\\/]{2}[^\\/]*\{0\}/.test(template) && process.platform === "win32") return fill(template);
  const lead = `${template.slice(0, template.indexOf("{0}"))}{0}`;
  const parent = absolute(dirname(lead));
  const [own = "", ...below] = fill(basename(lead) + template.slice(lead.length)).split(
    sep === "/" ? "/" : /[\\/]/,
  );
  const spellings = namesIn(fs, parent).filter((each) => each.toLowerCase() === own.toLowerCase());
  if (spellings.length > 1) {
    const message = `${parent} has several folders for one resource, ${spellings.join(" and ")}; keep one`;
    throw new LockUnavailableError(message, parent);
  }
  const path = join(parent, spellings[0] ?? own, ...below);
  // A folder further down must exist, or the empty mount point of a share would pass for free.
  if (below.some((part) => part !== "")) namesIn(fs, path);
  return path;
}

function namesIn(fs: NetlockFileSystem, folder: string): string[] {
  try {
    return fs.readdirSync(folder).map(String);
  } catch (error) {
    throw unavailable("read the lock folder", folder, error);
  }
}
