import { now, quietly } from "@hgkit/system";
import type { LockFileOptions } from "../files/file-system.ts";
import { LockFile } from "../protocol/lock-file.ts";
import { testLock } from "../protocol/protocol.ts";
import { type Inquiry, type WitnessOptions, witnessesFor } from "./witnessed.ts";

/** A busy lock wakes its waiters far more often than a holder can die. */
const LOOK_EVERY_MS = 200;

/**
 * hg waits for ever on a lock whose holder only a witness shows dead. So whoever waits for that hg
 * breaks such locks for it, as a waiter for wlock does.
 */
export class StaleLockBreaker {
  #inquiry: Inquiry | undefined;
  #nextLookAt = 0;

  constructor(
    readonly paths: () => readonly string[],
    readonly options: LockFileOptions & WitnessOptions,
    readonly onAnswer: () => void,
  ) {}

  /** Never waits for a witness, and never fails the wait that it serves. */
  breakDead(): void {
    if (now() < this.#nextLookAt) return;
    this.#nextLookAt = now() + LOOK_EVERY_MS;
    for (const path of quietly(this.paths) ?? [])
      quietly(() => this.#breakIfDead(LockFile.at(path, this.options.fs)));
  }

  #breakIfDead(lock: LockFile): void {
    const witnesses = witnessesFor({}, lock);
    if (!witnesses) return;
    this.#inquiry ??= witnesses.inquiry(this.options, this.onAnswer);
    const judged = this.#inquiry.ask(lock);
    const holder = judged.read();
    const breakable = holder && judged.isStale(holder) && this.#inquiry.withOwnProof(lock);
    if (breakable) testLock(breakable);
  }
}
