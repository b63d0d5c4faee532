/** The files that give revisions names. They are small, and are read afresh for each look-up. */
import { join } from "node:path";
import { RepositoryDamagedError } from "../errors.ts";
import { fileSize, ifPresent, type RepositoryFileSystem, readLines } from "../file-system.ts";
import type { Layout } from "../layout.ts";
import { NULL_NODE } from "./entries.ts";

const DIRSTATE_V2_MARK = "dirstate-v2\n";
const NODE_BYTES = 20;

/** The node of the working directory's first parent. */
export function workingParent(fs: RepositoryFileSystem, { dotHgPath }: Layout): string {
  const path = join(dotHgPath, "dirstate");
  const start = ifPresent(path, () => {
    const bytes = Buffer.alloc(Math.min(fileSize(fs, path), DIRSTATE_V2_MARK.length + NODE_BYTES));
    const fd = fs.openSync(path, "r");
    try {
      return bytes.subarray(0, fs.readSync(fd, bytes, 0, bytes.length, 0));
    } finally {
      fs.closeSync(fd);
    }
  });
  if (!start?.length) return NULL_NODE;
  const offset = start.toString("latin1").startsWith(DIRSTATE_V2_MARK)
    ? DIRSTATE_V2_MARK.length
    : 0;
  if (start.length >= offset + NODE_BYTES)
    return start.toString("hex", offset, offset + NODE_BYTES);
  throw new RepositoryDamagedError(`${path} is corrupt: it is cut short`, path);
}

export function bookmarkNode(
  fs: RepositoryFileSystem,
  layout: Layout,
  name: string,
): string | undefined {
  const { dotHgPath, sourcePath, storePath, requirements } = layout;
  const isShared = readLines(fs, join(dotHgPath, "shared"))?.includes("bookmarks");
  const folder = requirements.has("bookmarksinstore")
    ? storePath
    : isShared
      ? sourcePath
      : dotHgPath;
  return nodeNamed(readLines(fs, join(folder, "bookmarks")), name);
}

/**
 * Whether `name` is a tag or branch, as far as the working directory and hg's caches show.
 * hg prefers those to a hex prefix, so a branch called "face" must not be taken for one.
 */
export function isTagOrBranch(
  fs: RepositoryFileSystem,
  { root, dotHgPath, sourcePath }: Layout,
  name: string,
): boolean {
  const cache = join(sourcePath, "cache");
  const lines = (...path: string[]) => {
    try {
      return readLines(fs, join(...path));
    } catch {
      return undefined; // These are only hints.
    }
  };
  const tags = [
    lines(root, ".hgtags"),
    lines(dotHgPath, "localtags"),
    lines(cache, "tags2-visible"),
  ];
  if (tags.some((file) => (nodeNamed(file, name) ?? NULL_NODE) !== NULL_NODE)) return true;
  const branchHeads = ["visible", "served", "immutable", "base"].flatMap(
    (view) => lines(cache, `branch2-${view}`) ?? [],
  );
  return branchHeads.some((line) => /^\w{40} [oc] (.*)/.exec(line)?.[1] === name);
}

/** In lines of `NODE NAME`, the last one wins. */
function nodeNamed(lines: string[] | undefined, name: string): string | undefined {
  const line = lines?.findLast(
    (each) => each.endsWith(name) && /^[0-9a-f]{40} (.*)/is.exec(each)?.[1] === name,
  );
  return line?.slice(0, 40).toLowerCase();
}
