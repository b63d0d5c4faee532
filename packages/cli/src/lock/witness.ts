import { dirname } from "node:path";
import { LockFile, type WitnessOptions } from "@hgkit/lock";
import { witnesses } from "@hgkit/witness";
import type { Cover } from "../supervise/cover.ts";
import type { Supervisor } from "../supervise/supervisor.ts";
import type { MercurialTarget } from "./target.ts";

/** The proofs of life, each a socket or an etcd lease, that are bound to these locks of ours. */
export function coverOf(
  paths: string[],
  settings: WitnessOptions,
  lost: AbortSignal,
): Cover | undefined {
  if (!settings.witness) return undefined;
  const { OwnProof, settingsOf } = witnesses();
  const kind = settingsOf(settings);
  const proofs = paths.flatMap((path) => {
    const own = OwnProof.find(kind === "local" ? dirname(LockFile.at(path).path) : kind);
    return own ? [{ path, name: own.proof.name, fd: own.proof.fd }] : [];
  });
  return { settings, proofs, lost };
}

/** Runs a command, and binds the locks that it takes to a proof that lives as long as it does. */
export async function runWitnessed(target: MercurialTarget, supervisor: Supervisor): Promise<void> {
  const configured = target.witnessSettings();
  const settings = configured.witness ? configured : { witness: "local" };
  const loss = new AbortController();
  const adopters: { close(): void }[] = [];
  async function run() {
    for (const path of target.paths) {
      const adopter = await witnesses().Adopter.of(path, settings, supervisor.stopped);
      adopter?.own.onLost.add(() => loss.abort());
      if (adopter) adopters.push(adopter);
    }
    return await supervisor.run([], { cover: coverOf(target.paths, settings, loss.signal) });
  }
  const running = run().finally(() => {
    for (const adopter of adopters) adopter.close();
  });
  await supervisor.endAs(running);
}
