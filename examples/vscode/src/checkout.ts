// One repository in the source-control view, the gutter and the status bar.
import { lstatSync } from "node:fs";
import type { FileStatus } from "hgkit";
import * as vscode from "vscode";
import type { SourceControl, View } from "../../source-control.ts";
import { explain, withoutIcons } from "./dialogs.ts";
import { Files } from "./files.ts";

const ICONS: Partial<Record<FileStatus["status"], string>> = {
  modified: "diff-modified",
  added: "diff-added",
  removed: "diff-removed",
  missing: "warning",
};

type Group = "conflicts" | "changes" | "untracked";

export class Checkout {
  readonly files: Files;
  readonly control: vscode.SourceControl;
  readonly #groups: Record<Group, vscode.SourceControlResourceGroup>;
  readonly #watcher: vscode.FileSystemWatcher;
  readonly #closed = new AbortController();
  #changes: readonly FileStatus[] = [];
  #isFollowing = false;

  constructor(
    readonly model: SourceControl,
    folder: vscode.Uri,
    readonly onView: () => void,
  ) {
    this.files = new Files(model.repo.root, folder);
    this.control = vscode.scm.createSourceControl("hgkit", "Mercurial", this.files.top);
    this.control.inputBox.placeholder = "Message";
    this.control.acceptInputCommand = this.#command("commit", "Commit");
    this.control.quickDiffProvider = { provideOriginalResource: (file) => this.#original(file) };
    const group = (id: Group, label: string) =>
      Object.assign(this.control.createResourceGroup(id, label), { hideWhenEmpty: true });
    this.#groups = {
      conflicts: group("conflicts", "Conflicts"),
      changes: group("changes", "Changes"),
      untracked: group("untracked", "Untracked"),
    };
    this.#watcher = vscode.workspace.createFileSystemWatcher(
      new vscode.RelativePattern(this.files.top, "**"),
    );
    // A refresh itself touches hg's own files, and the versions that we serve.
    const onFile = ({ scheme, path }: vscode.Uri) => {
      if (scheme === "file" && !path.split("/").includes(".hg")) void this.#refresh();
    };
    this.#watcher.onDidCreate(onFile);
    this.#watcher.onDidChange(onFile);
    this.#watcher.onDidDelete(onFile);
    void this.#refresh();
  }

  /** The file, and the two sides of its diff. */
  sidesOf(change: FileStatus): [vscode.Uri, vscode.Uri, vscode.Uri] {
    const { path, source, status } = change;
    const file = this.files.at(path);
    const isEditable =
      status !== "removed" &&
      status !== "missing" &&
      lstatSync(file.fsPath, { throwIfNoEntry: false })?.isFile();
    const after = isEditable ? file : this.files.version(path, { change });
    return [file, this.files.version(source ?? path, { rev: "." }), after];
  }

  async close(): Promise<void> {
    this.#closed.abort();
    this.#watcher.dispose();
    this.control.dispose();
    await this.model[Symbol.asyncDispose]();
  }

  #original(file: vscode.Uri): vscode.Uri | undefined {
    const path = file.scheme === "file" && this.files.pathOf(file);
    const source = this.#changes.find((change) => change.path === path)?.source;
    return path ? this.files.version(source ?? path, { rev: "." }) : undefined;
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
      resourceUri: this.files.at(path),
      decorations: { tooltip: kind },
      command: { command: "hgkit.resolve", title: "Resolve", arguments: [this.files.at(path)] },
    }));
    const inConflict = new Set(conflicts.map(({ path }) => path));
    const others = changes
      .filter(({ path }) => !inConflict.has(path))
      .map((each) => this.#row(each));
    this.#groups.changes.resourceStates = others.filter((row) => row.contextValue !== "unknown");
    this.#groups.untracked.resourceStates = others.filter((row) => row.contextValue === "unknown");
    this.#changes = changes;
    this.onView();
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
