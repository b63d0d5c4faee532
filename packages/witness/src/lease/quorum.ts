/**
 * What we ask of etcd. A member answers for a lease from its own memory, even as a leader whose
 * disk has stalled and whom the others have replaced. So each exchange starts by reading a key,
 * which a member does only when a quorum has confirmed that it is up to date.
 *
 * That key is the cluster's mark. etcd derives a cluster's id from its settings, so all that are
 * started with the defaults have the same one. A random mark, from the first holder, tells them
 * apart.
 */
import { randomBytes } from "node:crypto";
import type { Call, Client } from "./client.ts";
import { EtcdError } from "./failure.ts";
import { UNMARKED } from "./mark.ts";

export interface Lease {
  readonly cluster: string;
  readonly mark: string;
  readonly id: string;
  readonly ttlSeconds: number;
}

const key = btoa("hgkit/cluster");
const LOOK_TIMEOUT_MS = 1500;

/** etcd checks a login's rights after it has a quorum, so a denial proves a quorum too. */
async function readMark(call: Call): Promise<string | undefined> {
  const reply = await unlessDenied(call("kv/range", { key }));
  if (!reply) return UNMARKED;
  const value = reply.kvs?.[0]?.value;
  return value && Buffer.from(value, "base64").subarray(0, 8).toString("hex");
}

async function ensureMark(call: Call): Promise<string> {
  const existing = await readMark(call);
  if (existing) return existing;
  const marking = call("kv/txn", {
    compare: [{ key, target: "CREATE", create_revision: 0 }],
    success: [{ request_put: { key, value: randomBytes(8).toString("base64") } }],
  });
  const mark = (await unlessDenied(marking)) ? await readMark(call) : UNMARKED;
  if (!mark) throw new EtcdError("its key hgkit/cluster is empty", "refused");
  return mark;
}

function unlessDenied<T>(reply: Promise<T>): Promise<T | undefined> {
  return reply.catch((error: Error) => {
    if (/permission denied/.test(error.message)) return undefined;
    throw error;
  });
}

export function grant(client: Client, timeoutMs: number): Promise<Lease> {
  // Our own id, so that however many members are asked, there is one lease.
  const id = String(randomBytes(8).readBigUInt64BE() >> 1n);
  return client.atAnyEndpoint(timeoutMs, async (call) => {
    const mark = await ensureMark(call);
    const { header, TTL } = await call("lease/grant", { ID: id, TTL: client.cluster.ttlSeconds });
    if (!(Number(TTL) > 0)) throw new EtcdError("etcd gave no lease", "silent");
    return { cluster: header.cluster_id, mark, id, ttlSeconds: Number(TTL) };
  });
}

/** False if the lease has ended. */
export function renew(client: Client, lease: Lease, timeoutMs: number): Promise<boolean> {
  return askAbout(client, lease, timeoutMs, "lease/keepalive");
}

export function isLeaseAlive(client: Client, lease: Lease): Promise<boolean> {
  return askAbout(client, lease, LOOK_TIMEOUT_MS, "lease/timetolive");
}

function askAbout(
  client: Client,
  lease: Lease,
  timeoutMs: number,
  method: string,
): Promise<boolean> {
  return client.atAnyEndpoint(timeoutMs, async (call) => {
    const mark = await readMark(call);
    const { header, TTL, grantedTTL } = await call(method, { ID: lease.id });
    // A lease that has run out but still exists counts as alive, since a new leader can revive it.
    const isThere = Number(grantedTTL ?? TTL) > 0 || Number(TTL) > 0;
    const hasItsMark = lease.mark === UNMARKED || lease.mark === mark;
    if (header.cluster_id === lease.cluster && (isThere || hasItsMark)) return isThere;
    const why =
      mark === UNMARKED && header.cluster_id === lease.cluster
        ? "this login may not read the key hgkit/cluster"
        : "its lease is from another etcd cluster";
    throw new EtcdError(why, "refused");
  });
}
