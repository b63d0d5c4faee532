// A file's blame, and its history.
import type { Changeset } from "hgkit";
import * as vscode from "vscode";
import type { Checkout } from "./checkout.ts";
import { withoutIcons } from "./dialogs.ts";

const { window, workspace } = vscode;

const BLAME_STYLE = {
  color: new vscode.ThemeColor("editorCodeLens.foreground"),
  margin: "0 0 0 3em",
};

const summaryOf = ({ description }: Changeset) => description.split("\n", 1).join("");
const originOf = ({ rev, user, date }: Changeset) =>
  `${rev}, ${user}, ${date.toLocaleDateString()}`;

let shown: vscode.Disposable | undefined;

/** It stays until the file is edited, or another one is shown. */
export async function showBlame({ model, files }: Checkout, path: string): Promise<void> {
  const editor = await window.showTextDocument(files.at(path));
  const { document } = editor;
  files.requireSaved(path);
  const { version } = document;
  const changesets = await model.blame(path);
  if (document.version !== version) return;
  const notes = changesets.flatMap((changeset, line) => {
    if (!changeset || changeset === changesets[line - 1]) return [];
    const { end } = document.lineAt(line).range;
    return {
      range: new vscode.Range(end, end),
      hoverMessage: new vscode.MarkdownString().appendText(changeset.description),
      renderOptions: { after: { contentText: `${originOf(changeset)}: ${summaryOf(changeset)}` } },
    };
  });
  shown?.dispose();
  const decoration = window.createTextEditorDecorationType({ after: BLAME_STYLE });
  editor.setDecorations(decoration, notes);
  const onEdit = workspace.onDidChangeTextDocument(
    () => document.version !== version && shown?.dispose(),
  );
  shown = vscode.Disposable.from(decoration, onEdit);
}

export async function showHistory(
  { model: { repo }, files }: Checkout,
  today: string,
): Promise<void> {
  const items = (await repo.log({ path: today })).map((entry) => ({
    label: withoutIcons(summaryOf(entry)),
    description: withoutIcons(originOf(entry)),
    entry,
  }));
  const chosen = await window.showQuickPick(items, {
    title: "File History",
    matchOnDescription: true,
  });
  if (!chosen) return;
  const { node, rev, parents, path = today } = chosen.entry;
  const [change] = await repo.status({ change: node, paths: [path] });
  const parent = parents.length > 0 ? `${node}^1` : "null";
  const before = files.version(change?.source ?? path, { rev: parent });
  const after = files.version(path, { rev: node });
  await vscode.commands.executeCommand("vscode.diff", before, after, `${path} (changeset ${rev})`);
}
