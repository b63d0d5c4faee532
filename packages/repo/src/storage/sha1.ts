/**
 * Loading `node:crypto` takes longer than hashing this much ourselves, and a command often needs
 * less.
 */
const BYTES_BEFORE_CRYPTO = 4096;
const BLOCK_BYTES = 64;

let bytesSoFar = 0;
let crypto: typeof import("node:crypto") | undefined;

/** In hex. */
export function sha1(bytes: Buffer): string {
  bytesSoFar += bytes.length + BLOCK_BYTES;
  if (bytesSoFar < BYTES_BEFORE_CRYPTO) return plainSha1(bytes);
  crypto ??= require("node:crypto") as typeof import("node:crypto");
  // `crypto.hash`, from Node 20.12, is three times quicker on short texts.
  return crypto.hash?.("sha1", bytes) ?? crypto.createHash("sha1").update(bytes).digest("hex");
}

/** FIPS 180-4, section 6.1. */
export function plainSha1(bytes: Uint8Array): string {
  const padded = new Uint8Array(Math.ceil((bytes.length + 9) / BLOCK_BYTES) * BLOCK_BYTES);
  const input = new DataView(padded.buffer);
  padded.set(bytes);
  padded[bytes.length] = 0x80;
  input.setUint32(padded.length - 4, bytes.length * 8);
  let state = [0x67452301, 0xefcdab89, 0x98badcfe, 0x10325476, 0xc3d2e1f0];
  const words = new Int32Array(80);
  for (let at = 0; at < padded.length; at += BLOCK_BYTES) {
    let [a, b, c, d, e] = state as [number, number, number, number, number];
    for (let t = 0; t < 80; t++) {
      words[t] =
        t < 16
          ? input.getInt32(at + t * 4)
          : rotated(words[t - 3]! ^ words[t - 8]! ^ words[t - 14]! ^ words[t - 16]!, 1);
      const next = (rotated(a, 5) + mixed(t, b, c, d) + e + words[t]!) | 0;
      e = d;
      d = c;
      c = rotated(b, 30);
      b = a;
      a = next;
    }
    state = [a, b, c, d, e].map((word, index) => (word + state[index]!) >>> 0);
  }
  return state.map((word) => word.toString(16).padStart(8, "0")).join("");
}

const rotated = (word: number, bits: number) => (word << bits) | (word >>> (32 - bits));

function mixed(step: number, b: number, c: number, d: number): number {
  if (step < 20) return ((b & c) | (~b & d)) + 0x5a827999;
  if (step < 40) return (b ^ c ^ d) + 0x6ed9eba1;
  if (step < 60) return ((b & c) | (b & d) | (c & d)) + 0x8f1bbcdc;
  return (b ^ c ^ d) + 0xca62c1d6;
}
