export interface Audit {
  sections: number;
  byHg: number;
  borrowed: number;
  borrowedByHgkit: number;
  writes: number;
  locksLost: number;
  /** Writes that came after another section's, and those of them that hadn't seen it. */
  overlaps: number;
  lostUpdates: number;
  /**
   * Such writes by a holder that was frozen past its lease after its check. They aren't in the two
   * above.
   */
  lateWrites: number;
  writesAfterLate: number;
}

/**
 * Checks the record. A write is `NAME SECTION SIZE`, where SIZE is the record's size at the
 * writer's check. The soak adds `frozen NAME` once a writer has been stopped for a whole TTL.
 */
export function audit(record: string): Audit {
  const totals = {
    sections: 0,
    byHg: 0,
    borrowed: 0,
    borrowedByHgkit: 0,
    writes: 0,
    locksLost: 0,
    overlaps: 0,
    lostUpdates: 0,
    lateWrites: 0,
    writesAfterLate: 0,
  };
  const frozenAt = new Map<string, number>();
  const [begun, late] = [new Set<string>(), new Set<string>()];
  let last = { section: "", at: -1 };
  for (const { 1: name = "", 2: second = "", 3: size, index: at } of record.matchAll(
    /(\w+) (\w+)(?: (\d+))?\n/g,
  )) {
    if (name === "frozen") frozenAt.set(second, at);
    if (name === "lost") totals.locksLost++;
    if (size === undefined) continue;
    const section = `${name} ${second}`;
    const missedAWrite = last.at >= Number(size);
    totals.writes++;
    if (late.has(section)) {
      totals.writesAfterLate++;
    } else if (last.section === section || !(missedAWrite || begun.has(section))) {
      if (!begun.has(section) && name.startsWith("hg_")) totals.byHg++;
      if (!begun.has(section) && name.startsWith("lent_")) totals.borrowed++;
      if (!begun.has(section) && name.endsWith("_hgkit")) totals.borrowedByHgkit++;
      begun.add(section);
      last = { section, at };
    } else if ((frozenAt.get(name) ?? -1) >= Number(size)) {
      late.add(section);
    } else {
      totals.overlaps++;
      if (missedAWrite) totals.lostUpdates++;
    }
  }
  return { ...totals, sections: begun.size, lateWrites: late.size };
}
