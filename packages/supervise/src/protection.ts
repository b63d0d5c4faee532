/** The two ways in which a command is tied to locks: we hold them for it, or it takes them itself. */

import { borrowedAs, createLoan, heldFileOf, witnessOf } from "@hgkit/loan";
import { LockFile, type WitnessOptions } from "@hgkit/lock";
import { Adopter, ownProofOf } from "@hgkit/witness";
import type { Ending } from "./child.ts";
import type { SharedProof, SharedWitness } from "./shared-witness.ts";
import type { Supervisor } from "./supervisor.ts";

interface HeldLocks {
  /** Those that must not be broken while the command lives. */
  readonly paths: string[];
  readonly settings: WitnessOptions;
  /** Aborts when one of them is lost. */
  readonly lost: AbortSignal | undefined;
  /** The real hg, if the locks are to be lent. */
  readonly lendTo: string | undefined;
  readonly namePid: ((pid: number) => void) | undefined;
}

/** Runs the command under locks that this process holds. */
export function runUnderOurLocks(supervisor: Supervisor, held: HeldLocks): Promise<Ending> {
  const { paths, settings, lost, lendTo: hg, namePid } = held;
  const sharedWitness = lost && sharedWitnessOf(paths, settings, lost);
  const loan = hg
    ? createLoan({ paths, hg, env: process.env, witness: settings, hasWatchdog: true })
    : undefined;
  return supervisor.run(paths.map(heldFileOf), { sharedWitness, namePid, loan });
}

/** Runs the command, and binds the locks that it takes to a proof that lives as long as it does. */
export async function runWitnessed(
  supervisor: Supervisor,
  paths: readonly string[],
  settings: WitnessOptions,
): Promise<Ending> {
  const loss = new AbortController();
  const adopters: { close(): void }[] = [];
  const proofs: SharedProof[] = [];
  try {
    for (const path of paths) {
      const adopter = await Adopter.of(path, settings, supervisor.stopped);
      if (!adopter) continue;
      adopter.own.onLost.add(() => loss.abort(adopter.own.proof.whyLost?.() ?? ""));
      adopters.push(adopter);
      proofs.push({ path, name: adopter.own.proof.name, fd: adopter.own.proof.fd });
    }
    const sharedWitness = {
      settings,
      proofs,
      lost: loss.signal,
      whyLost: () => loss.signal.reason,
    };
    return await supervisor.run([], { sharedWitness });
  } finally {
    for (const adopter of adopters) adopter.close();
  }
}

/** The proofs of life, each a socket or an etcd lease, that are bound to these locks of ours. */
function sharedWitnessOf(
  paths: string[],
  settings: WitnessOptions,
  lost: AbortSignal,
): SharedWitness | undefined {
  const reasons: (() => string | undefined)[] = [];
  const proofs = paths.flatMap((asked) => {
    const path = heldFileOf(asked);
    const lock = LockFile.at(path);
    const proof = lock.witnessVerdict() && ownProofOf(lock);
    if (!proof) return [];
    reasons.push(() => proof.whyLost?.());
    const lent = borrowedAs(asked);
    return { path, name: proof.name, fd: proof.fd, witness: lent && witnessOf(lent) };
  });
  const whyLost = () => reasons.map((reason) => reason()).find(Boolean);
  return settings.witness || proofs.length > 0 ? { settings, proofs, lost, whyLost } : undefined;
}
