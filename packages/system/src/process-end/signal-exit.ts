/**
 * The npm package `signal-exit` is in most dependency trees. It runs a program's clean-up callbacks
 * after every exit listener, and on a signal it kills the process straight after them. That leaves
 * no later moment for a release, so we have it run them first. All copies of one major version
 * share an emitter, which runs each callback only once.
 */

interface Emitter {
  /** How many copies are listening. */
  readonly count: number;
  readonly emitted: Record<string, boolean>;
  emit(event: string, code: number | null, signal: string | null): boolean;
}

const version4 = (): Emitter | undefined =>
  Reflect.get(globalThis, Symbol.for("signal-exit emitter"));
const version3 = (): Emitter | undefined => Reflect.get(process, "__signal_exit_emitter__");

/** How many of a signal's listeners belong to `signal-exit`. */
export function listenerCount(): number {
  return (version4()?.count ?? 0) + (version3()?.count ?? 0);
}

/** Says whether the process is to end: a callback of version 4 can spare it from a signal. */
export function runCallbacks(code: number | null, signal: string | null): boolean {
  const [newer, older] = [version4(), version3()];
  if (newer?.count && newer.emit("exit", code, signal) && signal) return false;
  for (const event of ["exit", "afterexit"]) {
    if (!older?.count || older.emitted[event]) continue;
    older.emitted[event] = true;
    older.emit(event, code, signal);
  }
  return true;
}
