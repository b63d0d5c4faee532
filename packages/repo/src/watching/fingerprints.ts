import type { LockStatus } from "@hgkit/lock";
import { RepositoryFormatError, RevisionUnknownError } from "../disk/errors.ts";
import type { View } from "../history/view.ts";
import type { Fingerprints, Watched } from "./watch.ts";

export function fingerprintsOf(view: View): Fingerprints {
  const { snapshot } = view;
  const { hidden, phases, heads } = view.visibility;
  // A share's parent can be stripped in another share, which is news and no reason to stop.
  const state = unless(RevisionUnknownError, () => view.workingState());
  const nodesOf = (revs: Iterable<number>) =>
    Array.from(revs, (rev) => [rev, snapshot.entries.hex(rev)]);
  return {
    // A node is a hash of its ancestors, so the heads stand for all that is visible.
    history: JSON.stringify([snapshot.length, nodesOf(heads), [...hidden], phases.fingerprint]),
    names: JSON.stringify([
      view.branches.list(),
      view.bookmarks.list(),
      unless(RepositoryFormatError, () => view.tags.list()),
    ]),
    workingState: JSON.stringify([state, nodesOf(state?.parents ?? [])]),
  };
}

function unless<T>(refusal: new (...args: never[]) => Error, read: () => T): T | null {
  try {
    return read();
  } catch (error) {
    if (error instanceof refusal) return null;
    throw error;
  }
}

export function lockFingerprint({
  wlock,
  lock,
}: {
  wlock: LockStatus;
  lock: LockStatus & { needsRecovery: boolean };
}): ReturnType<Watched["locks"]> {
  const both = [wlock, lock];
  const isWriting = both.some(({ state }) => state === "held" || state === "unknown");
  // A writer's own taking and releasing of the second lock is no news.
  const states = isWriting
    ? both.find(({ holder }) => holder)?.holder?.text
    : both.map(({ state }) => state);
  return { fingerprint: JSON.stringify([states, lock.needsRecovery]), isWriting };
}
