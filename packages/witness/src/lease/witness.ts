/**
 * The proof between machines: a lease in etcd. Its holder is dead when a quorum says that the lease
 * has gone, and says so again one TTL later. A lease may go early, by a revocation or a restored
 * backup, but a holder that can't renew it stops within that TTL.
 */

import { join } from "node:path";
import { now, trail } from "@hgkit/system";
import type { Notes } from "../notes.ts";
import { OwnProof } from "../own-proof.ts";
import type { Cluster } from "../settings.ts";
import { ask } from "../thread.ts";
import type { Answer } from "../thread-main.ts";
import type { Finding, NoProof, Witness } from "../witness.ts";
import { isMarked } from "./mark.ts";
import type { Lease } from "./quorum.ts";
import { Validity } from "./validity.ts";

const RETRY_MS = 200;

/** Who waits for the lease that is being asked for. */
const waiting = new Map<Cluster, Set<(noProof: NoProof | undefined) => void>>();

/**
 * An earlier release would believe an etcd member that has no quorum. It knows only the prefix
 * `etcd-`, so `etcd2-` keeps it from judging our lease.
 */
const nameOf = ({ cluster, mark, id, ttlSeconds }: Lease) =>
  `etcd2-${cluster}-${mark}-${id}-${ttlSeconds}`;

function leaseNamed(proof: string): Lease | undefined {
  const [, cluster, mark, id, ttl] =
    /^etcd2?-(\d{1,20})-(\w{1,16})-(\d{1,20})-(\d{1,6})$/.exec(proof) ?? [];
  return cluster && mark && id ? { cluster, mark, id, ttlSeconds: Number(ttl) } : undefined;
}

export class LeaseWitness implements Witness {
  /** The latest failure of this call's. */
  #noProof: NoProof | undefined;
  #nextTryAt = 0;
  #otherClusters: Cluster[] | undefined;

  constructor(
    readonly cluster: Cluster | undefined,
    /** Another process's proof, to join in renewing. */
    readonly shared: string | undefined,
    /** Where else a holder may have its lease. */
    readonly otherClusters: () => Cluster[],
  ) {}

  get #others(): Cluster[] {
    this.#otherClusters ??= this.otherClusters();
    return this.#otherClusters;
  }

  prove(_notes: Notes, onChange: () => void): OwnProof | NoProof {
    const cluster = this.cluster as Cluster;
    const own = OwnProof.find(cluster);
    if (own && !own.proof.isInDoubt?.()) return own;
    if (!own && now() >= this.#nextTryAt) {
      this.#nextTryAt = Infinity;
      takeLease(cluster, this.shared, (noProof) => {
        this.#noProof = noProof && {
          ...noProof,
          why: `cannot get a lease from the witness: ${noProof.why}`,
        };
        this.#nextTryAt = noProof ? now() + RETRY_MS : 0;
        onChange();
      });
    }
    const why = () =>
      `cannot get a lease from the witness: ${cluster.endpoints.join(", ")}: no answer`;
    return this.#noProof ?? { reason: "asking", why: why() };
  }

  ask(
    proof: string,
    _notes: Notes,
    before: Finding | undefined,
    then: (found: Finding) => void,
  ): void {
    const lease = leaseNamed(proof);
    // Clusters with default settings share one id. Only its mark keeps another from calling a lease ended.
    const around = () => (lease && isMarked(lease) ? this.#others : []);
    const first = lease && (before?.cluster ?? this.cluster ?? around()[0]);
    if (!lease || !first) {
      const why = lease
        ? "it has an etcd lease, and hgkit.witness names no etcd here"
        : "its witness is of an unknown kind";
      then({ verdict: "unknown", proof: why });
      return;
    }
    const askedAt = now();
    const others = () => around().filter((each) => each !== first);
    lookUp(lease, first, others, ({ isAlive, failure }, answerer) => {
      const cluster = failure ? before?.cluster : answerer;
      const name = `its etcd lease ${BigInt(lease.id).toString(16).padStart(16, "0")}`;
      const { stoppedAt = now() + lease.ttlSeconds * 1000 } = before ?? {};
      const ended = { proof: `${name} has ended`, isOver: true, cluster };
      if (isAlive) then({ verdict: "alive", proof: `${name} is alive`, cluster });
      else if (!failure && askedAt >= stoppedAt) then({ verdict: "dead", ...ended });
      else if (!failure || before?.stoppedAt) then({ verdict: "stopping", ...ended, stoppedAt });
      else then({ verdict: "unknown", proof: `etcd doesn't say: ${failure.why}` });
    });
  }
}

/** A lease names its cluster, and any other refuses the question. Gives the first one's failure. */
function lookUp(
  lease: Lease,
  cluster: Cluster,
  others: () => Cluster[],
  then: (answer: Answer, from: Cluster) => void,
): void {
  ask({ kind: "look", cluster, lease }, (answer) => {
    const [next, ...more] = answer.failure ? others() : [];
    if (next)
      lookUp(
        lease,
        next,
        () => more,
        (later, from) => then(later.failure ? answer : later, from),
      );
    else then(answer, cluster);
  });
}

/** All of this thread's calls share one request. */
function takeLease(
  cluster: Cluster,
  shared: string | undefined,
  then: (noProof: NoProof | undefined) => void,
): void {
  if (waiting.get(cluster)?.add(then)) return;
  const callers = new Set([then]);
  waiting.set(cluster, callers);
  const validity = new Validity();
  const request = { cluster, validity: validity.buffer, shared: leaseNamed(shared ?? "") };
  ask({ kind: "lease", ...request }, ({ lease, failure }) => {
    waiting.delete(cluster);
    trail("witness", cluster.endpoints.join(), () =>
      lease ? `we have the lease ${nameOf(lease)}` : `no lease: ${failure?.why}`,
    );
    if (lease) keep(cluster, lease, validity, shared === undefined);
    for (const caller of callers) caller(failure);
  });
}

function keep(cluster: Cluster, lease: Lease, validity: Validity, revoke: boolean): void {
  const own = new OwnProof(cluster, {
    name: nameOf(lease),
    // The helper thread answers within half a TTL, unless it has died.
    isLost: () => validity.isLost(lease.ttlSeconds * 1000),
    isInDoubt: () => validity.isInDoubt(),
    whyLost: () => validity.lastFailure,
    lease: {
      ttlSeconds: lease.ttlSeconds,
      publishIn(folder) {
        const file = join(folder, nameOf(lease));
        validity.publishTo(file);
        ask({ kind: "publish", id: lease.id, file, isWanted: true });
        const stop = () => ask({ kind: "publish", id: lease.id, file, isWanted: false });
        return { file, stop };
      },
    },
    close: () => ask({ kind: "end", id: lease.id, revoke }),
  });
  ask({ kind: "keep", id: lease.id }, () => {
    trail("witness", cluster.endpoints.join(), () => `our lease ${nameOf(lease)} is over`);
    validity.lose();
    // In a microtask, since we may be in the middle of another lock's attempt.
    void Promise.resolve().then(() => {
      for (const callback of [...own.onLost]) callback();
    });
  });
}
