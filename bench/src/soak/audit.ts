export interface Audit {
  acquisitions: number;
  byHg: number;
  /** By an hg, and by an hgkit process, under a loan. */
  borrowed: number;
  borrowedByHgkit: number;
  /** Of those, the ones under a loan whose lender had borrowed the locks itself. */
  nested: number;
  killedInside: number;
  overlaps: number;
  lostUpdates: number;
}

/** Checks the writers' record: `enter NAME`, then `leave NAME COUNT` unless killed in between. */
export function audit(record: string): Audit {
  const totals: Audit = {
    acquisitions: 0,
    byHg: 0,
    borrowed: 0,
    borrowedByHgkit: 0,
    nested: 0,
    killedInside: 0,
    overlaps: 0,
    lostUpdates: 0,
  };
  let inside: string | undefined;
  let lastCount = 0;
  let unfinished = 0;
  for (const [, event, name = "", count] of record.matchAll(/(enter|leave) (\w+)(?: (\d+))?\n/g)) {
    if (event === "enter") {
      totals.acquisitions++;
      if (!name.startsWith("hgkit")) totals.byHg++;
      if (name.startsWith("lent")) totals.borrowed++;
      if (name.startsWith("hgkitLent")) totals.borrowedByHgkit++;
      if (/^(lent|hgkitLent)hgkitLent/.test(name)) totals.nested++;
      if (inside !== undefined) unfinished++;
      inside = name;
      continue;
    }
    if (inside !== name) totals.overlaps++;
    // A writer killed inside may or may not have counted.
    const step = Number(count) - lastCount;
    if (step < 1 || step > 1 + unfinished) totals.lostUpdates++;
    totals.killedInside += unfinished;
    [inside, lastCount, unfinished] = [undefined, Number(count), 0];
  }
  return totals;
}
