import { isUtf8 } from "node:buffer";
import { isAbsolute, join, relative, resolve, sep } from "node:path";
import { readConfig } from "@hgkit/config";
import { RepositoryDamagedError, RepositoryFormatError } from "../disk/errors.ts";
import {
  ifPresent,
  isFolder,
  type RepositoryFileSystem,
  readBytes,
  realPath,
} from "../disk/file-system.ts";

/** A repository that a `.hgsub` names. */
export interface Subrepository {
  /** From the root of the repository that was asked, with `/` between its parts. */
  readonly path: string;
  /** Its full path. */
  readonly root: string;
  /** `hg`, or what `.hgsub` has in brackets, such as `git` or `svn`. */
  readonly kind: string;
  readonly checkedOut: boolean;
}

/** At any depth, in hg's order: by path, and each before its own subrepositories. */
export function findSubrepositories(fs: RepositoryFileSystem, top: string): Subrepository[] {
  const found = new Map<string, Subrepository>();
  function visit(parent: string): void {
    const file = join(parent, ".hgsub");
    if (!ifPresent(file, () => fs.statSync(file))) return;
    const entries = readConfig(file, { fs }).items("");
    entries.sort(([a], [b]) => Buffer.compare(Buffer.from(a), Buffer.from(b)));
    for (const [name, source] of entries) {
      const root = inside(fs, parent, name, file);
      if (found.has(root)) continue;
      const kind = /^\[([^\]]*)\]/.exec(source)?.[1] ?? "hg";
      const marker = join(root, `.${kind}`);
      const checkedOut =
        kind === "hg" ? isFolder(fs, marker) : !!ifPresent(marker, () => fs.statSync(marker));
      if (!checkedOut) refuseIfRecoded(fs, file, name);
      found.set(root, { path: relative(top, root).replaceAll(sep, "/"), root, kind, checkedOut });
      if (kind === "hg" && checkedOut) visit(root);
    }
  }
  visit(top);
  return [...found.values()];
}

/** Why it has no locks for us to take, if it hasn't. */
export function whySkipped({ root, kind, checkedOut }: Subrepository): string | undefined {
  if (kind !== "hg") return `skipped ${root}: it is a ${kind} subrepository`;
  return checkedOut ? undefined : `skipped ${root}: that subrepository isn't checked out`;
}

export function isInside(parent: string, path: string): boolean {
  const way = relative(parent, path);
  return way !== "" && way.split(sep)[0] !== ".." && !isAbsolute(way);
}

/**
 * Refuses a name that isn't UTF-8. hg uses the name's raw bytes, so the subrepository may well be
 * checked out at a path that Node can't reach.
 */
function refuseIfRecoded(fs: RepositoryFileSystem, file: string, name: string): void {
  if (
    process.platform === "win32" ||
    !/[^ -~]/.test(name) ||
    isUtf8(readBytes(fs, file) ?? Buffer.of())
  )
    return;
  const message = `${file}: the path "${name}" isn't UTF-8, which Node needs; rename the subrepository`;
  throw new RepositoryFormatError(message, file);
}

/** Each lies strictly inside its parent, so the search can't go round in a circle. */
function inside(fs: RepositoryFileSystem, parent: string, name: string, file: string): string {
  const named = resolve(parent, name);
  const real = ifPresent(named, () => realPath(fs, named)) ?? named;
  const isInDotHg = relative(parent, real).split(sep).includes(".hg");
  if (isInside(parent, named) && isInside(parent, real) && !isInDotHg) return real;
  const where =
    real === parent || isInside(real, parent)
      ? "round in a circle"
      : "out of the working directory";
  throw new RepositoryDamagedError(`${file}: the path "${name}" leads ${where}, to ${real}`, file);
}
