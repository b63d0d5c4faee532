import type { SharedFile } from "../system/file.ts";

/** What a witness knows of the holder of one very lock. */
export interface Testimony {
  readonly verdict: "alive" | "dead" | "unknown";
  /** What it rests on, in words. */
  readonly proof: string;
  /** For a dead holder, how long it may yet take to stop. */
  readonly waitMs: number;
}

/** Outside proof of life, for holders whose PID means nothing here. */
export interface Witness {
  /** Creates the lock, bound to our own proof. False if it exists; undefined if it can't be bound. */
  create(lock: SharedFile, text: string): boolean | undefined;
  /** Call once a lock that was created through it is no longer ours. */
  unbind(lock: SharedFile): void;
  /** From what has been learnt so far. Undefined if the lock has no proof. */
  testimony(lock: SharedFile): Testimony | undefined;
}
