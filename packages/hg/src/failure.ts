/**
 * Why a command failed, by what hg said. A hook prints into the same streams, and a file's name may be
 * any words. So only two things count: the abort that ends stderr, which hg prints after every hook, and
 * the exit code 1 of a command for which that has one meaning.
 */

/** Why an hg command failed. A later release may add reasons. */
export type HgFailureReason =
  | "nothing-to-do"
  | "conflicts"
  | "uncommitted-changes"
  | "unfinished"
  | "new-head"
  | "unauthorized"
  | "unreachable"
  | "no-such-repository"
  | "no-such-revision"
  | "no-such-file"
  | "no-username"
  | "lock-timeout"
  | "needs-recovery"
  | "hook"
  | "other"
  | (string & {});

export interface Failure {
  readonly args: readonly string[];
  readonly exitCode: number | null;
  readonly stdout: string;
  /** Without the questions that hg has asked. */
  readonly stderr: string;
  /** Whether the repository has unresolved files now. */
  hasUnresolved(): boolean;
}

const MAX_EXPLANATION = 65_536;
const HOOK_REFUSED = /[^:]+ hook (exited with status \d+|killed by signal \d+|failed)/;

/** Each matches the whole of an abort, and the first that does counts. */
const ABORTS: readonly (readonly [HgFailureReason, RegExp])[] = [
  ["no-such-file", /.*: no such file (in rev [\da-f]+\+?|among the conflicts)/],
  ["no-such-revision", /(unknown|hidden|filtered) revision '.*'( (was|is) .*| \(.*\))?/],
  ["no-such-file", /cannot follow file not in parent revision: ".*"/],
  ["no-such-revision", /empty revision set/],
  ["no-such-revision", /unknown branch '.*'|bookmark '.*' does not exist/],
  ["hook", HOOK_REFUSED],
  ["nothing-to-do", /nothing to merge/],
  ["nothing-to-do", /merging with a working directory ancestor has no effect/],
  ["conflicts", /unresolved merge conflicts( \(see 'hg help resolve'\))?/],
  ["conflicts", /outstanding merge conflicts/],
  ["conflicts", /unresolved conflicts, can't continue/],
  ["uncommitted-changes", /uncommitted changes( in subrepository ".*")?/],
  ["uncommitted-changes", /conflicting changes/],
  ["unfinished", /(rebase|graft|histedit|unshelve|evolve) (already )?in progress/],
  ["unfinished", /outstanding uncommitted merge/],
  ["unfinished", /last update was interrupted/],
  ["new-head", /push creates new remote head [\da-f]+( on branch '.*')?( with bookmark '.*')?/],
  ["new-head", /push creates new (remote branches: .*|branch '.*' with multiple heads)/],
  ["unauthorized", /authorization failed/],
  ["unauthorized", /http authorization required for \S+/],
  ["unauthorized", /HTTP Error 40[13]: .*/],
  ["no-such-repository", /HTTP Error 404: .*/],
  ["no-such-repository", /repository .* not found/],
  ["no-such-repository", /no repository found in '.*' \(\.hg not found\)/],
  ["unreachable", /HTTP Error 5\d\d: .*/],
  ["unreachable", /no suitable response from remote hg/],
  ["unreachable", /error: (?!unknown url type).*/],
  ["no-username", /no username supplied/],
  ["lock-timeout", /(working directory of|repository) .*: timed out waiting for lock held by .*/],
  ["needs-recovery", /abandoned transaction found/],
];

/** For exit code 1: the commands, and a line of theirs that a quiet one leaves out. */
const PLAIN_NO: readonly (readonly [HgFailureReason, RegExp, RegExp])[] = [
  ["nothing-to-do", /^(com|commit|ci|shelve)$/, /^nothing changed( \(.*\))?$/m],
  ["nothing-to-do", /^(push|out|outgoing|in|incoming)$/, /^no changes found( \(.*\))?$/m],
  ["nothing-to-do", /^rebase$/, /^nothing to rebase\b/m],
  ["no-such-file", /^cat$/, /: no such file in rev [\da-f]+\+?$/m],
];
const MERGING =
  /^(merge|up|update|co|checkout|pull|unbundle|backout|resolve|graft|rebase|unshelve|histedit|evolve|continue)$/;
/** With `ui.detailed-exit-code`, this is the other code for a conflict. */
const NEEDS_A_PERSON = 240;

export function explainFailure(failure: Failure): { reason: HgFailureReason; explanation: string } {
  const [stdout = "", stderr = ""] = [failure.stdout, failure.stderr].map((text) =>
    text.slice(-MAX_EXPLANATION).replaceAll("\r\n", "\n").trim(),
  );
  const reason = reasonOf({ ...failure, stdout, stderr });
  // Otherwise stdout is the command's own answer, as far as it got.
  const isStdoutTold =
    !stderr || /^(hook|conflicts|nothing-to-do)$/.test(reason) || /^remote: /m.test(stdout);
  return { reason, explanation: [isStdoutTold && stdout, stderr].filter(Boolean).join("\n") };
}

function reasonOf(failure: Failure): HgFailureReason {
  const { exitCode, stdout, stderr } = failure;
  if (!exitCode) return "other";
  if (exitCode === 1 || exitCode === NEEDS_A_PERSON) return reasonOfPlainNo(failure);
  const lines = stderr.split("\n");
  while (/^\(.*\)$/.test(lines.at(-1) ?? "")) lines.pop();
  const last = lines.pop() ?? "";
  // A hook's own words may lack a line end.
  if (new RegExp(`^(?!abort: ).*abort: ${HOOK_REFUSED.source}$`).test(last)) return "hook";
  const said = /^abort: (.*?)!?( \(in subrepository ".*"\))?$/.exec(last)?.[1];
  if (said === undefined) return "other";
  if (wasRaisedByHook(said, lines)) return "hook";
  if (said === "push failed on remote")
    return hasRemoteHookRefused(lines, stdout) ? "hook" : "other";
  // ssh was reached, and hg started there.
  const isMissingThere = /^remote: abort: repository .* not found!?$/m.test(`${stdout}\n${stderr}`);
  if (said === "no suitable response from remote hg" && isMissingThere) return "no-such-repository";
  return ABORTS.find(([, words]) => isAllOf(said, words))?.[0] ?? "other";
}

const isAllOf = (text: string, words: RegExp) => new RegExp(`^(${words.source})$`).test(text);

/** A hook in Python may abort with any words. hg has then printed them once already. */
function wasRaisedByHook(said: string, lines: readonly string[]): boolean {
  return lines.some((line) => /error: [^:]+ hook failed: (.*)/.exec(line)?.[1] === said);
}

/** The server's own abort is the last that it says. */
function hasRemoteHookRefused(before: readonly string[], stdout: string): boolean {
  const said =
    before.findLast((line) => !/^remote: \(.*\)$/.test(line))?.replace(/^remote: /, "") ?? "";
  return isAllOf(said, HOOK_REFUSED) || wasRaisedByHook(said, [...before, ...stdout.split("\n")]);
}

function reasonOfPlainNo({ args, stdout, stderr, hasUnresolved }: Failure): HgFailureReason {
  // Python ends with 1 when it crashes.
  if (/^Traceback \(most recent call last\):$/m.test(stderr)) return "other";
  const takesValue = (word = "") =>
    /^(-R|--(repository|cwd|config|encoding|pager|color))$/.test(word);
  const name =
    args.find((word, place) => !word.startsWith("-") && !takesValue(args[place - 1])) ?? "";
  const isQuiet = !stdout && !stderr && args.some((word) => /^(-[A-Za-z]*q|--quiet$)/.test(word));
  const row = PLAIN_NO.find(
    ([, names, line]) =>
      names.test(name) &&
      (line.test(`${stdout}\n${stderr}`) || (isQuiet && !/^(rebase|cat)$/.test(name))),
  );
  if (row) return row[0];
  return MERGING.test(name) && hasUnresolved() ? "conflicts" : "other";
}
