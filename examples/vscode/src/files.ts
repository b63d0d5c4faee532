// Turns hg's paths into VS Code's files, and back. VS Code keeps a symlink in a folder's path, and
// would take the real path for another file.
import { realpathSync } from "node:fs";
import { isAbsolute, join, relative, sep } from "node:path";
import * as vscode from "vscode";
import { SCHEME, versionOf, type Which } from "./contents.ts";

export class Files {
  /** The highest folder of the repository that the workspace's spelling reaches. */
  readonly top: vscode.Uri;
  readonly #realTop: string;

  constructor(
    readonly root: string,
    folder: vscode.Uri,
  ) {
    const above = join(folder.fsPath, relative(realpathSync(folder.fsPath), root));
    this.top = realpathSync(above) === root ? vscode.Uri.file(above) : folder;
    this.#realTop = realpathSync(this.top.fsPath);
  }

  at(path: string): vscode.Uri {
    const real = join(this.root, path);
    const rest = within(this.#realTop, real);
    return rest ? vscode.Uri.joinPath(this.top, rest) : vscode.Uri.file(real);
  }

  reaches(folder: vscode.Uri): boolean {
    return within(this.top.fsPath, folder.fsPath) !== undefined;
  }

  /** Undefined for a file that isn't in the repository. */
  pathOf({ scheme, fsPath }: vscode.Uri): string | undefined {
    if (scheme !== "file" && scheme !== SCHEME) return undefined;
    const rest = within(this.top.fsPath, fsPath);
    return within(this.root, rest ? join(this.#realTop, rest) : fsPath);
  }

  version(path: string, which: Which): vscode.Uri {
    return versionOf(this.at(path), { root: this.root, path, ...which });
  }

  /** hg sees only what is on disk. Saving is left to the person, who may not want an edit kept. */
  requireSaved(only?: string): void {
    for (const { uri, isDirty } of vscode.workspace.textDocuments) {
      const path = isDirty && this.pathOf(uri);
      if (path && path === (only ?? path)) throw new Error(`Save ${path} first.`);
    }
  }
}

function within(folder: string, file: string): string | undefined {
  const names = relative(folder, file).split(sep);
  return names[0] === ".." || isAbsolute(names.join(sep)) ? undefined : names.join("/");
}
