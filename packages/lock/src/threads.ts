import { isMainThread, Worker } from "node:worker_threads";

let probes = 0;
let alone = isMainThread;

/**
 * Whether this process has never had a worker thread.
 * Node numbers threads in sequence, so the id of a new one counts those before it.
 * That costs a millisecond, so ask only when it matters.
 */
export function isOnlyThread(): boolean {
  if (!alone) return false;
  try {
    const probe = new Worker("", { eval: true, execArgv: [], env: {} });
    alone = probe.threadId === ++probes;
    probe.on("error", () => {}).unref();
    void probe.terminate();
  } catch {
    alone = false;
  }
  return alone;
}
