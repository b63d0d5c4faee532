import { isUtf8 } from "node:buffer";
import { fromAnsiCodePage } from "../disk/code-page.ts";

/** hg stores UTF-8, but old changesets can hold Latin-1. */
function decodeText(bytes: Buffer): string {
  return bytes.toString(isUtf8(bytes) ? "utf8" : "latin1");
}

/** The same for bytes that are held one to a character. */
export function decodeRaw(raw: string): string {
  return /[\x80-\xff]/.test(raw) ? decodeText(Buffer.from(raw, "latin1")) : raw;
}

/** The same for a file's path, which hg on Windows stores in the system's code page. */
export function decodeRawPath(raw: string): string {
  if (process.platform !== "win32") return decodeRaw(raw);
  const bytes = Buffer.from(raw, "latin1");
  return isUtf8(bytes) ? String(bytes) : fromAnsiCodePage(bytes, raw);
}
