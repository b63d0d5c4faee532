/** What this thread has learnt of others' proofs. Only a death stays true, and silence proves nothing. */
import { now, type Testimony } from "@hgkit/lock";
import { leaseNamed } from "./lease/witness.ts";
import { type Notes, SOCKET } from "./notes.ts";
import type { Cluster } from "./settings.ts";
import { knock } from "./socket/knock.ts";
import { placeOf } from "./socket/witness.ts";
import { andThen, ask, type Later } from "./thread.ts";

const MAX_REMEMBERED = 1000;
/** A lock that changes hands quickly wakes its waiters far more often than a holder can die. */
export const ASK_EVERY_MS = 100;

interface Finding extends Omit<Testimony, "waitMs"> {
  /** For a lease that has gone: when its holder is sure to have stopped, and must be asked for again. */
  readonly stoppedAt?: number;
}

const findings = new Map<string, Finding & { readonly foundAt: number }>();

export function verdictOn(proof: string): Testimony {
  const finding = findings.get(proof);
  if (!finding) return { verdict: "unknown", proof: "it hasn't been asked yet", waitMs: 0 };
  const waitMs = finding.stoppedAt === undefined ? 0 : Math.max(1, finding.stoppedAt - now());
  return { verdict: finding.verdict, proof: finding.proof, waitMs };
}

export function wasJustAlive(proof: string): boolean {
  const finding = findings.get(proof);
  return finding?.verdict === "alive" && now() - finding.foundAt < ASK_EVERY_MS;
}

export const isOver = (proof: string) => findings.get(proof)?.verdict === "dead";

export function learn(
  proof: string,
  notes: Notes,
  cluster: Cluster | undefined,
  blocks: boolean,
): Later<void> {
  if (isOver(proof) && verdictOn(proof).waitMs === 0) return;
  const finding = proof.startsWith("local-")
    ? askSocket(proof, notes, blocks)
    : askEtcd(proof, cluster, blocks);
  return andThen(finding, (found) => {
    if (findings.size >= MAX_REMEMBERED) findings.delete(findings.keys().next().value as string);
    findings.set(proof, { ...found, foundAt: now() });
  });
}

function askSocket(proof: string, notes: Notes, blocks: boolean): Later<Finding> {
  const place = placeOf(notes);
  if (place === undefined || !proof.startsWith(place))
    return {
      verdict: "unknown",
      proof: "its socket is from another machine, boot, mount or folder",
    };
  const path = notes.pathOf(proof, SOCKET);
  const answer = blocks
    ? andThen(ask({ kind: "knock", path }, true), ({ isAlive }) => isAlive)
    : knock(path);
  return andThen<boolean | undefined, Finding>(answer, (isAlive) => {
    if (isAlive === undefined) return { verdict: "unknown", proof: "its socket can't be reached" };
    return {
      verdict: isAlive ? "alive" : "dead",
      proof: `its local socket ${isAlive ? "is open" : "has closed"}`,
    };
  });
}

/** A lease may go early, by a revocation or a restored backup, but its holder stops within one TTL. */
function askEtcd(proof: string, cluster: Cluster | undefined, blocks: boolean): Later<Finding> {
  const lease = leaseNamed(proof);
  if (!lease) return { verdict: "unknown", proof: "its witness is of an unknown kind" };
  if (!cluster)
    return {
      verdict: "unknown",
      proof: "it has an etcd lease, and hgkit.witness names no etcd here",
    };
  const askedAt = now();
  return andThen(ask({ kind: "look", cluster, lease }, blocks), ({ isAlive, failure }): Finding => {
    const name = `its etcd lease ${BigInt(lease.id).toString(16).padStart(16, "0")}`;
    const before = findings.get(proof);
    if (isAlive === undefined)
      return before?.verdict === "dead"
        ? before
        : { verdict: "unknown", proof: `etcd doesn't say: ${failure}` };
    if (isAlive) return { verdict: "alive", proof: `${name} is alive` };
    const gone = { verdict: "dead", proof: `${name} has ended` } as const;
    const stoppedAt =
      before?.verdict === "dead" ? (before.stoppedAt ?? 0) : now() + lease.ttlSeconds * 1000;
    return askedAt >= stoppedAt ? gone : { ...gone, stoppedAt };
  });
}
