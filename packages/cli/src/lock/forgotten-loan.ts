/** Without `--lend`, an hg that writes under `lock run` waits for our own lock until it times out. */

import { join, resolve } from "node:path";
import type { ConfigPath } from "@hgkit/config";
import { Repository } from "@hgkit/repo";
import type { Ending } from "@hgkit/supervise";
import { after, quietly } from "@hgkit/system";
import { notify } from "../output.ts";
import { type HgCall, lockingHgCalls } from "./hg-words.ts";

/** A command that has ended well by then didn't wait, whatever its words suggest. */
const PATIENCE_MS = 2000;
/** The options of `push` and `convert` whose value could pass for a destination. */
const TAKES_A_VALUE =
  /^(-[ABbders]|--(rev|branch|bookmark|ssh|remotecmd|pushvars|\w+-type|\w+map))$/;

/** Tells the user of `--lend`, if the command names such an hg, and is slow or fails. */
export function remindOfLending(
  words: readonly string[],
  repo: Repository,
  heldLocks: readonly string[],
  running: Promise<Ending>,
): void {
  let hasReminded = false;
  function remind(isSlow: boolean): void {
    const aliasOf = (name: string) => quietly(() => repo.config.get("alias", name));
    const call = lockingHgCalls(words, aliasOf).find(
      (each) => (isSlow || each.locks === "yes") && mayWant(each, heldLocks),
    );
    if (!call || hasReminded) return;
    hasReminded = true;
    const slip =
      call.locks === "yes"
        ? `hg ${call.name} needs the locks that hgkit holds, and can only wait for them`
        : `if hg ${call.name} writes, it is waiting for the locks that hgkit holds`;
    notify(`${slip}; to let it use them, run: hgkit lock run --lend -- ...`);
  }
  const cancel = after(PATIENCE_MS, () => remind(true));
  const atEnd = (ending: Ending) => ending !== 0 && typeof ending === "number" && remind(false);
  void running.then(atEnd, () => {}).finally(cancel);
}

function mayWant(call: HgCall, heldLocks: readonly string[]): boolean {
  if (!call.folders) return true;
  const open = (path: string | URL) =>
    quietly(() => Repository.open(path instanceof URL ? path : resolve(call.cwd, path)));
  const repo = open(resolve(...call.folders));
  const destinations = destinationsOf(call, quietly(() => repo?.config.paths()) ?? []);
  return [call.name === "convert" ? undefined : repo, ...destinations.map(open)]
    .flatMap((each) => (each ? [join(each.dotHgPath, "wlock"), join(each.storePath, "lock")] : []))
    .some((path) => heldLocks.includes(path));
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
