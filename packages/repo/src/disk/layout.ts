import { dirname, join, resolve, sep } from "node:path";
import { absolute } from "@hgkit/lock";
import { bypassingCache, ignore, isMangled, quietly } from "@hgkit/system";
import { fromAnsiCodePage } from "./code-page.ts";
import {
  RepositoryDamagedError,
  RepositoryError,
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
import { isSettled, stampOf } from "./stamps.ts";

/** Where a repository keeps what. Paths are real, so two ways to one lock compare equal. */
export interface Layout {
  readonly root: string;
  readonly dotHgPath: string;
  /** The `.hg` that owns the store: the share's source, or else `dotHgPath`. */
  readonly sourcePath: string;
  readonly storePath: string;
  readonly requirements: ReadonlySet<string>;
}

export type LockName = "wlock" | "lock";
export type LockPaths = Readonly<Record<LockName, string>>;

export function lockPaths({ dotHgPath, storePath }: Layout): LockPaths {
  return { wlock: join(dotHgPath, "wlock"), lock: join(storePath, "lock") };
}

/** The repository's own hgrc files, weakest first. */
export function configPaths({ dotHgPath, sourcePath, requirements }: Layout): string[] {
  const inherits = sourcePath !== dotHgPath && requirements.has("share-safe");
  const own = [join(dotHgPath, "hgrc"), join(dotHgPath, "hgrc-not-shared")];
  return inherits ? [join(sourcePath, "hgrc"), ...own] : own;
}

/** Follows a repository's layout, which `hg unshare` or a switched link can change. */
export class LayoutTracker {
  /** As last read. It stays the same object while the folders and requirements do. */
  layout: Layout;
  onMove: (() => void) | undefined;
  /** A layout that was read when its files had this stamp. */
  #proven: { stamp: string; layout: Layout } | undefined;

  constructor(
    readonly fs: RepositoryFileSystem,
    start: string | URL,
    search = true,
  ) {
    const path = absolute(start);
    this.layout = readLayout(fs, findRoot(bypassingCache(fs, path, dirname(path)), path, search));
  }

  refresh(): Layout {
    const found = readLayout(this.fs, this.layout.root);
    const folders = ["dotHgPath", "sourcePath", "storePath"] as const;
    const { requirements } = this.layout;
    // Without its requirements, a repository that is being removed would pass for an empty one.
    if (found.requirements.size === 0 && requirements.size > 0) throw gone(found.root);
    const isSame =
      folders.every((name) => found[name] === this.layout[name]) &&
      [...found.requirements].join() === [...requirements].join();
    if (isSame) return this.layout;
    this.layout = found;
    this.onMove?.();
    return found;
  }

  /**
   * Without the store lock, we may catch hg halfway through a move. Then the last layout stands.
   */
  tryRefresh(): Layout {
    try {
      return this.refresh();
    } catch (error) {
      if (!(error instanceof RepositoryError)) throw error;
      ignore(error);
      return this.layout;
    }
  }

  /** The same for a reader, which must not go on if the repository is gone. It comes often. */
  refreshForReading(): Layout {
    const { layout } = this;
    const stamp = quietly(() => stampOfLayout(this.fs, layout));
    if (stamp !== undefined && this.#proven?.stamp === stamp && this.#proven.layout === layout)
      return layout;
    try {
      this.refresh();
      const isLocal = bypassingCache(this.fs, layout.dotHgPath, layout.storePath) === this.fs;
      this.#proven = isLocal && stamp !== undefined ? { stamp, layout } : undefined;
      return this.layout;
    } catch (error) {
      if (!(error instanceof RepositoryDamagedError)) throw error;
      ignore(error);
      return this.layout;
    }
  }
}

/** Stands for the files and folders that a layout was read from, if their times prove anything. */
function stampOfLayout(fs: RepositoryFileSystem, layout: Layout): string | undefined {
  const { root, dotHgPath, sourcePath, requirements } = layout;
  const [dotHg, store] = [`${root}${sep}.hg`, `${sourcePath}${sep}store`];
  // A share's source may be reached through a link, which only a full look follows.
  if (sourcePath !== dotHgPath) return undefined;
  const folders = requirements.has("store") ? [dotHg, store] : [dotHg];
  const withRequires = requirements.has("share-safe") ? folders : [dotHg];
  const files = withRequires.map((folder) => fs.statSync(`${folder}${sep}requires`));
  const identities = folders.map((folder) => fs.statSync(folder).ino);
  return files.every(isSettled) ? [identities, files.map(stampOf)].join() : undefined;
}

/** A missing file means "none yet" only while its folder is there. */
export function assertPresent(fs: RepositoryFileSystem, layout: Layout): void {
  const { root, dotHgPath, storePath } = layout;
  if (!isFolder(fs, dotHgPath)) throw gone(root);
  if (!isFolder(fs, storePath)) throw gone(root, `its store ${storePath}`);
}

function gone(root: string, what = "it"): RepositoryNotFoundError {
  const message = `the repository in ${root} is gone: ${what} has been moved or deleted`;
  return new RepositoryNotFoundError(message, root);
}

function readLayout(disk: RepositoryFileSystem, root: string): Layout {
  const fs = bypassingCache(disk, root, dirname(root));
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

function findRoot(fs: RepositoryFileSystem, path: string, search: boolean): string {
  const real = ifPresent(path, () => realPath(fs, path));
  refuseMangled(fs, real ?? path);
  if (real === undefined) {
    throw new RepositoryNotFoundError(`no repository at ${path}: it doesn't exist`, path);
  }
  for (let folder = real; ; folder = dirname(folder)) {
    if (isFolder(fs, join(folder, ".hg"))) return folder;
    if (!search || folder === dirname(folder)) {
      const message = `no Mercurial repository found in ${path}${search ? " or above it" : ""} (.hg not found)`;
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

/** Node turns a path's non-UTF-8 bytes into U+FFFD, so the repository would seem to be empty. */
function refuseMangled(fs: RepositoryFileSystem, path: string): void {
  if (!isMangled(path) || ifPresent(path, () => fs.statSync(path))) return;
  const message = `cannot use ${path}: its name isn't UTF-8, which Node needs; rename the folder`;
  throw new RepositoryFormatError(message, path);
}
