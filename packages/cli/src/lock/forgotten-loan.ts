/** Without `--lend`, an hg that writes under `lock run` waits for our own lock until it times out. */

import { basename, join, resolve } from "node:path";
import type { ConfigPath } from "@hgkit/config";
import { activityOf, Repository } from "@hgkit/repo";
import type { Ending } from "@hgkit/supervise";
import { after, commandOf, descendantsOf, quietly } from "@hgkit/system";
import { notify } from "../output.ts";
import { type HgCall, isHg, lockingHgCalls } from "./hg-words.ts";

/** How often to look for an hg that waits. */
const LOOK_EVERY_MS = 2000;
/** The options of `push` and `convert` whose value could pass for a destination. */
const TAKES_A_VALUE =
  /^(-[ABbders]|--(rev|branch|bookmark|ssh|remotecmd|pushvars|\w+-type|\w+map))$/;

/**
 * Tells the user of `--lend`. From cron any output is a mail, so while the command runs, only an hg
 * that must be waiting for one of our locks counts. Once it has failed, its words are enough.
 */
export function remindOfLending(
  words: readonly string[],
  repo: Repository,
  heldLocks: readonly string[],
  running: Promise<Ending>,
): void {
  const aliasOf = (name: string) => quietly(() => repo.config.get("alias", name));
  const cwd = quietly(() => process.cwd()) ?? repo.root;
  let [wasSlow, hasReminded] = [false, false];
  let cancel = after(LOOK_EVERY_MS, lookForWaiter);

  function remind({ name, locks }: HgCall): void {
    hasReminded = true;
    const slip =
      locks === "yes"
        ? `hg ${name} needs the locks that hgkit holds, and can only wait for them`
        : `if hg ${name} writes, it can only wait for the locks that hgkit holds`;
    notify(`${slip}; to let it use them, run: hgkit lock run --lend -- ...`);
  }

  function lookForWaiter(): void {
    wasSlow = true;
    if (lockingHgCalls(words, aliasOf).length === 0) return;
    // With one lock only, the words don't tell: `hg verify` needs no wlock.
    const holdsBoth = ["wlock", "lock"].every((name) =>
      heldLocks.some((path) => basename(path) === name),
    );
    const suspects = [
      ...(holdsBoth ? [{ words, cwd }] : []),
      ...descendantsOf(process.pid).flatMap((pid) => commandIfWaiting(pid, holdsBoth) ?? []),
    ];
    const [waiter] = suspects.flatMap((command) =>
      lockingHgCalls(hgPartOf(command.words), aliasOf).filter(
        (call) => call.locks === "yes" && wantsOneOf(heldLocks, call, command.cwd),
      ),
    );
    if (waiter) remind(waiter);
    else cancel = after(LOOK_EVERY_MS, lookForWaiter);
  }

  function explainFailure(): void {
    const suspect = lockingHgCalls(words, aliasOf).find(
      (call) =>
        (wasSlow || call.locks === "yes") && (!call.folders || wantsOneOf(heldLocks, call, cwd)),
    );
    if (suspect && !hasReminded) remind(suspect);
  }

  const atEnd = (ending: Ending) => ending !== 0 && typeof ending === "number" && explainFailure();
  void running.then(atEnd, () => {}).finally(() => cancel());
}

/** An hg that waits for a lock sleeps. Of chg we see only the client, and go by its words. */
function commandIfWaiting(pid: number, trustsWords: boolean): ReturnType<typeof commandOf> {
  const command = commandOf(pid);
  if (!command) return undefined;
  const { words, cwd } = command;
  if (basename(words[0] ?? "") === "chg") return trustsWords ? command : undefined;
  // hg has gone to the folder of its `--cwd` by then.
  const isCwd = (word: string, at: number) => /^--cwd(=|$)/.test(word) || words[at - 1] === "--cwd";
  return activityOf(pid) === "sleep"
    ? { words: words.filter((word, at) => !isCwd(word, at)), cwd }
    : undefined;
}

/** The words from `hg` on, if this is hg itself, or Python running it. */
function hgPartOf(words: readonly string[]): readonly string[] {
  const start = /python|pypy/i.test(basename(words[0] ?? "")) ? words.findIndex(isHg) : 0;
  return isHg(words[start] ?? "") ? words.slice(start) : [];
}

/** False if its repository can't be told. As in hg, only the current folder may lie below the top. */
function wantsOneOf(locks: readonly string[], call: HgCall, startedIn: string): boolean {
  if (!call.folders) return false;
  const cwd = resolve(startedIn, call.cwd);
  const open = (path: string | URL, search = false) =>
    quietly(() => Repository.open(path instanceof URL ? path : resolve(cwd, path), { search }));
  const folder = resolve(startedIn, ...call.folders);
  const repo = open(folder, folder === cwd);
  const destinations = destinationsOf(call, quietly(() => repo?.config.paths()) ?? []);
  return [call.name === "convert" ? undefined : repo, ...destinations.map((each) => open(each))]
    .flatMap((each) => (each ? [join(each.dotHgPath, "wlock"), join(each.storePath, "lock")] : []))
    .some((path) => locks.includes(path));
}

/** The other repositories that a command locks. */
function destinationsOf({ name, args }: HgCall, paths: readonly ConfigPath[]): (string | URL)[] {
  const named = args.filter(
    (word, at) => !word.startsWith("-") && !TAKES_A_VALUE.test(args[at - 1] ?? ""),
  );
  if (name === "convert") return named.slice(1, 2);
  if (name !== "push") return [];
  const urlOf = (word: string) => paths.find((path) => path.name === word)?.pushUrl;
  const given = named.map((word) => urlOf(word) ?? word);
  return (given.length > 0 ? given : [urlOf("default-push") ?? urlOf("default") ?? []].flat())
    .filter((place) => !/^(?!file:)\w+:\/\//.test(place))
    .map((place) => place.replace(/#.*/s, ""))
    .map((place) => (place.startsWith("file:") && quietly(() => new URL(place))) || place);
}
