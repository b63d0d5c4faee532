import { isUtf8 } from "node:buffer";
import { isAbsolute, join, relative, resolve, sep } from "node:path";
import { readConfig } from "@hgkit/config";
import { describeError } from "@hgkit/system";
import { RepositoryDamagedError, RepositoryFormatError } from "../disk/errors.ts";
import {
  ifPresent,
  isFolder,
  type RepositoryFileSystem,
  readBytes,
  realPath,
} from "../disk/file-system.ts";
import { LayoutTracker } from "../disk/layout.ts";
import {
  type CommittedEntry,
  committedEntries,
  hasNoWorkingCopy,
} from "./committed-subrepositories.ts";

/** A repository that a `.hgsub` names. */
export interface Subrepository {
  /** From the root of the repository that was asked, with `/`. On a server, it may start with `..`. */
  readonly path: string;
  /** Its full path. */
  readonly root: string;
  /** `hg`, or what `.hgsub` has in brackets, such as `git` or `svn`. */
  readonly kind: string;
  readonly checkedOut: boolean;
}

type Named = [name: string, Subrepository];

/**
 * At any depth, in hg's order: by path, and each before its own subrepositories. What is wrong with
 * a committed `.hgsub` only goes to `warn`, since nobody can mend it.
 */
export function findSubrepositories(
  fs: RepositoryFileSystem,
  top: string,
  warn: (message: string) => void,
): Subrepository[] {
  const found = new Map<string, Subrepository>();

  function describe(root: string, source: string): Subrepository {
    const kind = /^\[([^\]]*)\]/.exec(source)?.[1] ?? "hg";
    const marker = join(root, `.${kind}`);
    const checkedOut =
      kind === "hg" ? isFolder(fs, marker) : !!ifPresent(marker, () => fs.statSync(marker));
    return { path: relative(top, root).replaceAll(sep, "/"), root, kind, checkedOut };
  }

  function inWorkingCopy(parent: string): Named[] {
    const file = join(parent, ".hgsub");
    if (!ifPresent(file, () => fs.statSync(file))) return [];
    return readConfig(file, { fs })
      .items("")
      .map(([name, source]) => {
        const sub = describe(inside(fs, parent, name, file), source);
        if (!sub.checkedOut) refuseIfRecoded(fs, file, name);
        return [name, sub];
      });
  }

  function orWarn<T>(parent: string, list: () => T[]): T[] {
    try {
      return list();
    } catch (error) {
      warnOf(parent, error);
      return [];
    }
  }

  function warnOf(parent: string, error: unknown): void {
    warn(`some subrepositories of ${parent} may be left out: ${describeError(error)}`);
  }

  function inHistory(parent: string): Named[] {
    const listed = ({ name, source, isSource, isExpected }: CommittedEntry): Named[] => {
      const root = isSource
        ? beside(fs, parent, name)
        : inside(fs, parent, name, join(parent, ".hgsub"));
      if (root === top || isInside(root, top)) return [];
      const sub = describe(root, source);
      // One that can't be opened can't be locked.
      if (sub.kind === "hg" && sub.checkedOut) new LayoutTracker(fs, root, false);
      return sub.checkedOut || isExpected ? [[name, sub]] : [];
    };
    const entries = orWarn(parent, () =>
      committedEntries(fs, parent, (error) => warnOf(parent, error)),
    );
    return entries.flatMap((entry) => orWarn(parent, () => listed(entry)));
  }

  function visit(parent: string, isOnServer = false): void {
    const isBare = hasNoWorkingCopy(fs, parent);
    const own = isOnServer ? orWarn(parent, () => inWorkingCopy(parent)) : inWorkingCopy(parent);
    const named = [...own, ...(isBare ? inHistory(parent) : [])];
    named.sort(([a], [b]) => Buffer.compare(Buffer.from(a), Buffer.from(b)));
    const onDisk = new Set(own);
    for (const each of named) {
      const [, sub] = each;
      if (found.has(sub.root)) continue;
      found.set(sub.root, sub);
      if (sub.kind === "hg" && sub.checkedOut) visit(sub.root, isOnServer || !onDisk.has(each));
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

function beside(fs: RepositoryFileSystem, parent: string, source: string): string {
  const named = resolve(parent, source);
  return ifPresent(named, () => realPath(fs, named)) ?? named;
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
