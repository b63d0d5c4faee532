import {
  RepositoryDamagedError,
  RepositoryError,
  RevisionAmbiguousError,
  RevisionUnknownError,
} from "../../disk/errors.ts";
import { NULL_NODE } from "../../storage/entries.ts";
import { readParents } from "../../working/dirstate.ts";
import type { View } from "../view.ts";

const LISTED_CANDIDATES = 5;
/** As hg prints a node. Nobody calls a tag that. */
const SHORT_NODE_DIGITS = 12;

/** Resolves a name in hg's order: special names, number, full node, bookmark, tag, branch, prefix. */
export function lookUp(symbol: string, view: View): number {
  const { snapshot, files } = view;
  const { length, entries } = snapshot;
  const unknown = (why: string) =>
    new RevisionUnknownError(`unknown revision "${symbol}": ${why}`, files.layout.root);
  const revOf = (node: string) => {
    const rev = snapshot.revOf(node);
    if (rev !== undefined) return rev;
    throw unknown(`it names ${node.slice(0, 12)}, which isn't in the history as last read`);
  };

  if (symbol === "null") return -1;
  if (symbol === "tip") return view.tip;
  if (symbol === ".") return revOf(readParents(files)[0]);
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

  const bookmark = view.readBookmarks().nodes.get(symbol);
  if (bookmark?.length === NULL_NODE.length) return revOf(bookmark);
  const named = tagOrBranch(symbol, view, first !== undefined);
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
function tagOrBranch(symbol: string, view: View, isPrefix: boolean): number | undefined {
  try {
    // The damaged line may have been this very name's.
    const damage = view.readBookmarks().damage ?? view.localTags.damage;
    if (damage) throw damage;
    view.assertWhole();
    return view.tagRev(symbol) ?? view.branchHeads.tipOf(symbol);
  } catch (error) {
    if (!isPrefix || !(error instanceof RepositoryError)) throw error;
    const mayHideAName =
      error instanceof RepositoryDamagedError && !error.path.includes("00changelog");
    if (symbol.length >= SHORT_NODE_DIGITS || !mayHideAName) return undefined;
    throw error;
  }
}
