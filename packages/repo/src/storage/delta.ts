/** A delta is a list of hunks: start, end and length, four bytes each, and then the new bytes. */
const HEADER_BYTES = 12;

/** Works on pieces of the inputs, so that a long chain doesn't copy a large text at each step. */
export function applyDeltas(base: Buffer, deltas: readonly Buffer[]): Buffer {
  return deltas.length === 0 ? base : Buffer.concat(deltas.reduce(applyToPieces, [base]));
}

function applyToPieces(pieces: Buffer[], delta: Buffer): Buffer[] {
  const result: Buffer[] = [];
  let index = 0;
  let pieceStart = 0;
  let position = 0;

  function advance(to: number, keep: boolean): void {
    if (to < position) throw new Error("its delta is out of order");
    for (let piece = pieces[index]; position < to; piece = pieces[index]) {
      if (!piece) throw new Error("its delta reaches past the text");
      const pieceEnd = pieceStart + piece.length;
      const end = Math.min(to, pieceEnd);
      const isWhole = position === pieceStart && end === pieceEnd;
      if (keep)
        result.push(isWhole ? piece : piece.subarray(position - pieceStart, end - pieceStart));
      position = end;
      if (end < pieceEnd) continue;
      pieceStart = pieceEnd;
      index++;
    }
  }

  for (let at = 0; at < delta.length; ) {
    const dataAt = at + HEADER_BYTES;
    const end = dataAt > delta.length ? Infinity : dataAt + delta.readUInt32BE(at + 8);
    if (end > delta.length) throw new Error("its delta is cut short");
    advance(delta.readUInt32BE(at), true);
    advance(delta.readUInt32BE(at + 4), false);
    if (end > dataAt) result.push(delta.subarray(dataAt, end));
    at = end;
  }
  advance(
    pieces.reduce((length, piece) => length + piece.length, 0),
    true,
  );
  return result;
}
