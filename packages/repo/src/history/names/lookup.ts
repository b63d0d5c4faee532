import { join } from "node:path";
import { ignore } from "@hgkit/system";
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
import type { Branches } from "./branches.ts";
import type { NameFile } from "./name-file.ts";
import type { Tags } from "./tags.ts";

interface Names {
  readonly snapshot: Snapshot;
  readonly files: StateFiles;
  readonly visibility: Visibility;
  readonly tags: Tags;
  readonly branches: Branches;
}

const LISTED_CANDIDATES = 5;
/** The length of a node as hg prints it. A hex prefix this long is taken not to be a tag. */
const SHORT_NODE_DIGITS = 12;

/**
 * A name is resolved in hg's order: special names, number and full node, which this does. Then come
 * bookmark, tag, branch, topic and prefix, which `lookUpName` does.
 */
export function lookUpLiteral(symbol: string, { snapshot, visibility }: Names): number | undefined {
  if (symbol === "null") return -1;
  if (symbol === "tip") return visibility.tip;
  if (/^(0|-?[1-9]\d*)$/.test(symbol)) {
    const rev = symbol.startsWith("-") ? snapshot.length + Number(symbol) : Number(symbol);
    if (rev >= 0 && rev < snapshot.length) return rev;
  }
  return symbol.length === NULL_NODE.length ? revsWithPrefix(symbol, snapshot)[0] : undefined;
}

/** For a name that another file gives as a node. */
export function revOfNamed(symbol: string, node: string, snapshot: Snapshot): number {
  const rev = snapshot.revOf(node);
  if (rev !== undefined) return rev;
  const message = `unknown revision "${symbol}": it names ${node.slice(0, 12)}, which isn't in the history`;
  throw new OutdatedError(message, snapshot.indexPath());
}

function revsWithPrefix(symbol: string, snapshot: Snapshot): number[] {
  if (!/^[0-9a-f]{1,40}$/i.test(symbol)) return [];
  const hex = symbol.toLowerCase();
  return [...(NULL_NODE.startsWith(hex) ? [-1] : []), ...snapshot.nodes.find(hex)];
}

export function lookUpName(symbol: string, names: Names, bookmarks: NameFile): number {
  const { snapshot, files } = names;
  const { entries } = snapshot;
  const unknown = (why: string) =>
    new RevisionUnknownError(`unknown revision "${symbol}": ${why}`, files.layout.root);
  const candidates = revsWithPrefix(symbol, snapshot);
  const [first] = candidates;

  const bookmark = bookmarks.nodes.get(symbol);
  if (bookmark?.length === NULL_NODE.length) return revOfNamed(symbol, bookmark, snapshot);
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
    ignore(error);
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
