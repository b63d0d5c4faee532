import { borrowedAs, heldFileOf, LockFile, type WitnessOptions, witnessOf } from "@hgkit/lock";
import type { SharedProof, SharedWitness, Supervisor } from "@hgkit/supervise";
import { Adopter, ownProofOf } from "@hgkit/witness";
import type { MercurialTarget } from "./target.ts";

/** The proofs of life, each a socket or an etcd lease, that are bound to these locks of ours. */
export function sharedWitnessOf(
  paths: string[],
  settings: WitnessOptions,
  lost: AbortSignal,
): SharedWitness | undefined {
  const proofs = paths.flatMap((asked) => {
    const [path, lent] = [heldFileOf(asked), borrowedAs(asked)];
    const lock = LockFile.at(path);
    const proof = lock.witnessVerdict() && ownProofOf(lock);
    return proof
      ? [{ path, name: proof.name, fd: proof.fd, witness: lent && witnessOf(lent) }]
      : [];
  });
  return settings.witness || proofs.length > 0 ? { settings, proofs, lost } : undefined;
}

/** Runs a command, and binds the locks that it takes to a proof that lives as long as it does. */
export async function runWitnessed(target: MercurialTarget, supervisor: Supervisor): Promise<void> {
  const configured = target.witnessSettings();
  const settings = configured.witness ? configured : { witness: "local" };
  const loss = new AbortController();
  const adopters: { close(): void }[] = [];
  const proofs: SharedProof[] = [];
  async function run() {
    for (const path of target.paths) {
      const adopter = await Adopter.of(path, settings, supervisor.stopped);
      if (!adopter) continue;
      adopter.own.onLost.add(() => loss.abort());
      adopters.push(adopter);
      proofs.push({ path, name: adopter.own.proof.name, fd: adopter.own.proof.fd });
    }
    return await supervisor.run([], { sharedWitness: { settings, proofs, lost: loss.signal } });
  }
  const running = run().finally(() => {
    for (const adopter of adopters) adopter.close();
  });
  await supervisor.endAs(running);
}
