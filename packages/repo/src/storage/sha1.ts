let crypto: typeof import("node:crypto") | undefined;

/** In hex. */
export function sha1(bytes: Buffer): string {
  crypto ??= require("node:crypto") as typeof import("node:crypto");
  // The first, from Node 20.12, is three times quicker on short texts.
  return crypto.hash?.("sha1", bytes) ?? crypto.createHash("sha1").update(bytes).digest("hex");
}
