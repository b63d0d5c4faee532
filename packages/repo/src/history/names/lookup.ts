import { join } from "node:path";
import {
  OutdatedError,
  RepositoryDamagedError,
  RepositoryError,
  RevisionAmbiguousError,
  RevisionUnknownError,
} from "../../disk/errors.ts";
import { damaged, type StateFiles } from "../../disk/state-files.ts";
import { NULL_NODE } from "../../storage/entries.ts";
import type { Snapshot } from "../../storage/snapshot.ts";
import type { Visibility } from "../visibility/visibility.ts";
import type { Bookmarks } from "./bookmarks.ts";
import type { Branches } from "./branches.ts";
import type { NameFile } from "./name-file.ts";
import type { Tags } from "./tags.ts";

interface Names {
  readonly snapshot: Snapshot;
  readonly files: StateFiles;
  readonly visibility: Visibility;
  readonly bookmarks: Bookmarks;
  readonly tags: Tags;
  readonly branches: Branches;
  readonly sources: { workingParent(): string };
}

const LISTED_CANDIDATES = 5;
/** The length of a node as hg prints it. A hex prefix this long is taken not to be a tag. */
const SHORT_NODE_DIGITS = 12;

/**
 * Resolves a name in hg's order: special names, number, full node, bookmark, tag, branch, topic,
 * prefix.
 */
export function lookUp(symbol: string, names: Names): number {
  const { snapshot, files } = names;
  const { length, entries } = snapshot;
  const unknown = (why: string) =>
    new RevisionUnknownError(`unknown revision "${symbol}": ${why}`, files.layout.root);
  const revOf = (node: string) => {
    const rev = snapshot.revOf(node);
    if (rev !== undefined) return rev;
    const message = `unknown revision "${symbol}": it names ${node.slice(0, 12)}, which isn't in the history`;
    throw new OutdatedError(message, snapshot.indexPath());
  };

  if (symbol === "null") return -1;
  if (symbol === "tip") return names.visibility.tip;
  if (symbol === ".") return revOf(names.sources.workingParent());
  if (/^(0|-?[1-9]\d*)$/.test(symbol)) {
    const rev = symbol.startsWith("-") ? length + Number(symbol) : Number(symbol);
    if (rev >= 0 && rev < length) return rev;
  }
  const hex = /^[0-9a-f]{1,40}$/i.test(symbol) ? symbol.toLowerCase() : undefined;
  const candidates = hex
    ? [...(NULL_NODE.startsWith(hex) ? [-1] : []), ...snapshot.nodes.find(hex)]
    : [];
  const [first] = candidates;
  if (symbol.length === NULL_NODE.length && first !== undefined) return first;

  const bookmarks = names.bookmarks.read();
  const bookmark = bookmarks.nodes.get(symbol);
  if (bookmark?.length === NULL_NODE.length) return revOf(bookmark);
  const named = tagOrBranch(symbol, names, bookmarks, first !== undefined);
  if (named !== undefined) return named;

  if (first === undefined)
    throw unknown(
      "it is no number, node, bookmark, tag or branch here, and revsets aren't supported",
    );
  // hg's name for the working directory is all f's, and counts as a match.
  if (candidates.length === 1 && !/^f+$/i.test(symbol)) return first;
  const listed = candidates
    .slice(0, LISTED_CANDIDATES)
    .map((rev) => `${rev}:${entries.hex(rev).slice(0, 12)}`);
  const more =
    candidates.length > listed.length ? ` and ${candidates.length - listed.length} more` : "";
  const message = `ambiguous revision "${symbol}": it could be ${listed.join(", ")}${more}${candidates.length === 1 ? " or the working directory" : ""}`;
  throw new RevisionAmbiguousError(message, files.layout.root, candidates);
}

/** A node's prefix needs only the index, so it still resolves where the names can't be read. */
function tagOrBranch(
  symbol: string,
  names: Names,
  bookmarks: NameFile,
  isPrefix: boolean,
): number | undefined {
  try {
    // The damaged line may have been this very name's.
    const damage = bookmarks.damage ?? names.tags.local.damage;
    if (damage) throw damage;
    assertWhole(names);
    return names.tags.revOf(symbol) ?? names.branches.revOf(symbol);
  } catch (error) {
    if (!isPrefix || !(error instanceof RepositoryError)) throw error;
    const mayHideAName =
      error instanceof RepositoryDamagedError && !error.path.includes("00changelog");
    if (symbol.length >= SHORT_NODE_DIGITS || !mayHideAName) return undefined;
    throw error;
  }
}

/**
 * Throws if the index's last entry is cut short and no writer explains it. A list of names would
 * otherwise silently lack that revision's.
 */
export function assertWhole({ snapshot, files }: Names): void {
  const hasWriter = () =>
    ["lock", "journal"].some((name) => files.lstat(join(files.layout.storePath, name)));
  if (snapshot.entries.isCutShort && !hasWriter())
    throw damaged(snapshot.indexPath(), "its last entry is cut short");
}
