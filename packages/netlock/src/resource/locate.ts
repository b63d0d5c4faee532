import nodeFs from "node:fs";
import { basename, dirname, join, sep } from "node:path";
import { absolute, LockUsageError, unavailable } from "../../../lock/src/index.ts";
import type { NetlockFileOptions, NetlockFileSystem } from "../file-system.ts";
import { type DependencyMap, dependenciesOf, readDependencies } from "./dependencies.ts";
import { ResourceFolder } from "./folder.ts";

/** Where resources keep their locks, and what goes with what. */
export interface ResourceSetOptions extends NetlockFileOptions {
  /** Each resource's lock folder, with `{0}` for its name. The default is `\\{0}\ResourceLocks`. */
  folder?: string;
  /** A dependency map, or the path of its JSON file. */
  dependencies?: DependencyMap | string;
}

const DEFAULT_TEMPLATE = "\\\\{0}\\ResourceLocks";

/** The folders of a resource and all it depends on, in an order that every session agrees on. */
export function foldersFor(resource: string, options: ResourceSetOptions): ResourceFolder[] {
  const { fs = nodeFs, folder: template = DEFAULT_TEMPLATE, dependencies = {} } = options;
  checkName("resource name", resource);
  if (!template.includes("{0}")) {
    throw new LockUsageError(`the folder template ${template} has no {0} for the name`, template);
  }
  if (template.startsWith("\\\\") && process.platform !== "win32") {
    const message = `${template} needs Windows; give a folder template such as /mnt/locks/{0}`;
    throw new LockUsageError(message, template);
  }
  const map =
    typeof dependencies === "string" ? readDependencies(dependencies, options) : dependencies;
  const names = [resource.toLowerCase(), ...dependenciesOf(resource, map)].sort();
  for (const name of names) checkName("resource name", name);
  return names.map((name) => new ResourceFolder(fs, name, pathOf(fs, template, name)));
}

/** Refuses what could leave its folder, or mean another name, on any system. */
export function checkName(what: string, name: string): void {
  if (/^[^\p{Cc}/\\:*?"<>|]{1,200}$/u.test(name) && !/[. ]$/.test(name)) return;
  const rule = `it must be 1 to 200 characters, none of /\\:*?"<>|, and not end in a dot or space`;
  throw new LockUsageError(`"${name}" can't be a ${what}: ${rule}`, name);
}

/** Names ignore case even where the disk doesn't, so an existing folder is used however it is spelt. */
function pathOf(fs: NetlockFileSystem, template: string, name: string): string {
  const fill = (text: string) => text.replaceAll("{0}", () => name);
  if (/^[\\/]{2}[^\\/]*\{0\}/.test(template) && process.platform === "win32") return fill(template);
  const lead = `${template.slice(0, template.indexOf("{0}"))}{0}`;
  const parent = absolute(dirname(lead));
  const [own = "", ...below] = fill(basename(lead) + template.slice(lead.length)).split(
    sep === "/" ? "/" : /[\\/]/,
  );
  try {
    // That the template's fixed part must exist keeps an unmounted share from passing for free.
    const existing = fs.readdirSync(parent).map(String).sort();
    return join(
      parent,
      existing.find((each) => each.toLowerCase() === own.toLowerCase()) ?? own,
      ...below,
    );
  } catch (error) {
    throw unavailable("read the lock folders in", parent, error);
  }
}
