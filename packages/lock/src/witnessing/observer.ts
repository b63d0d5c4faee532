import { inspect } from "../diagnosis/inspect.ts";
import type { LockStatus } from "../diagnosis/status.ts";
import type { LockFileOptions } from "../files/file-system.ts";
import { absolute } from "../files/paths.ts";
import { LockFile } from "../protocol/lock-file.ts";
import { SharedState } from "../waiting/shared-state.ts";
import { type Inquiry, type WitnessOptions, witnessesFor } from "./witnessed.ts";

/** Looks at locks for a wait that takes none. Witnesses are asked in the background. */
export class LockObserver {
  /** A witness's answer wakes its queue. */
  readonly state = new SharedState();
  #inquiry: Inquiry | undefined;

  constructor(readonly options: LockFileOptions & WitnessOptions) {}

  get isUndecided(): boolean {
    return this.#inquiry?.isUndecided ?? false;
  }

  look(path: string): LockStatus {
    const { options, state } = this;
    const file = LockFile.at(path, options.fs);
    this.#inquiry ??= witnessesFor(options, file)?.inquiry(options, () => state.queue.wake());
    return inspect(this.#inquiry?.ask(file) ?? file, absolute(path));
  }
}
