import { isUtf8 } from "node:buffer";

/** hg stores UTF-8, but old changesets can hold Latin-1. */
function decodeText(bytes: Buffer): string {
  return bytes.toString(isUtf8(bytes) ? "utf8" : "latin1");
}

/** The same for bytes that are held one to a character. */
export function decodeRaw(raw: string): string {
  return /[\x80-\xff]/.test(raw) ? decodeText(Buffer.from(raw, "latin1")) : raw;
}
