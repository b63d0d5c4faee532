import { dirname, join, resolve } from "node:path";
import { absolute } from "@hgkit/lock";
import { fromAnsiCodePage } from "./code-page.ts";
import {
  RepositoryDamagedError,
  RepositoryFormatError,
  RepositoryNotFoundError,
} from "./errors.ts";
import {
  ifPresent,
  isFolder,
  type RepositoryFileSystem,
  readBytes,
  readLines,
  realPath,
} from "./file-system.ts";
import { freshReads } from "./fresh-reads.ts";

/** Where a repository keeps what. Paths are real, so two ways to one lock compare equal. */
export interface Layout {
  readonly root: string;
  readonly dotHgPath: string;
  /** The `.hg` that owns the store: the share's source, or else `dotHgPath`. */
  readonly sourcePath: string;
  readonly storePath: string;
  readonly requirements: ReadonlySet<string>;
}

export function findLayout(disk: RepositoryFileSystem, start: string | URL): Layout {
  const path = absolute(start);
  const fs = freshReads(disk, path, dirname(path));
  const root = findRoot(fs, path);
  const dotHgPath = realIfPresent(fs, join(root, ".hg"));
  const requirements = new Set<string>();
  const addAll = (lines: string[] = []) => {
    for (const line of lines) requirements.add(line.trim());
  };
  addAll(readLines(fs, join(dotHgPath, "requires")));
  const isShare = requirements.has("shared") || requirements.has("relshared");
  const sourcePath = isShare ? findShareSource(fs, dotHgPath) : dotHgPath;
  if (requirements.has("share-safe")) {
    addAll(requiredLines(fs, join(sourcePath, "store", "requires")));
  }
  const storePath = requirements.has("store")
    ? realIfPresent(fs, join(sourcePath, "store"))
    : sourcePath;
  return { root, dotHgPath, sourcePath, storePath, requirements };
}

function findRoot(fs: RepositoryFileSystem, path: string): string {
  const real = ifPresent(path, () => realPath(fs, path));
  refuseMangled(fs, real ?? path);
  if (real === undefined) {
    throw new RepositoryNotFoundError(`no repository at ${path}: it doesn't exist`, path);
  }
  for (let folder = real; ; folder = dirname(folder)) {
    if (isFolder(fs, join(folder, ".hg"))) return folder;
    if (folder === dirname(folder)) {
      const message = `no Mercurial repository found in ${path} or above it (.hg not found)`;
      throw new RepositoryNotFoundError(message, path);
    }
  }
}

function findShareSource(fs: RepositoryFileSystem, dotHgPath: string): string {
  const pointer = join(dotHgPath, "sharedpath");
  const [target = ""] = requiredLines(fs, pointer);
  let source = resolve(dotHgPath, target);
  if (process.platform === "win32" && /[^ -~]/.test(target) && !isFolder(fs, source)) {
    const bytes = readBytes(fs, pointer) ?? new Uint8Array();
    source = resolve(dotHgPath, fromAnsiCodePage(bytes, pointer).replace(/[\r\n]+$/, ""));
  }
  if (isFolder(fs, source)) return realIfPresent(fs, source);
  refuseMangled(fs, source);
  const message = `${pointer} points to ${source}, which doesn't exist; was the share's source moved?`;
  throw new RepositoryDamagedError(message, pointer);
}

/** Guessing past a missing file here would mean locking the wrong store. */
function requiredLines(fs: RepositoryFileSystem, path: string): string[] {
  const lines = readLines(fs, path);
  if (lines?.length) return lines;
  throw new RepositoryDamagedError(`cannot find the store: ${path} is missing or empty`, path);
}

function realIfPresent(fs: RepositoryFileSystem, path: string): string {
  const real = ifPresent(path, () => realPath(fs, path)) ?? path;
  refuseMangled(fs, real);
  return real;
}

/** Node reads other bytes as U+FFFD, and the repository would then seem to have no files. */
function refuseMangled(fs: RepositoryFileSystem, path: string): void {
  if (!path.includes("\ufffd") || ifPresent(path, () => fs.statSync(path))) return;
  const message = `cannot use ${path}: its name isn't UTF-8, which Node needs; rename the folder`;
  throw new RepositoryFormatError(message, path);
}
