/** A borrower's proof under etcd: its lender's lease, which it follows through a file. */

import type { FollowedLease } from "@hgkit/lock";
import { after, now, sleepSync } from "@hgkit/system";
import { OwnProof } from "../own-proof.ts";
import type { NoProof } from "../witness.ts";
import { isPublishedAsSure } from "./validity.ts";

/** The lender may only have been paused with us, so it gets this share of a TTL to renew. */
const GRACE_SHARE = 0.1;
const LOOK_SHARE = 0.01;

export function shareLease(lease: FollowedLease): OwnProof | NoProof {
  if (!isPublishedAsSure(lease.file))
    return { reason: "silent", why: "can't be sure of the lender's lease" };
  return OwnProof.find(lease.file) ?? follow(lease);
}

function follow({ proof: name, file, ttl }: FollowedLease): OwnProof {
  const ttlMs = ttl * 1000;
  let inDoubtSince: number | undefined;
  let isLost = false;

  function isInDoubt(): boolean {
    if (isLost) return false;
    inDoubtSince = isPublishedAsSure(file) ? undefined : (inDoubtSince ?? now());
    if (inDoubtSince === undefined) return false;
    isLost = now() - inDoubtSince >= ttlMs * GRACE_SHARE;
    return !isLost;
  }

  function look(): void {
    isInDoubt();
    if (isLost) for (const callback of [...own.onLost]) callback();
    else stopLooking = after(ttlMs * LOOK_SHARE, look);
  }

  let stopLooking = after(ttlMs * LOOK_SHARE, look);
  const own = new OwnProof(file, {
    name,
    isInDoubt,
    isLost() {
      while (isInDoubt()) sleepSync(ttlMs * LOOK_SHARE);
      return isLost;
    },
    lease: { ttlSeconds: ttl, publishIn: () => ({ file, stop() {} }) },
    close: () => stopLooking(),
  });
  return own;
}
