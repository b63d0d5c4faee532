/**
 * etcd derives a cluster's id from its settings, so all that are started with the defaults have the
 * same one. A random mark, which the first holder stores in the cluster, tells them apart.
 */
import { randomBytes } from "node:crypto";
import type { Call } from "./client.ts";

const key = btoa("hgkit/cluster");

/** For a login that may use leases but no key. Its cluster was set up on purpose. */
export const UNMARKED = "0";

export async function readMark(call: Call): Promise<string | undefined> {
  const value = (await call("kv/range", { key })).kvs?.[0]?.value;
  return value && Buffer.from(value, "base64").subarray(0, 8).toString("hex");
}

export async function ensureMark(call: Call): Promise<string> {
  try {
    const existing = await readMark(call);
    if (existing) return existing;
    await call("kv/txn", {
      compare: [{ key, target: "CREATE", create_revision: 0 }],
      success: [{ request_put: { key, value: randomBytes(8).toString("base64") } }],
    });
    const mark = await readMark(call);
    if (!mark) throw new Error("its key hgkit/cluster is empty");
    return mark;
  } catch (error) {
    if (/permission denied/.test((error as Error).message)) return UNMARKED;
    throw error;
  }
}
