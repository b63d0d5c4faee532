/**
 * The columns of a drawing, from the top down. Whatever enters a junction from above leads to
 * everything that leaves it below, so lines are joined only where all of that is true.
 */

/** The revisions that a lane leads to. Lanes that have the very same array are joined. */
export type Destination = readonly number[];

interface Lane {
  readonly destination: Destination;
  /** Names everything that the lane comes from. */
  readonly sources: string;
}

const [UP, DOWN, LEFT, RIGHT] = [1, 2, 4, 8];
/** By the sum of the directions that leave a cell. */
const CORNERS = " ╵╷│╴╯╮┤╶╰╭├─┴┬┼";

export class Lanes {
  readonly #lanes: (Lane | undefined)[] = [];

  /** The lane that leads to a revision, and whatever else it leads to. */
  leadingTo(rev: number): { at: number; destination: Destination } | undefined {
    const at = this.#lanes.findIndex((lane) => lane?.destination.includes(rev));
    const lane = this.#lanes[at];
    return lane && { at, destination: lane.destination };
  }

  firstFree(except?: number): number {
    let at = 0;
    while (this.#lanes[at] || at === except) at++;
    return at;
  }

  /** Draws a mark in a lane, which from there on comes from that mark alone. */
  mark(at: number, mark: string, name: string): string {
    this.#lanes[at] = { destination: [], sources: name };
    return Array.from(this.#lanes, (lane, each) => (each === at ? mark : lane ? "│" : " "))
      .join(" ")
      .trimEnd();
  }

  /** Sends a lane on to each destination, or ends it, and gives the junctions that this takes. */
  branch(at: number, destinations: Destination[]): string[] {
    const sources = this.#lanes[at]?.sources ?? "";
    this.#lanes[at] = undefined;
    const existing = destinations.map((destination) =>
      this.#lanes.findIndex((lane) => lane?.destination === destination),
    );
    const theirSources = new Set(existing.map((each) => this.#lanes[each]?.sources));
    if (existing.length > 1 && theirSources.size === 1 && !theirSources.has(undefined)) {
      for (const each of existing) this.#addSources(each, sources);
      return [this.#junction([at, ...existing], existing)];
    }
    const forks = destinations.map((destination, index) => {
      const fork = index === 0 ? at : this.firstFree();
      this.#lanes[fork] = { destination, sources };
      return fork;
    });
    const junctions = forks.length > 1 ? [this.#junction([at], forks)] : [];
    for (const [index, fork] of forks.entries()) {
      const other = existing[index] ?? -1;
      if (other >= 0) junctions.push(this.#join(Math.min(fork, other), Math.max(fork, other)));
    }
    return junctions;
  }

  #join(kept: number, ended: number): string {
    this.#addSources(kept, this.#lanes[ended]?.sources ?? "");
    this.#lanes[ended] = undefined;
    return this.#junction([kept, ended], [kept]);
  }

  #addSources(at: number, sources: string): void {
    const lane = this.#lanes[at];
    if (lane) this.#lanes[at] = { ...lane, sources: `${lane.sources} ${sources}` };
  }

  #junction(from: number[], to: number[]): string {
    const [first, last] = [Math.min(...from, ...to), Math.max(...from, ...to)];
    const cells = Array.from(this.#lanes, (lane, at) => {
      const vertical = (from.includes(at) ? UP : 0) + (to.includes(at) ? DOWN : 0);
      const horizontal =
        (at > first && at <= last ? LEFT : 0) + (at >= first && at < last ? RIGHT : 0);
      // A lane that is only crossed stays unbroken.
      const corner = lane && vertical === 0 ? "│" : CORNERS.charAt(vertical + horizontal);
      return corner + (horizontal & RIGHT ? "─" : " ");
    });
    return cells.join("").trimEnd();
  }
}
