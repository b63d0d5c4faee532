import nodeFs from "node:fs";
import { absolute, LockUnavailableError, LockUsageError, unavailable } from "@hgkit/lock";
import type { NetlockFileOptions } from "../file-system.ts";
import { readSettingsFile } from "../text-file.ts";
import { JsonDocument } from "./json.ts";

/** For each resource, those that depend on it: `{ hv01: ["dc01"] }` says that dc01 needs hv01. */
export type DependencyMap = Readonly<Record<string, readonly string[]>>;

/**
 * Reads a dependency map from a JSON file, as PowerShell or Notepad saves it.
 * @throws `LockUnavailableError` if the file can't be read, or is no such map.
 */
export function readDependencies(
  file: string | URL,
  options: NetlockFileOptions = {},
): DependencyMap {
  const path = absolute(file);
  const text = readSettingsFile(options.fs ?? nodeFs, path);
  if (text === undefined) throw unavailable("read", path, "ENOENT");
  const json = new JsonDocument(text, { isEdited: true });
  const refusal = (problem: string) => new LockUnavailableError(`${path}: ${problem}`, path);
  if (json.problem) throw refusal(json.problem);
  const map = new Map<string, string[]>();
  for (const [name, value] of json.members()) {
    const dependants = map.get(name) ?? [];
    map.set(name, dependants);
    // PowerShell writes a list of one as its item, and an empty one as null.
    const items =
      value.type === "array" ? (value.children ?? []) : value.type === "null" ? [] : [value];
    for (const item of items) {
      if (item.type !== "string")
        throw refusal(`a resource's name is expected at ${json.placeOf(item)}`);
      dependants.push(item.value);
    }
  }
  return Object.fromEntries(map);
}

/**
 * All that a resource depends on, directly or not, in lower case and sorted. Cycles are allowed.
 */
export function dependenciesOf(resource: string, map: DependencyMap): string[] {
  const needs = new Map<string, string[]>();
  for (const [provider, dependants] of Object.entries(map)) {
    if (!Array.isArray(dependants) || dependants.some((name) => typeof name !== "string")) {
      throw new LockUsageError(`the dependants of "${provider}" must be a list of names`, resource);
    }
    for (const dependant of dependants) {
      const providers = needs.get(dependant.toLowerCase()) ?? [];
      providers.push(provider.toLowerCase());
      needs.set(dependant.toLowerCase(), providers);
    }
  }
  // A Set's iterator also visits what is added along the way.
  const found = new Set([resource.toLowerCase()]);
  for (const name of found) for (const provider of needs.get(name) ?? []) found.add(provider);
  return [...found].slice(1).sort();
}
