/** Each revision's two parents. Both are lower than the revision, and -1 is none. */
export interface Parents {
  readonly p1: Int32Array;
  readonly p2: Int32Array;
}

export const NULL_REV = -1;

/** For each revision, the length of its longest path to a root. */
export function measureDepths(parents: Parents): Int32Array {
  return measure(parents, new Int32Array(parents.p1.length), 0);
}

/**
 * Depth as hg compares it. With several roots, whichever reaches the lowest-numbered root wins, and
 * then the longest path to that root. So each root starts far below the ones before it.
 */
export function measureHgDepths(parents: Parents): Float64Array {
  const { length } = parents.p1;
  return measure(parents, new Float64Array(length), length);
}

function measure<Depths extends Int32Array | Float64Array>(
  { p1, p2 }: Parents,
  depths: Depths,
  rootSpacing: number,
): Depths {
  let roots = 0;
  for (let rev = 0; rev < depths.length; rev++) {
    const first = p1[rev]! < 0 ? p2[rev]! : p1[rev]!;
    const second = p2[rev]! < 0 ? first : p2[rev]!;
    depths[rev] =
      first < 0 ? -rootSpacing * roots++ : 1 + Math.max(depths[first]!, depths[second]!);
  }
  return depths;
}
