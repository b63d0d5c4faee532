/**
 * hg's `branch2-*` caches list the branch heads of some part of the history. A node is a hash of
 * its ancestors, so if every listed head is here and visible, the list is true of their ancestors,
 * whatever else has been added or stripped since.
 */
import { join } from "node:path";
import { RepositoryError } from "../../disk/errors.ts";
import type { StateFiles } from "../../disk/state-files.ts";
import { sha1 } from "../../storage/sha1.ts";
import { decodeRaw } from "../../storage/text.ts";
import type { Phases } from "../visibility/phases.ts";

export interface NamedHead {
  readonly node: string;
  readonly branch: string;
  readonly closed: boolean;
}

/** hg's filters of the history, each with its own cache. The widest come first. */
const VIEWS = ["visible", "served", "immutable", "base"];
const ONLY_PUBLIC = /immutable|base/;

/** Those that reach furthest come first. */
export function* cachedBranchHeads(
  files: StateFiles,
  skipped: ReadonlySet<number>,
  phases: Phases,
): Generator<NamedHead[]> {
  const caches = VIEWS.map((view) => {
    const text = read(files, join(files.layout.sourcePath, "cache", `branch2-${view}`));
    return { view, text, lastRev: Number(/^\w+ (\d+)/.exec(text)?.[1] ?? -1) };
  });
  // A pull brings only some of them up to date.
  for (const { view, text } of caches.sort((a, b) => b.lastRev - a.lastRev)) {
    const heads = parse(text);
    if (heads && (ONLY_PUBLIC.test(view) || skipsTheSame(text, view, skipped, phases))) yield heads;
  }
}

/**
 * Whether the cache left out the same revisions as we do. What was obsolete when it was written may
 * no longer be. Its header has a hash of the revisions that it left out.
 */
function skipsTheSame(
  text: string,
  view: string,
  skipped: ReadonlySet<number>,
  phases: Phases,
): boolean {
  const [, last, hash] = /^\w+ (\d+) (\w+)\n/.exec(text) ?? [];
  if (!hash) return true;
  let listed = "";
  for (let rev = phases.firstMutable; rev <= Math.min(Number(last), phases.length - 1); rev++) {
    if (skipped.has(rev) || (view === "served" && phases.of(rev) === "secret")) listed += `${rev};`;
  }
  return sha1(Buffer.from(listed)) === hash;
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
