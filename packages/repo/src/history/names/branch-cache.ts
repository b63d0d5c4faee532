/**
 * hg's caches list the branch heads of some part of the history. A node is a hash of its ancestors,
 * so if every listed head is here and visible, the list is true of their ancestors, whatever else
 * has been added or stripped since.
 */

import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { ignore } from "@hgkit/system";
import { RepositoryError } from "../../disk/errors.ts";
import type { StateFiles } from "../../disk/state-files.ts";
import { sha1 } from "../../storage/sha1.ts";
import type { Snapshot } from "../../storage/snapshot.ts";
import { decodeRaw } from "../../storage/text.ts";
import { visibleHeads } from "../visibility/hidden.ts";
import type { Visibility } from "../visibility/visibility.ts";

export interface NamedHead {
  readonly node: string;
  readonly branch: string;
  readonly closed: boolean;
}

/** hg's filters of the history, each with its own cache. The widest come first. */
const VIEWS = ["visible", "served", "immutable", "base"] as const;
/** Version 3 was `branch3-exp` before Mercurial 7.2. */
const FORMATS = ["branch2", "branch3", "branch3-exp"];

interface Cache {
  readonly view: (typeof VIEWS)[number];
  readonly header: string;
  readonly lines: string[];
  /** The newest revision that it covers. */
  readonly lastRev: number;
}

/** Those that reach furthest come first, since a pull brings only some of them up to date. */
export function* cachedBranchHeads(
  files: StateFiles,
  visibility: Visibility,
  skipped: ReadonlySet<number>,
): Generator<NamedHead[]> {
  const caches = FORMATS.flatMap((format) => VIEWS.flatMap((view) => read(files, format, view)));
  for (const cache of caches.sort((a, b) => b.lastRev - a.lastRev)) {
    const heads = cache.header.includes("=")
      ? inVersion3(cache, visibility, skipped)
      : inVersion2(cache, visibility, skipped);
    if (heads) yield heads;
  }
}

function read(files: StateFiles, format: string, view: Cache["view"]): Cache[] {
  try {
    const text = files.text(join(files.layout.sourcePath, "cache", `${format}-${view}`));
    const [header = "", ...lines] = text.split("\n");
    const lastRev = /(?:^\w+ |tip-rev=)(\d+)/.exec(header)?.[1];
    return lastRev && lines.pop() === "" ? [{ view, header, lines, lastRev: Number(lastRev) }] : [];
  } catch (error) {
    if (!(error instanceof RepositoryError)) throw error;
    ignore(error);
    return [];
  }
}

/** It lists every head. Its header has a hash of the revisions that it left out. */
function inVersion2(
  { view, header, lines, lastRev }: Cache,
  { phases, snapshot }: Visibility,
  skipped: ReadonlySet<number>,
): NamedHead[] | undefined {
  const heads = parseHeads(lines);
  // The header names the newest revision, which is a head unless it is obsolete or lines have been lost.
  const isTipObsolete = skipped.has(lastRev) && header.startsWith(snapshot.entries.hex(lastRev));
  if (!heads || !(isTipObsolete || heads.some(({ node }) => header.startsWith(node))))
    return undefined;
  const [, , hash] = header.split(" ");
  if (!hash || view === "immutable" || view === "base") return heads;
  // What was obsolete when it was written may no longer be.
  const leftOut = range(phases.firstMutable, Math.min(lastRev, phases.length - 1)).filter(
    (rev) => skipped.has(rev) || (view === "served" && phases.of(rev) === "secret"),
  );
  return hasHash(leftOut, hash) ? heads : undefined;
}

/**
 * It lists only the heads that have a child on another branch. The rest are the heads of the graph,
 * so we must know exactly which revisions it covers.
 */
function inVersion3(
  { view, header, lines, lastRev }: Cache,
  { snapshot, phases, hidden }: Visibility,
  skipped: ReadonlySet<number>,
): NamedHead[] | undefined {
  const keys = new Map(header.split(" ").map((pair) => pair.split("=") as [string, string]));
  if (lastRev >= snapshot.length || keys.get("tip-node") !== snapshot.entries.hex(lastRev))
    return undefined;
  const isFiltered = {
    visible: (rev: number) => hidden.has(rev),
    served: (rev: number) => hidden.has(rev) || phases.of(rev) === "secret",
    immutable: (rev: number) => phases.isMutable(rev),
    base: () => true,
  }[view];
  const mutable = range(phases.firstMutable, lastRev);
  const filtered = new Set(keys.has("filtered-hash") ? mutable.filter(isFiltered) : []);
  const obsolete = mutable.filter((rev) => skipped.has(rev) && !filtered.has(rev));
  const coversTheSame =
    hasHash([...filtered], keys.get("filtered-hash")) &&
    hasHash(obsolete, keys.get("obsolete-hash"));
  // The first lines may name branches that have no other heads than the graph's.
  const namedLines = { none: 0, pure: 1, mixed: lines.indexOf("") + 1 }[
    keys.get("topo-mode") ?? "none"
  ];
  const listed = coversTheSame && namedLines !== undefined && parseHeads(lines.slice(namedLines));
  if (!listed) return undefined;
  const outside = new Set([...filtered, ...range(lastRev + 1, snapshot.length - 1)]);
  const childless = visibleHeads(snapshot, outside).filter((rev) => rev >= 0 && !skipped.has(rev));
  return [
    ...new Map(
      [...listed, ...named(snapshot, childless)].map((head) => [head.node, head]),
    ).values(),
  ];
}

function named(snapshot: Snapshot, revs: number[]): NamedHead[] {
  return snapshot.reading((read) =>
    revs.map((rev) => {
      const { extras } = read(rev);
      const branch = extras.get("branch") as string;
      return { rev, node: snapshot.entries.hex(rev), branch, closed: extras.has("close") };
    }),
  );
}

function parseHeads(lines: string[]): NamedHead[] | undefined {
  const heads: NamedHead[] = [];
  for (const line of lines) {
    const [, node, state, name = ""] = /^([\da-f]{40}) ([oc]) (.+)/s.exec(line) ?? [];
    if (!node) return undefined;
    heads.push({ node, branch: decodeRaw(name), closed: state === "c" });
  }
  return heads;
}

/** `revs` are ascending. hg writes no hash for none, a SHA-1, or from 7.2 in version 3 a CRC-32. */
function hasHash(revs: number[], hash: string | undefined): boolean {
  if (hash === undefined) return revs.length === 0;
  if (hash.length !== 8) return sha1(Buffer.from(revs.map((rev) => `${rev};`).join(""))) === hash;
  const bytes = Buffer.alloc(revs.length * 4);
  for (const [at, rev] of revs.entries()) bytes.writeInt32LE(rev, at * 4);
  // Node 20.5 has no `crc32`, but gzip ends with one.
  const zipped = gzipSync(bytes, { level: 0 });
  return zipped.readUInt32LE(zipped.length - 8) === Number.parseInt(hash, 16);
}

function range(first: number, last: number): number[] {
  return Array.from({ length: Math.max(0, last - first + 1) }, (_, at) => first + at);
}
