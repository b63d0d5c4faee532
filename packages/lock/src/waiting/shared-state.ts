import { PauseForHg } from "./pause.ts";
import { Queue } from "./queue.ts";

/** What this thread's tasks share about one lock. */
export class SharedState {
  readonly queue = new Queue();
  readonly pause = new PauseForHg();
  /** Who among them holds it. They all write the same text, so the lock itself can't say. */
  holder: object | undefined;
}

const MIN_SWEEP_SIZE = 1000;
const known = new WeakMap<object, { states: Map<string, SharedState>; sweepAt: number }>();

/** `medium` is the file system, or whatever else gives `key` its meaning. */
export function sharedState(medium: object, key: string): SharedState {
  const table = known.get(medium) ?? { states: new Map(), sweepAt: MIN_SWEEP_SIZE };
  return table.states.get(key) ?? add();

  function add(): SharedState {
    const { states } = table;
    if (states.size >= table.sweepAt) {
      for (const [old, { holder, queue }] of states)
        if (!holder && !queue.first) states.delete(old);
      table.sweepAt = Math.max(MIN_SWEEP_SIZE, states.size * 2);
    }
    states.set(key, new SharedState());
    known.set(medium, table);
    return states.get(key);
  }
}
