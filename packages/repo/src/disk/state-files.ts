import { join } from "node:path";
import { RepositoryDamagedError } from "./errors.ts";
import { ifPresent, type RepositoryFileSystem, readBytes, realPath } from "./file-system.ts";
import type { Layout } from "./layout.ts";

/** hg's small files, as the hg of this environment would see them. */
export class StateFiles {
  /** Whether we run in a hook of a transaction in this repository. */
  readonly #seesPending: boolean;

  constructor(
    readonly fs: RepositoryFileSystem,
    readonly layout: Layout,
    pendingRoot: string | undefined,
  ) {
    this.#seesPending =
      !!pendingRoot && ifPresent(pendingRoot, () => realPath(fs, pendingRoot)) === layout.root;
  }

  /** Without an exception for a missing file, which costs more than the look. */
  stat(path: string): ReturnType<RepositoryFileSystem["lstatSync"]> {
    return ifPresent(path, () => this.fs.lstatSync(path, { throwIfNoEntry: false }));
  }

  /** The transaction's version of a file, if there is one for us to see. */
  pending(path: string, ending = ".pending"): string | undefined {
    return this.#seesPending && this.stat(path + ending) ? path + ending : undefined;
  }

  inDotHg(name: string): string {
    const path = join(this.layout.dotHgPath, name);
    return this.pending(path) ?? path;
  }

  inStore(name: string): string {
    const path = join(this.layout.storePath, name);
    return this.pending(path) ?? path;
  }

  bytes(path: string, limitMib?: number): Buffer | undefined {
    return this.stat(path) && readBytes(this.fs, path, limitMib);
  }

  /** One byte to a character, without an editor's byte-order mark; empty if there is no such file. */
  text(path: string): string {
    return (
      this.bytes(path)
        ?.toString("latin1")
        .replace(/^\xef\xbb\xbf/, "") ?? ""
    );
  }
}

export function damaged(path: string, problem: string): RepositoryDamagedError {
  return new RepositoryDamagedError(`${path} is corrupt or half written: ${problem}`, path);
}

/** Each line that isn't blank, with its number. */
export function numberedLines(text: string): [line: string, number: number][] {
  const lines = text.split(/\r\n|\r|\n/);
  return lines.flatMap((line, index) =>
    /[^ \t]/.test(line) ? [[line, index + 1] as [string, number]] : [],
  );
}

/** White space is ASCII only: other bytes may be part of a character. */
export function trimmed(raw: string): string {
  let end = raw.length;
  while (end > 0 && " \t\n\v\f\r".includes(raw.charAt(end - 1))) end--;
  return raw.slice(0, end).replace(/^[ \t-\r]+/, "");
}
