/**
 * Asks witnesses about the proofs of life in a lock's folder. Only the verdict `dead` is final, so
 * any other is asked for again. A witness that doesn't answer proves nothing.
 */

import type { FollowedLease, LockFile, Inquiry as Questions, WitnessOptions } from "@hgkit/lock";
import { now, sleep, sleepSync, trail } from "@hgkit/system";
import { shareLease } from "./lease/followed.ts";
import { LeaseWitness } from "./lease/witness.ts";
import { Notes } from "./notes.ts";
import { OwnProof } from "./own-proof.ts";
import { clustersOf, type Settings, settingsOf } from "./settings.ts";
import { isSocketProof, SocketWitness } from "./socket/witness.ts";
import { blockUntil, helperReadyAt } from "./thread.ts";
import type { Finding, NoProof, Witness } from "./witness.ts";
import { WitnessedFile } from "./witnessed-file.ts";

const MAX_REMEMBERED = 1000;
/** A lock that changes hands quickly wakes its waiters far more often than a holder can die. */
const ASK_EVERY_MS = 100;
/** How long a call waits for its first answers, however short its timeout. */
const FIRST_ANSWERS_MS = 1500;
const RETRY_MS = 20;
const UNASKED: Finding = { verdict: "unasked", proof: "it hasn't answered yet" };

/** What this thread has learnt of one proof. */
class ProofState {
  finding = UNASKED;
  askedAt = -Infinity;
  /** Who waits for the answer, while a question is out. */
  listeners: Set<() => void> | undefined;
}

const proofStates = new Map<string, ProofState>();
const findingOn = (proof: string) => proofStates.get(proof)?.finding ?? UNASKED;

export class Inquiry implements Questions {
  readonly settings: Settings;
  readonly #socket: SocketWitness;
  readonly #lease: LeaseWitness;
  readonly #followedLease: FollowedLease | undefined;
  #startedAt = now();
  /** By folder: whether an answer that is fresh enough for this call is still to come. */
  readonly #isOpen = new Map<string, boolean>();

  constructor(
    options: WitnessOptions,
    readonly onAnswer = () => {},
  ) {
    const given = options.witnessFrom?.() ?? options;
    this.settings = settingsOf(given);
    this.#followedLease = options.followedLease;
    this.#socket = new SocketWitness(options.witnessProof);
    this.#lease = new LeaseWitness(
      typeof this.settings === "object" ? this.settings : undefined,
      options.witnessProof,
      () => clustersOf(given.witnessesAround?.() ?? []),
    );
  }

  /** On a busy machine the helper thread is slow to start, which isn't the witness's fault. */
  get isPatient(): boolean {
    return now() < Math.max(this.#startedAt, helperReadyAt()) + FIRST_ANSWERS_MS;
  }

  get isUndecided(): boolean {
    return this.isPatient && [...this.#isOpen.values()].includes(true);
  }

  /** The lock, with what is known so far. What we create through it is bound to `own`. */
  view(lock: LockFile, own?: OwnProof): WitnessedFile {
    return new WitnessedFile(lock, findingOn, own);
  }

  /**
   * Asks in the background. A waiter may use an answer from just before its call began, but a last
   * attempt needs one that was asked for since.
   */
  ask(lock: LockFile, isLast = true, except?: string): LockFile {
    const notes = new Notes(lock);
    const neededAfter = this.#startedAt - (isLast ? 0 : ASK_EVERY_MS);
    // Ask about all of the folder's proofs at once, so that the waits for the lock's proof and for
    // that of its `.break` overlap.
    const answered = notes
      .proofs()
      .filter((proof) => !except?.startsWith(proof))
      .map((proof) => this.#follow(proof, notes, neededAfter));
    this.#isOpen.set(notes.folder, answered.includes(false));
    return this.view(lock);
  }

  hear(lock: LockFile): LockFile {
    const { folder } = new Notes(lock);
    blockUntil(() => this.ask(lock) && !this.#isOpen.get(folder));
    return this.view(lock);
  }

  prepareBreak(lock: LockFile): LockFile {
    this.hear(lock);
    const stopping = new Notes(lock).proofs().flatMap((proof) => findingOn(proof).stoppedAt ?? []);
    if (stopping.length > 0) {
      sleepSync(Math.max(...stopping) - now() + 1);
      this.#startedAt = now();
      this.hear(lock);
    }
    // A break goes ahead even if we can't get a proof, since it may be the way out when etcd fails.
    const own = this.settings && (lock.stat() || lock.guard.stat()) && this.#proveNow(lock);
    return this.view(lock, own instanceof OwnProof ? own : undefined);
  }

  withOwnProof(lock: LockFile): LockFile | undefined {
    const own = this.settings && this.prove(lock);
    if (own instanceof OwnProof) return this.view(lock, own);
    return !own || own.reason === "disk" ? this.view(lock) : undefined;
  }

  /** Our own proof, from the witness that the settings name. */
  prove(lock: LockFile): OwnProof | NoProof {
    if (this.#followedLease) return shareLease(this.#followedLease);
    const witness: Witness = this.settings === "local" ? this.#socket : this.#lease;
    return witness.prove(new Notes(lock), this.onAnswer);
  }

  /** The same, blocking for one try. */
  #proveNow(lock: LockFile): OwnProof | NoProof {
    let own = this.prove(lock);
    blockUntil(() => {
      own = this.prove(lock);
      return own instanceof OwnProof || own.reason !== "asking";
    });
    return own;
  }

  /** The same, waiting up to one TTL for an etcd that is down, or until `signal` aborts. */
  async proveSoon(lock: LockFile, signal: AbortSignal): Promise<OwnProof | NoProof> {
    const ttlMs = typeof this.settings === "object" ? this.settings.ttlSeconds * 1000 : 0;
    for (const until = now() + ttlMs; ; ) {
      const own = this.prove(lock);
      if (own instanceof OwnProof || own.reason === "disk" || own.reason === "refused") return own;
      if (signal.aborted || (now() > until && own.reason !== "asking")) return own;
      await sleep(RETRY_MS);
    }
  }

  /** Keeps the proof's finding fresh, and says whether it is fresh enough already. */
  #follow(proof: string, notes: Notes, neededAfter: number): boolean {
    const known = proofStates.get(proof) ?? new ProofState();
    if (proofStates.size >= MAX_REMEMBERED)
      proofStates.delete(proofStates.keys().next().value as string);
    proofStates.set(proof, known);
    const isFresh = () => known.finding.verdict === "dead" || known.askedAt >= neededAfter;
    const isDue =
      !isFresh() || (known.finding.verdict !== "dead" && now() - known.askedAt >= ASK_EVERY_MS);
    if (known.listeners) known.listeners.add(this.onAnswer);
    else if (isDue) {
      const askedAt = now();
      const listeners = new Set<() => void>();
      known.listeners = listeners;
      const witness: Witness = isSocketProof(proof) ? this.#socket : this.#lease;
      witness.ask(proof, notes, known.finding, (finding) => {
        trail("witness", notes.folder, () => `${proof} is ${finding.verdict}: ${finding.proof}`);
        Object.assign(known, { finding, askedAt, listeners: undefined });
        for (const listener of listeners) listener();
      });
      listeners.add(this.onAnswer);
    }
    return isFresh();
  }
}
