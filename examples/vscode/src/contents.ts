// Serves the versions of a file that aren't on disk. They stay bytes, so VS Code decodes them as it does the file.
import type { ConflictSides, FileStatus } from "hgkit";
import * as vscode from "vscode";
import type { SourceControl } from "../../source-control.ts";

export const SCHEME = "hgkit";

export type Which = { rev: string } | { change: FileStatus } | { side: keyof ConflictSides };
type Version = Which & { root: string; path: string };

export function versionOf(file: vscode.Uri, version: Version): vscode.Uri {
  return file.with({ scheme: SCHEME, query: JSON.stringify(version) });
}

function refuse(uri: vscode.Uri): never {
  throw vscode.FileSystemError.NoPermissions(uri);
}

export class Contents implements vscode.FileSystemProvider {
  readonly #changes = new vscode.EventEmitter<vscode.FileChangeEvent[]>();
  readonly onDidChangeFile = this.#changes.event;
  /** VS Code reads a file again only if its time has changed. */
  #mtime = Date.now();

  constructor(readonly modelAt: (root: string) => SourceControl | undefined) {}

  /** Has each open version read again, since the working directory may have another parent. */
  outdate(): void {
    this.#mtime++;
    const open = vscode.workspace.textDocuments.filter(({ uri }) => uri.scheme === SCHEME);
    this.#changes.fire(open.map(({ uri }) => ({ uri, type: vscode.FileChangeType.Changed })));
  }

  async readFile(uri: vscode.Uri): Promise<Uint8Array> {
    const version: Version = JSON.parse(uri.query);
    const model = this.modelAt(version.root);
    if (!model) throw vscode.FileSystemError.FileNotFound(uri);
    if ("rev" in version) return await model.committed(version.path, version.rev);
    if ("change" in version) return (await model.diff(version.change)).after;
    return (await model.repo.conflictSides(version.path))[version.side] ?? new Uint8Array();
  }

  stat = () => ({ type: vscode.FileType.File, ctime: 0, mtime: this.#mtime, size: 0 });
  watch = () => new vscode.Disposable(() => {});
  readDirectory = refuse;
  createDirectory = refuse;
  writeFile = refuse;
  delete = refuse;
  rename = refuse;
}
