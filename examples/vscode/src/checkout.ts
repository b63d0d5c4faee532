// One repository in the source-control view, the gutter and the status bar.
import { realpathSync } from "node:fs";
import { join, relative } from "node:path";
import type { FileStatus } from "hgkit";
import * as vscode from "vscode";
import { SourceControl, type View } from "../../source-control.ts";
import { versionOf, type Which } from "./contents.ts";
import { explain, withoutIcons } from "./dialogs.ts";

const ICONS: Partial<Record<FileStatus["status"], string>> = {
  modified: "diff-modified",
  added: "diff-added",
  removed: "diff-removed",
  missing: "warning",
};

export class Checkout {
  readonly model: SourceControl;
  readonly control: vscode.SourceControl;
  /** The repository's top folder, as VS Code spells it. */
  readonly top: vscode.Uri;
  readonly #groups: Record<
    "conflicts" | "changes" | "untracked",
    vscode.SourceControlResourceGroup
  >;
  readonly #watcher: vscode.FileSystemWatcher;
  readonly #closed = new AbortController();
  readonly #onView: () => void;
  #isFollowing = false;

  constructor(folder: vscode.Uri, program: string | undefined, onView: () => void) {
    this.model = new SourceControl(folder.fsPath, program);
    this.#onView = onView;
    this.top = spellingOf(this.model.repo.root, folder);
    this.control = vscode.scm.createSourceControl("hgkit", "Mercurial", this.top);
    this.control.inputBox.placeholder = "Message";
    this.control.acceptInputCommand = this.#command("commit", "Commit");
    this.control.quickDiffProvider = {
      provideOriginalResource: (file) =>
        this.has(file) ? this.version(file, { rev: "." }) : undefined,
    };
    const group = (id: string, label: string) =>
      Object.assign(this.control.createResourceGroup(id, label), { hideWhenEmpty: true });
    this.#groups = {
      conflicts: group("conflicts", "Conflicts"),
      changes: group("changes", "Changes"),
      untracked: group("untracked", "Untracked"),
    };
    this.#watcher = vscode.workspace.createFileSystemWatcher(
      new vscode.RelativePattern(this.top, "**"),
    );
    // hg's own files are left to the model: `hg status` itself touches some.
    const onFile = ({ path }: vscode.Uri) => path.split("/").includes(".hg") || this.#refresh();
    this.#watcher.onDidCreate(onFile);
    this.#watcher.onDidChange(onFile);
    this.#watcher.onDidDelete(onFile);
    void this.#refresh();
  }

  has(file: vscode.Uri): boolean {
    return file.scheme === "file" && file.path.startsWith(`${this.top.path}/`);
  }

  fileAt(path: string): vscode.Uri {
    return vscode.Uri.joinPath(this.top, path);
  }

  pathOf(file: vscode.Uri): string {
    return file.path.slice(this.top.path.length + 1);
  }

  version(file: vscode.Uri, which: Which): vscode.Uri {
    return versionOf(file, { root: this.model.repo.root, path: this.pathOf(file), ...which });
  }

  /** The file, and the two sides of its diff. */
  sidesOf({ path, source, status }: FileStatus): [vscode.Uri, vscode.Uri, vscode.Uri] {
    const file = this.fileAt(path);
    const isGone = status === "removed" || status === "missing";
    const before = this.version(this.fileAt(source ?? path), { rev: "." });
    return [file, before, isGone ? this.version(file, { rev: "null" }) : file];
  }

  async close(): Promise<void> {
    this.#closed.abort();
    this.#watcher.dispose();
    this.control.dispose();
    await this.model[Symbol.asyncDispose]();
  }

  /** After a failure, the next change to a file tries again. */
  async #refresh(): Promise<void> {
    if (this.#isFollowing) return this.model.filesChanged();
    this.#isFollowing = true;
    const { signal } = this.#closed;
    try {
      for await (const view of this.model.views(signal)) if (!signal.aborted) this.#show(view);
    } catch (error) {
      const problem = {
        ...this.#command("refresh", "$(error) Mercurial"),
        tooltip: explain(error),
      };
      if (!signal.aborted) this.control.statusBarCommands = [problem];
    }
    this.#isFollowing = false;
  }

  #show({ statusBar, isBusy, changes, conflicts }: View): void {
    const title = `$(${isBusy ? "lock" : "git-branch"}) ${withoutIcons(statusBar)}`;
    this.control.statusBarCommands = [{ ...this.#command("pull", title), tooltip: "Pull" }];
    this.#groups.conflicts.resourceStates = conflicts.map(({ path, kind }) => ({
      resourceUri: this.fileAt(path),
      decorations: { tooltip: kind },
      command: { command: "hgkit.resolve", title: "Resolve", arguments: [this.fileAt(path)] },
    }));
    const inConflict = new Set(conflicts.map(({ path }) => path));
    const others = changes
      .filter(({ path }) => !inConflict.has(path))
      .map((each) => this.#row(each));
    this.#groups.changes.resourceStates = others.filter((row) => row.contextValue !== "unknown");
    this.#groups.untracked.resourceStates = others.filter((row) => row.contextValue === "unknown");
    this.#onView();
  }

  #row(change: FileStatus): vscode.SourceControlResourceState {
    const [file, before, after] = this.sidesOf(change);
    return {
      resourceUri: file,
      contextValue: change.status,
      decorations: {
        tooltip: change.status,
        iconPath: new vscode.ThemeIcon(ICONS[change.status] ?? "question"),
      },
      command: {
        command: "vscode.diff",
        title: "Compare",
        arguments: [before, after, `${change.path} (${change.status})`],
      },
    };
  }

  #command(name: string, title: string): vscode.Command {
    return { command: `hgkit.${name}`, title, arguments: [this.control] };
  }
}

/** VS Code keeps a symlink in a folder's path, and takes the real path for another file. */
function spellingOf(root: string, folder: vscode.Uri): vscode.Uri {
  const top = join(folder.fsPath, relative(realpathSync(folder.fsPath), root));
  return vscode.Uri.file(realpathSync(top) === root ? top : root);
}
