import { RevisionAmbiguousError, RevisionUnknownError } from "../errors.ts";
import type { RepositoryFileSystem } from "../file-system.ts";
import type { Layout } from "../layout.ts";
import { NULL_NODE } from "./entries.ts";
import { bookmarkNode, isTagOrBranch, workingParent } from "./names.ts";
import type { NodeSearch } from "./node-search.ts";

const LISTED_CANDIDATES = 5;

/** Resolves a name in hg's order: special names, number, full node, bookmark, hex prefix. */
export function lookUp(
  symbol: string,
  nodes: NodeSearch,
  fs: RepositoryFileSystem,
  layout: Layout,
): number {
  const { count, entries } = nodes;
  const unknown = (why: string) =>
    new RevisionUnknownError(`unknown revision "${symbol}": ${why}`, layout.root);
  const withPrefix = (hex: string) => [
    ...(NULL_NODE.startsWith(hex) ? [-1] : []),
    ...nodes.find(hex),
  ];
  const revOf = (node: string) => {
    const [rev] = withPrefix(node);
    if (rev !== undefined) return rev;
    throw unknown(`it names ${node.slice(0, 12)}, which isn't in the history as last read`);
  };

  if (symbol === "null") return -1;
  if (symbol === "tip") return count - 1;
  if (symbol === ".") return revOf(workingParent(fs, layout));
  if (/^(0|-?[1-9]\d*)$/.test(symbol)) {
    const rev = symbol.startsWith("-") ? count + Number(symbol) : Number(symbol);
    if (rev >= 0 && rev < count) return rev;
  }
  const isHex = /^[0-9a-f]{1,40}$/i.test(symbol);
  const candidates = isHex ? withPrefix(symbol.toLowerCase()) : [];
  const [first] = candidates;
  if (symbol.length === NULL_NODE.length && first !== undefined) return first;
  const bookmark = bookmarkNode(fs, layout, symbol);
  if (bookmark !== undefined) return revOf(bookmark);

  if (first === undefined) {
    throw unknown(
      "it is no number, node or bookmark here; branch names, tags and revsets aren't supported",
    );
  }
  if (isTagOrBranch(fs, layout, symbol))
    throw unknown("it is a tag or branch name, and those aren't supported");
  // hg's name for the working directory is all f's, and counts as a match.
  if (candidates.length === 1 && !/^f+$/i.test(symbol)) return first;
  const listed = candidates
    .slice(0, LISTED_CANDIDATES)
    .map((rev) => `${rev}:${entries.hex(rev).slice(0, 12)}`);
  const more =
    candidates.length > listed.length ? ` and ${candidates.length - listed.length} more` : "";
  const message = `ambiguous revision "${symbol}": it could be ${listed.join(", ")}${more}${candidates.length === 1 ? " or the working directory" : ""}`;
  throw new RevisionAmbiguousError(message, layout.root, candidates);
}
