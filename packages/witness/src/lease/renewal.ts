/** Runs in the helper thread, so that a holder whose own thread is busy still keeps its lease. */

import { setTimeout } from "node:timers/promises";
import { ignore } from "@hgkit/system";
import type { Client } from "./client.ts";
import { EtcdError } from "./failure.ts";
import { grant, type Lease, renew } from "./quorum.ts";
import { leaseClock, Validity } from "./validity.ts";

/** The holder stops itself this far into a TTL that it couldn't extend. */
const SAFE_SHARE = 0.8;
/** How often to renew, and how long one try may take. */
const RENEW_SHARE = 0.2;
/** Timers stand still in a suspend, so we sleep in steps and look at the clock. */
const STEP_MS = 100;
const FIRST_TIMEOUT_MS = 3000;
const REVOKE_TIMEOUT_MS = 500;

export class Renewal {
  /** Resolves when the lease is lost or ended. */
  readonly whenOver: Promise<void>;
  /** The files from which an hg that borrows our locks reads how long the lease is sure to last. */
  readonly #files = new Set<string>();
  #hasEnded = false;

  private constructor(
    readonly client: Client,
    readonly lease: Lease,
    readonly validity: Validity,
    askedAt: number,
  ) {
    this.#extend(askedAt);
    this.whenOver = this.#keep().finally(() => {
      validity.lose();
      this.#publish();
    });
    void this.whenOver.then(() => this.#linger());
  }

  /** Gets a new lease, or joins in renewing another process's. */
  static async start(
    client: Client,
    validity: SharedArrayBuffer,
    shared: Lease | undefined,
  ): Promise<Renewal> {
    const askedAt = leaseClock();
    if (shared && !(await renew(client, shared, FIRST_TIMEOUT_MS)))
      throw new EtcdError("the lease has ended", "refused");
    const lease = shared ?? (await grant(client, FIRST_TIMEOUT_MS));
    return new Renewal(client, lease, new Validity(validity), askedAt);
  }

  publishTo(file: string, isWanted: boolean): void {
    if (isWanted) this.#files.add(file);
    else this.#files.delete(file);
    this.#publish();
  }

  async end(revoke: boolean): Promise<void> {
    this.#hasEnded = true;
    if (revoke)
      await this.client.atAnyEndpoint(REVOKE_TIMEOUT_MS, (call) =>
        call("lease/revoke", { ID: this.lease.id }),
      );
  }

  get #intervalMs(): number {
    return this.lease.ttlSeconds * 1000 * RENEW_SHARE;
  }

  /**
   * Renews until the lease is lost or ended. Running out of time isn't yet a loss: a renewal near
   * or past the deadline must have failed too. So after the process was paused, we ask etcd first.
   */
  async #keep(): Promise<void> {
    const { validity } = this;
    const intervalMs = this.#intervalMs;
    for (let hasFailedLate = false; !this.#hasEnded; ) {
      const { remainingMs } = validity;
      if (hasFailedLate && remainingMs <= 0) return;
      if (remainingMs > intervalMs * (SAFE_SHARE / RENEW_SHARE - 1)) {
        await setTimeout(STEP_MS);
        continue;
      }
      const askedAt = leaseClock();
      const timeoutMs: number = hasFailedLate ? Math.min(intervalMs, remainingMs) : intervalMs;
      const isAlive = await renew(this.client, this.lease, timeoutMs).catch((error: Error) => {
        // The last try is cut short by the deadline, which says less than an earlier failure.
        if (timeoutMs === intervalMs) validity.lastFailure = error.message;
        return ignore(error);
      });
      if (isAlive !== undefined)
        validity.lastFailure = isAlive ? "" : "etcd says that it has ended";
      if (isAlive === false) return;
      if (isAlive) this.#extend(askedAt);
      hasFailedLate = !isAlive && remainingMs <= 2 * intervalMs;
      if (!isAlive) await setTimeout(Math.max(0, Math.min(STEP_MS, validity.remainingMs)));
    }
  }

  /**
   * Renewing on after a loss keeps the lock from being broken under a holder that is slow to stop.
   */
  async #linger(): Promise<void> {
    while (!this.#hasEnded) {
      const isAlive = await renew(this.client, this.lease, this.#intervalMs).catch(ignore);
      if (isAlive === false) return;
      await setTimeout(this.#intervalMs);
    }
  }

  #extend(askedAt: number): void {
    this.validity.extendTo(askedAt + this.lease.ttlSeconds * 1000 * SAFE_SHARE);
    this.#publish();
  }

  #publish(): void {
    for (const file of this.#files) {
      try {
        this.validity.publishTo(file);
      } catch (error) {
        // The borrower stops when the time that it last read has passed.
        ignore(error);
      }
    }
  }
}
