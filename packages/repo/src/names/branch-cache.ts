/**
 * hg's `branch2-*` caches list the branch heads of some part of the history. A node is a hash of its
 * ancestors, so if every listed head is here and visible, the list is true of their ancestors,
 * whatever else has been added or stripped since.
 */
import { join } from "node:path";
import { RepositoryError } from "../errors.ts";
import type { StateFiles } from "../state-files.ts";
import { decodeRaw } from "../storage/text.ts";

export interface NamedHead {
  readonly node: string;
  readonly branch: string;
  readonly closed: boolean;
}

/** Those that cover most come first. */
const VIEWS = ["visible", "served", "visible-hidden", "served.hidden", "immutable", "base"];

export function* cachedBranchHeads(files: StateFiles): Generator<NamedHead[]> {
  for (const view of VIEWS) {
    const heads = parse(read(files, join(files.layout.sourcePath, "cache", `branch2-${view}`)));
    if (heads) yield heads;
  }
}

function read(files: StateFiles, path: string): string {
  try {
    return files.text(path);
  } catch (error) {
    if (error instanceof RepositoryError) return "";
    throw error;
  }
}

function parse(text: string): NamedHead[] | undefined {
  const [header = "", ...lines] = text.split("\n");
  if (lines.pop() !== "") return undefined;
  const heads: NamedHead[] = [];
  for (const line of lines) {
    const [, node, state, name = ""] = /^([\da-f]{40}) ([oc]) (.+)/s.exec(line) ?? [];
    if (!node) return undefined;
    heads.push({ node, branch: decodeRaw(name), closed: state === "c" });
  }
  // The header names the newest revision, which is a head unless lines have been lost.
  return heads.some(({ node }) => header.startsWith(node)) ? heads : undefined;
}
