/**
 * A loan takes the turn for its own repository's locks. The task may hold other locks too, which hg
 * seldom wants. To take their turn as well would hold up calls that have nothing to do with it, and
 * could deadlock with them. So those locks are only offered: the loan is paused while any call
 * beside it has their turn.
 */
import { unlessAborted } from "@hgkit/system";

interface Nested<Call> {
  encloses(other: Call): boolean;
}

export interface Pausable {
  /** Settles once no borrower has the offered locks. */
  pause(): Promise<void>;
  resume(): void;
}

/** The calls that have re-entered one store's locks, and the loans that offer those locks. */
export class InnerCalls<Call extends Nested<Call>> {
  readonly calls = new Set<Call>();
  readonly offers = new Set<Offer<Call>>();

  /** Call with the turn. Waits for a borrower that is at work. */
  enter(call: Call, signal: AbortSignal | undefined): Promise<unknown> | undefined {
    this.calls.add(call);
    const pauses = [...this.offers].flatMap((offer) => offer.giveWayTo(call) ?? []);
    return pauses.length > 0 ? unlessAborted(Promise.all(pauses), signal) : undefined;
  }

  leave(call: Call): void {
    if (this.calls.delete(call)) for (const offer of this.offers) offer.forget(call);
  }
}

export class Offer<Call extends Nested<Call>> {
  readonly #rivals = new Set<Call>();

  constructor(
    /** The section that the loan runs in. */
    readonly section: Call,
    readonly loan: Pausable,
    readonly stores: readonly InnerCalls<Call>[],
  ) {}

  /** Call before the loan opens. */
  make(): void {
    for (const store of this.stores) {
      store.offers.add(this);
      for (const call of store.calls) void this.giveWayTo(call);
    }
  }

  giveWayTo(call: Call): Promise<void> | undefined {
    if (call.encloses(this.section) || this.section.encloses(call)) return undefined;
    this.#rivals.add(call);
    return this.loan.pause();
  }

  forget(call: Call): void {
    if (this.#rivals.delete(call) && this.#rivals.size === 0) this.loan.resume();
  }

  /** Call once the loan has ended. */
  close(): void {
    for (const store of this.stores) store.offers.delete(this);
  }
}
