import { LockUnavailableError } from "@hgkit/lock";
import { OwnProof } from "../own-proof.ts";
import type { Cluster } from "../settings.ts";
import { andThen, ask, type Later, whileHelperLives } from "../thread.ts";
import { hasRunOut, type Lease, LOST } from "./renewal.ts";

const REVOKE_TIMEOUT_MS = 500;

const nameOf = ({ cluster, mark, id, ttlSeconds }: Lease) =>
  `etcd-${cluster}-${mark}-${id}-${ttlSeconds}`;

export function leaseNamed(proof: string): Lease | undefined {
  const [, cluster, mark, id, ttl] =
    /^etcd-(\d{1,20})-(\w{1,16})-(\d{1,20})-(\d{1,6})$/.exec(proof) ?? [];
  return cluster && mark && id ? { cluster, mark, id, ttlSeconds: Number(ttl) } : undefined;
}

/** With `shared`, joins in renewing the lease of that name. */
export function takeLease(
  cluster: Cluster,
  shared: string | undefined,
  blocks: boolean,
): Later<OwnProof | LockUnavailableError> {
  const deadline = new BigInt64Array(new SharedArrayBuffer(8));
  const request = { kind: "lease", cluster, deadline, id: leaseNamed(shared ?? "")?.id } as const;
  return andThen(ask(request, blocks), ({ lease, failure }) => {
    if (!lease)
      return new LockUnavailableError(
        `cannot get a lease from the witness: ${failure}`,
        "hgkit.witness",
      );
    const stopListening = whileHelperLives(lease.id, () => {
      Atomics.store(deadline, 0, LOST); // The thread may have died before the deadline.
      own.retire();
      for (const callback of [...own.onLost]) callback();
    });
    const own = new OwnProof(cluster, {
      name: nameOf(lease),
      isLost: () => hasRunOut(deadline),
      close() {
        void ask(
          { kind: "end", id: lease.id, revoke: !shared, timeoutMs: REVOKE_TIMEOUT_MS },
          false,
        );
        stopListening();
      },
    });
    return own;
  });
}
