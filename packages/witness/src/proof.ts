/** Our own proof of life, which all of this thread's locks share. */
export interface Proof {
  /** What a note says of it. It has no dot, and no secret. */
  readonly name: string;
  /** A descriptor that keeps it alive in any process that inherits it. */
  readonly fd?: number;
  isLost(): boolean;
  /** Whether others could no longer find it, as when its folder has been made anew. */
  isMissing?(): boolean;
  /** Ends it. No lock is bound to it any more. */
  close(): void;
}

export function randomName(): string {
  return (require("node:crypto") as typeof import("node:crypto")).randomBytes(8).toString("hex");
}
