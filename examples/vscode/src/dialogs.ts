// hg's progress, questions and failures. Its words go only where VS Code doesn't read them as markup.
import { HgFailedError, type HgPrompt } from "hgkit";
import * as vscode from "vscode";
import type { Dialogs } from "../../source-control.ts";

const { window } = vscode;

/** Runs `work` under a notification that has a Cancel button. */
export function withDialogs<Result>(
  title: string,
  work: (dialogs: Dialogs) => Promise<Result>,
): Thenable<Result> {
  const options = { title, location: vscode.ProgressLocation.Notification, cancellable: true };
  return window.withProgress(options, (bar, token) => {
    const cancel = new AbortController();
    const giveUp = () => cancel.abort(new vscode.CancellationError());
    token.onCancellationRequested(giveUp);
    return work({
      signal: cancel.signal,
      onWait: () => bar.report({ message: "waiting for another hg" }),
      onProgress: ({ topic, position, total }) =>
        bar.report({ message: `${topic} ${position}${total === null ? "" : `/${total}`}` }),
      onPrompt: async (prompt) => (await ask(prompt, token)) ?? void giveUp(),
    });
  });
}

async function ask(
  { question, choices, password, url }: HgPrompt,
  token: vscode.CancellationToken,
): Promise<string | undefined> {
  if (!choices) {
    const title = url ?? "Mercurial";
    return await window.showInputBox(
      { title, placeHolder: question, password, ignoreFocusOut: true },
      token,
    );
  }
  // To give up would leave a merge half done. So closing the dialog leaves the file unresolved.
  const buttons = choices.map(({ label, answer }) => ({
    title: label,
    answer,
    isCloseAffordance: answer === "u",
  }));
  const options = { modal: true, detail: question };
  return (await window.showInformationMessage("Mercurial asks", options, ...buttons))?.answer;
}

export function explain(error: unknown): string {
  if (error instanceof HgFailedError && error.explanation) return error.explanation;
  return error instanceof Error ? error.message : String(error);
}

export function showFailure(error: unknown): void {
  if (error instanceof vscode.CancellationError) return;
  void window.showErrorMessage("Mercurial", { modal: true, detail: explain(error) });
}

/** In a label, `$(name)` is an icon. */
export function withoutIcons(text: string): string {
  return text.replaceAll("$(", "\\$(");
}
