import { damaged, numberedLines } from "../../disk/state-files.ts";
import type { Snapshot } from "../../storage/snapshot.ts";
import type { Phase } from "../answers.ts";

const ARCHIVED = 32;
const NAMES: Record<number, Phase> = {
  0: "public",
  1: "draft",
  2: "secret",
  32: "archived",
  96: "internal",
};

/** `phaseroots` lists `PHASE NODE`, and a revision has the highest phase among its ancestors'. */
export class Phases {
  /** Every revision below this one is public. */
  readonly firstMutable: number;
  /** Differs whenever a revision's phase does. */
  readonly fingerprint: string;
  readonly length: number;
  readonly #numbers: Uint8Array;

  constructor(snapshot: Snapshot, roots: string, path: string) {
    const found = numberedLines(roots).map(([line, number]) => {
      const [, phase, node = ""] = /^\s*(\d+)\s+([\da-f]{40})\s*$/i.exec(line) ?? [];
      if (!NAMES[Number(phase)]) throw damaged(path, `line ${number} is no phase and node`);
      return { phase: Number(phase), rev: snapshot.revOf(node.toLowerCase()) ?? -1 };
    });
    // A root that was stripped means nothing.
    const known = found.filter(({ rev }) => rev >= 0);
    const first = known.reduce((lowest, { rev }) => Math.min(lowest, rev), snapshot.length);
    const numbers = new Uint8Array(snapshot.length - first);
    this.firstMutable = first;
    this.length = snapshot.length;
    this.fingerprint = known
      .map(({ phase, rev }) => `${phase}:${rev}`)
      .sort()
      .join();
    this.#numbers = numbers;
    for (const { phase, rev } of known) numbers[rev - first] = Math.max(phase, this.#number(rev));
    const { p1, p2 } = snapshot.entries;
    for (let rev = first; rev < snapshot.length; rev++) {
      numbers[rev - first] = Math.max(
        this.#number(rev),
        this.#number(p1[rev]!),
        this.#number(p2[rev]!),
      );
    }
  }

  of(rev: number): Phase {
    return NAMES[this.#number(rev)]!;
  }

  isMutable(rev: number): boolean {
    return this.#number(rev) > 0;
  }

  hides(rev: number): boolean {
    return this.#number(rev) >= ARCHIVED;
  }

  #number(rev: number): number {
    return rev < this.firstMutable ? 0 : this.#numbers[rev - this.firstMutable]!;
  }
}
