/** Runs in the helper thread, so that a holder whose own thread is busy still keeps its lease. */
import { uptime } from "node:os";
import { setTimeout } from "node:timers/promises";
import type { Client } from "./client.ts";
import { ensureMark } from "./quorum.ts";

/** The holder stops itself this far into a TTL that it couldn't extend. */
const SAFE_SHARE = 0.8;
const RENEW_SHARE = 0.2;
const RETRY_MS = 100;
const FIRST_TIMEOUT_MS = 3000;
/** What the shared deadline reads once it has been missed. It never changes again. */
export const LOST = -1n;

export interface Lease {
  readonly cluster: string;
  readonly mark: string;
  readonly id: string;
  readonly ttlSeconds: number;
}

const uptimeMs = () => process.uptime() * 1000;
/** The machine's uptime goes on while it is suspended, and the process's doesn't. */
const suspendedSeconds = () => uptime() - process.uptime();

export function hasRunOut(deadline: BigInt64Array): boolean {
  const seen = Atomics.load(deadline, 0);
  if (seen === LOST || uptimeMs() < seen) return seen === LOST;
  return Atomics.compareExchange(deadline, 0, seen, LOST) === seen || hasRunOut(deadline);
}

export class Renewal {
  #isOver = false;
  #suspendedAtRenewal = suspendedSeconds();

  private constructor(
    readonly client: Client,
    readonly lease: Lease,
    /** By this process's uptime, in milliseconds. */
    readonly deadline: BigInt64Array,
  ) {}

  /** Gets a new lease, or joins in renewing another process's. */
  static async start(
    client: Client,
    deadline: BigInt64Array,
    id: string | undefined,
  ): Promise<Renewal> {
    const {
      header,
      ID = "",
      TTL,
      sentAt,
      mark,
    } = await client.atOneEndpoint(FIRST_TIMEOUT_MS, async (call) => ({
      mark: await ensureMark(call),
      ...(await (id === undefined
        ? call("lease/grant", { TTL: client.cluster.ttlSeconds })
        : call("lease/keepalive", { ID: id }))),
    }));
    if (!(Number(TTL) > 0)) throw new Error("etcd gave no lease");
    const renewal = new Renewal(
      client,
      { cluster: header.cluster_id, mark, id: ID, ttlSeconds: Number(TTL) },
      deadline,
    );
    Atomics.store(deadline, 0, renewal.#safeUntil(sentAt));
    return renewal;
  }

  /** It goes on after a loss, which may yet save a holder that is slow to stop. */
  async keep(): Promise<void> {
    const { cluster, id, ttlSeconds } = this.lease;
    const everyMs = ttlSeconds * 1000 * RENEW_SHARE;
    for (let pauseMs = everyMs; ; ) {
      await setTimeout(pauseMs);
      if (this.#isOver) return;
      const suspended = suspendedSeconds();
      const reply = await this.client
        .call("lease/keepalive", { ID: id }, everyMs)
        .catch(() => undefined);
      const isOurs = reply?.header.cluster_id === cluster;
      pauseMs = isOurs ? everyMs : RETRY_MS;
      if (!isOurs) continue;
      this.#suspendedAtRenewal = suspended;
      const seen = Atomics.load(this.deadline, 0);
      const next = Number(reply.TTL) > 0 ? this.#safeUntil(reply.sentAt) : LOST;
      if (!hasRunOut(this.deadline)) Atomics.compareExchange(this.deadline, 0, seen, next);
    }
  }

  /** Resolves when the deadline has been missed. */
  async whenLost(): Promise<void> {
    while (!hasRunOut(this.deadline) && !this.#isOver) {
      await setTimeout(RETRY_MS);
      // A shorter sleep is covered by the TTL that a breaker waits.
      if (suspendedSeconds() - this.#suspendedAtRenewal > this.lease.ttlSeconds)
        Atomics.store(this.deadline, 0, LOST);
    }
  }

  async end(revoke: boolean, timeoutMs: number): Promise<void> {
    this.#isOver = true;
    if (revoke) await this.client.call("lease/revoke", { ID: this.lease.id }, timeoutMs);
  }

  #safeUntil(sentAt: number): bigint {
    return BigInt(Math.floor(sentAt + this.lease.ttlSeconds * 1000 * SAFE_SHARE));
  }
}
