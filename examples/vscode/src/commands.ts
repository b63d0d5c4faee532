import * as vscode from "vscode";
import type { Checkout } from "./checkout.ts";
import { withDialogs } from "./dialogs.ts";
import { showBlame, showHistory } from "./history.ts";

const { commands, window, workspace } = vscode;

/** Leaves each conflict for the merge editor, whatever tool the user's settings name. */
const NO_TOOL = ["--tool", ":merge"];

async function run({ model }: Checkout, title: string, ...args: string[]): Promise<void> {
  await withDialogs(title, (dialogs) => model.repo.hg(args, dialogs));
}

/** Without `path:`, hg would take some names for a pattern or an option. */
const literal = (checkout: Checkout, file: vscode.Uri) => `path:${checkout.pathOf(file)}`;

export const repositoryCommands: Record<string, (checkout: Checkout) => Promise<void>> = {
  async commit({ model, control: { inputBox } }) {
    const message = inputBox.value;
    if (!message.trim()) throw new Error("Type a message in the Source Control view first.");
    await workspace.saveAll();
    const node = await withDialogs("Committing", (dialogs) => model.commit(message, dialogs));
    if (!node) void window.showInformationMessage("There is nothing to commit.");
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

export const fileCommands: Record<string, (checkout: Checkout, file: vscode.Uri) => Promise<void>> =
  {
    blame: showBlame,
    history: showHistory,
    track: (checkout, file) => run(checkout, "Tracking", "addremove", literal(checkout, file)),
    async resolve(checkout, file) {
      const conflicts = await checkout.model.repo.conflicts();
      const kind = conflicts.find(({ path }) => path === checkout.pathOf(file))?.kind;
      // With only one text there is nothing to edit, so hg asks which side to keep.
      if (kind !== "both-changed" && kind !== "both-added")
        return await run(
          checkout,
          "Resolving",
          "resolve",
          "--tool",
          ":prompt",
          literal(checkout, file),
        );
      // VS Code has no public name for this command. Its own Git extension uses this one.
      await commands.executeCommand("_open.mergeEditor", {
        base: checkout.version(file, { side: "base" }),
        input1: { uri: checkout.version(file, { side: "other" }), title: "Other" },
        input2: { uri: checkout.version(file, { side: "local" }), title: "Local" },
        output: file,
      });
    },
    async markResolved(checkout, file) {
      await workspace.saveAll();
      await run(checkout, "Marking as resolved", "resolve", "--mark", literal(checkout, file));
    },
  };
