import { ignore } from "@hgkit/system";
import { isUnchanged, type Stats } from "./stamps.ts";

/** What was seen of some files during one read, to tell afterwards whether it is all still so. */
export class Observation {
  readonly #stats = new Map<string, Stats | undefined>();
  readonly #checks: (() => boolean)[] = [];

  constructor(readonly statAfresh: (path: string) => Stats | undefined) {}

  /** The same answer each time, so that all parts of the read go by one state. */
  stat(path: string): Stats | undefined {
    if (!this.#stats.has(path)) this.#stats.set(path, this.statAfresh(path));
    return this.#stats.get(path);
  }

  /** For a file whose size and times may not show a change: a look at its content. */
  alsoCheck(isStillSo: () => boolean): void {
    this.#checks.push(isStillSo);
  }

  haveFilesChanged(): boolean {
    try {
      for (const [path, stats] of this.#stats) {
        if (!isUnchanged(stats, this.statAfresh(path))) return true;
      }
      return !this.#checks.every((isStillSo) => isStillSo());
    } catch (error) {
      ignore(error);
      return true;
    }
  }
}
