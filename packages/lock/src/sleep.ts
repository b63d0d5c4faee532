const neverSignalled = new Int32Array(new SharedArrayBuffer(4));

export function sleepSync(ms: number): void {
  Atomics.wait(neverSignalled, 0, 0, ms);
}

/** Spreads a delay by a quarter either way, so that waiters don't poll in step. */
export function jitter(ms: number): number {
  return ms * (0.75 + Math.random() / 2);
}
