/** Bookmarks and tags are kept as lines of `NODE NAME`. */
import type { RepositoryError } from "../../disk/errors.ts";
import { damaged, numberedLines, trimmed } from "../../disk/state-files.ts";
import { decodeRaw } from "../../storage/text.ts";

export interface NameFile {
  /** In the file's order. A name may come again. */
  readonly lines: readonly { name: string; node: string }[];
  /** Each name's last node. */
  readonly nodes: ReadonlyMap<string, string>;
  /** The error for the first line that isn't a node and a name. */
  readonly damage: RepositoryError | undefined;
}

export function parseNameFile(text: string, path: string): NameFile {
  let damage: RepositoryError | undefined;
  const lines = numberedLines(text).flatMap(([line, number]) => {
    const [, node, rawName = ""] = /^((?:[\da-f]{2})+) (.*)/is.exec(line) ?? [];
    const name = decodeRaw(trimmed(rawName));
    if (node?.length !== 40 || name === "" || name.includes("\0"))
      damage ??= damaged(path, `line ${number} is no node and name`);
    // To hg a short node is one that it doesn't know, which still overrides an earlier line.
    return node ? [{ name, node: node.toLowerCase() }] : [];
  });
  return { lines, nodes: new Map(lines.map(({ name, node }) => [name, node])), damage };
}

/** The order of UTF-8 bytes, which is hg's. */
export function byName(a: { name: string }, b: { name: string }): number {
  return Buffer.compare(Buffer.from(a.name), Buffer.from(b.name));
}
