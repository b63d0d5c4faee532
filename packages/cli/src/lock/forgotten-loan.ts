/** Without `--lend`, an hg that writes under `lock run` waits for our own lock until it times out. */

import { join, resolve } from "node:path";
import { Repository } from "@hgkit/repo";
import type { Ending } from "@hgkit/supervise";
import { after, quietly } from "@hgkit/system";
import { notify } from "../output.ts";
import { type HgCall, lockingHgCalls } from "./hg-words.ts";

/** A command that has ended well by then didn't wait, whatever its words suggest. */
const PATIENCE_MS = 2000;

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

function mayWant({ name, folders, args }: HgCall, heldLocks: readonly string[]): boolean {
  if (!folders) return true;
  const open = (path: string) => quietly(() => Repository.open(path));
  const repo = open(resolve(...folders));
  // A push locks its destination too.
  const named = args.filter((word) => !word.startsWith("-"));
  const pathOf = (word: string) => quietly(() => repo?.config.getPath("paths", word)) ?? word;
  const destinations =
    name === "push" ? (named.length > 0 ? named : ["default-push", "default"]) : [];
  return [repo, ...destinations.map((word) => open(pathOf(word)))]
    .flatMap((each) => (each ? [join(each.dotHgPath, "wlock"), join(each.storePath, "lock")] : []))
    .some((path) => heldLocks.includes(path));
}
