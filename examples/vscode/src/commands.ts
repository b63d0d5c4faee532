import * as vscode from "vscode";
import type { Checkout } from "./checkout.ts";
import { withDialogs } from "./dialogs.ts";
import { showBlame, showHistory } from "./history.ts";

const { commands, window } = vscode;

type RepositoryCommand = (checkout: Checkout) => Promise<void>;
type FileCommand = (checkout: Checkout, path: string) => Promise<void>;

/** Leaves each conflict for the merge editor, whatever tool the user's settings name. */
const NO_TOOL = ["--tool", ":merge"];

/** A path is written as `path:NAME`, or hg would take some names for a pattern or an option. */
async function run({ model }: Checkout, title: string, ...args: string[]): Promise<void> {
  await withDialogs(title, (dialogs) => model.repo.hg(args, dialogs));
}

async function markResolved(checkout: Checkout, path: string): Promise<void> {
  checkout.files.requireSaved(path);
  const noMarkers = "--config=commands.resolve.mark-check=abort";
  await run(checkout, "Marking as resolved", "resolve", "--mark", noMarkers, `path:${path}`);
}

/** hg's own prompt won't do: it resets the file before it asks. */
async function chooseSide(checkout: Checkout, path: string): Promise<void> {
  const choices = [
    { title: "Keep It as It Is", flag: "--mark" },
    { title: "Take Local", flag: "--tool=:local" },
    { title: "Take Other", flag: "--tool=:other" },
  ];
  const options = { modal: true, detail: path };
  const chosen = await window.showInformationMessage(
    "This file can't be merged as text.",
    options,
    ...choices,
  );
  if (chosen) await run(checkout, "Resolving", "resolve", chosen.flag, `path:${path}`);
}

export const repositoryCommands: Record<string, RepositoryCommand> = {
  async commit({ model, files, control: { inputBox } }) {
    const message = inputBox.value;
    if (!message.trim()) throw new Error("Type a message in the Source Control view first.");
    files.requireSaved();
    const node = await withDialogs("Committing", (dialogs) => model.commit(message, dialogs));
    if (!node)
      void window.showInformationMessage("Nothing to commit. Track any new or missing file first.");
    else if (inputBox.value === message) inputBox.value = "";
  },
  pull: async ({ model }) => await withDialogs("Pulling", (dialogs) => model.pull(dialogs)),
  update: (checkout) => run(checkout, "Updating", "update", ...NO_TOOL),
  merge: (checkout) => run(checkout, "Merging", "merge", ...NO_TOOL),
  async viewAllChanges(checkout) {
    const sides = (await checkout.model.repo.status()).map((change) => checkout.sidesOf(change));
    await commands.executeCommand("vscode.changes", "All Changes", sides);
  },
};

// The merge editor's commands have no public names. VS Code's own Git extension uses these.
export const fileCommands: Record<string, FileCommand> = {
  blame: showBlame,
  history: showHistory,
  track: (checkout, path) => run(checkout, "Tracking", "addremove", `path:${path}`),
  async resolve(checkout, path) {
    const { model, files } = checkout;
    if (!(await model.isConflictOfText(path))) return await chooseSide(checkout, path);
    await commands.executeCommand("_open.mergeEditor", {
      base: files.version(path, { side: "base" }),
      input1: { uri: files.version(path, { side: "other" }), title: "Other" },
      input2: { uri: files.version(path, { side: "local" }), title: "Local" },
      output: files.at(path),
    });
  },
  async completeMerge(checkout, path) {
    const { activeTab } = window.tabGroups.activeTabGroup;
    // This warns of a conflict that hasn't been handled. Unless the person cancels, it saves and closes.
    await commands.executeCommand("mergeEditor.acceptMerge");
    const isOpen = window.tabGroups.all.some(({ tabs }) => tabs.some((tab) => tab === activeTab));
    if (!isOpen) await markResolved(checkout, path);
  },
  markResolved,
};
