import type { Command } from "commander";

/** By the command's words. A test runs each example. */
const EXAMPLES: Record<string, string> = {
  "": "hgkit lock status",
  lock: "hgkit lock status",
  "lock status": "hgkit lock status --older-than 600 .",
  "lock run":
    "hgkit lock run --lend -- sh -c 'hg update --check default && hg bookmark --inactive --force deployed'",
  "lock witness": "hgkit lock witness -- hg bookmark deployed",
  "lock wait": "hgkit lock wait --timeout 60",
  "lock break": "hgkit lock break",
  ancestor: "hgkit ancestor --graph . tip",
  summary: "hgkit summary --json",
  config: "hgkit config --source ui",
};

export function addExamples(command: Command, words: string[] = []): void {
  command.addHelpText("after", `\nExample:\n  ${EXAMPLES[words.join(" ")]}`);
  for (const inner of command.commands) addExamples(inner, [...words, inner.name()]);
}

/** People give a repository without `-R`, or leave out the word `lock`, as in `hgkit status`. */
export function withNextStep(message: string, program: Command): string {
  if (/^error: too many arguments for '(wait|summary)'/.test(message))
    return `${message.trimEnd()}\n(To name a repository, write -R PATH.)\n`;
  const [line, word] = /^error: unknown command '(\w+)'/.exec(message) ?? [];
  const lock = program.commands.find((each) => each.name() === "lock");
  const isLocks = lock?.commands.some((each) => each.name() === word);
  return isLocks
    ? `${line}\n(Did you mean "hgkit lock ${word}"?${word === "status" ? ' For changed files, run "hg status".' : ""})\n`
    : message;
}
