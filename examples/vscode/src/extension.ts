// Opens the workspace's repositories, and gives each command the one that it is meant for.
import { RepositoryNotFoundError } from "hgkit";
import * as vscode from "vscode";
import { SourceControl } from "../../source-control.ts";
import { Checkout } from "./checkout.ts";
import { fileCommands, repositoryCommands } from "./commands.ts";
import { Contents, SCHEME } from "./contents.ts";
import { showFailure } from "./dialogs.ts";

const { commands, window, workspace } = vscode;

let checkouts: Checkout[] = [];
let closing: Promise<unknown> = Promise.resolve();
const contents = new Contents((root) => checkoutAt(root)?.model);
const checkoutAt = (root: string) => checkouts.find(({ files }) => files.root === root);

export function activate({ subscriptions }: vscode.ExtensionContext): void {
  const register = <Target>(name: string, run: (target?: Target) => Promise<void>) =>
    subscriptions.push(
      commands.registerCommand(`hgkit.${name}`, (target?: Target) =>
        run(target).catch(showFailure),
      ),
    );
  for (const [name, run] of Object.entries(repositoryCommands)) {
    register(name, async (control?: vscode.SourceControl) => {
      const checkout =
        checkouts.find((each) => each.control === control) ?? (await chooseCheckout());
      if (checkout) await run(checkout);
    });
  }
  for (const [name, run] of Object.entries(fileCommands)) {
    register(name, async (target?: vscode.Uri | vscode.SourceControlResourceState) => {
      const given = target instanceof vscode.Uri ? target : target?.resourceUri;
      const file = given ?? window.activeTextEditor?.document.uri;
      for (const checkout of checkouts) {
        const path = file && checkout.files.pathOf(file);
        if (path) return await run(checkout, path);
      }
      throw new Error("Open a file of a Mercurial repository first.");
    });
  }
  register("refresh", async () => {
    reopen();
    await Promise.all(checkouts.map(({ model }) => model.refresh())); // To show any failure.
  });
  subscriptions.push(
    workspace.registerFileSystemProvider(SCHEME, contents, {
      isReadonly: true,
      isCaseSensitive: true,
    }),
    workspace.onDidChangeWorkspaceFolders(reopen),
    workspace.onDidChangeConfiguration(
      (change) => change.affectsConfiguration("hgkit") && reopen(),
    ),
  );
  reopen();
}

/** VS Code waits a little for this. An hg that needs longer finishes by itself. */
export function deactivate(): Promise<unknown> {
  closing = Promise.all([closing, ...checkouts.map((checkout) => checkout.close())]);
  checkouts = [];
  return closing;
}

function reopen(): void {
  const messages = new Map(
    checkouts.map(({ files, control }) => [files.root, control.inputBox.value]),
  );
  void deactivate();
  const program = workspace.getConfiguration("hgkit").get<string>("hgPath") || undefined;
  for (const { uri } of workspace.workspaceFolders ?? []) {
    try {
      const model = new SourceControl(uri.fsPath, program);
      if (checkoutAt(model.repo.root)?.files.reaches(uri)) continue;
      const checkout = new Checkout(model, uri, () => contents.outdate());
      checkout.control.inputBox.value = messages.get(model.repo.root) ?? "";
      checkouts.push(checkout);
    } catch (error) {
      if (!(error instanceof RepositoryNotFoundError)) showFailure(error);
    }
  }
  // Of two nested repositories, the inner one has the file.
  checkouts.sort((one, other) => other.files.root.length - one.files.root.length);
}

async function chooseCheckout(): Promise<Checkout | undefined> {
  if (checkouts.length === 0)
    throw new Error("No repository is open. After hg init, run Mercurial: Refresh.");
  if (checkouts.length === 1) return checkouts[0];
  const items = checkouts.map((checkout) => ({ label: checkout.files.root, checkout }));
  return (await window.showQuickPick(items))?.checkout;
}
