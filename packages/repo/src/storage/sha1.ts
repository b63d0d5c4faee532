import * as crypto from "node:crypto";

/** In hex. */
export function sha1(bytes: Buffer): string {
  // `hash`, from Node 20.12, is three times quicker on short texts.
  return crypto.hash?.("sha1", bytes) ?? crypto.createHash("sha1").update(bytes).digest("hex");
}
